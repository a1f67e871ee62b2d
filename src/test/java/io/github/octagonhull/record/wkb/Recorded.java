package io.github.octagonhull.record.wkb;

import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;

/** What a reader delivers, as a line for each feature: "[a, 7] 1 2, 3 4". */
public final class Recorded implements Sinks {
  public final List<String> lines = new ArrayList<>();
  private final List<String> points = new ArrayList<>();
  private final Predicate<Cells> wanted;
  private final boolean wantsShapes;
  private Cells record;

  public Recorded(Predicate<Cells> wanted, boolean wantsShapes) {
    this.wanted = wanted;
    this.wantsShapes = wantsShapes;
  }

  /** Every feature with every field. Closes the reader. */
  public static List<String> all(BatchReader reader) throws IOException {
    return new Recorded(cells -> true, false)
        .from(reader, 1, IntStream.range(0, reader.fields().size()).toArray());
  }

  /** Reads the parts in order, and closes the reader. */
  public List<String> from(BatchReader reader, int parts, int... columns) throws IOException {
    try (reader) {
      for (BatchReader.SinkPart part : reader.split(columns, parts)) {
        part.readInto(this);
      }
    }
    return lines;
  }

  @Override
  public void begin(Cells cells) {
    record = cells;
  }

  @Override
  public boolean wantsRecord() {
    return wanted.test(record);
  }

  @Override
  public boolean wantsShapes() {
    return wantsShapes;
  }

  @Override
  public PointSink sinkFor(List<Object> values) {
    return new PointSink() {
      @Override
      public void add(double x, double y) {
        points.add(Texts.exact(x) + " " + Texts.exact(y));
      }

      @Override
      public void endFeature() {
        lines.add((values + " " + String.join(", ", points)).strip());
        points.clear();
      }

      @Override
      public void addFeature(Geometry geometry) {
        if (geometry != null) {
          points.add(geometry.toText());
        }
        endFeature();
      }
    };
  }
}
