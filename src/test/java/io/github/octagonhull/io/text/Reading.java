package io.github.octagonhull.io.text;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** All that a reader gives for a file. */
public record Reading(
    List<Field> fields,
    Crs crs,
    List<List<@Nullable Object>> values,
    List<List<Coordinate>> points,
    List<String> warnings) {

  /** A reader's {@code open} method. */
  public interface Opener {
    BatchReader open(Path path, ReadOptions options, Warnings warnings) throws IOException;
  }

  public static Reading of(Opener opener, Path path, ReadOptions options) throws IOException {
    List<String> warnings = new ArrayList<>();
    try (BatchReader reader = opener.open(path, options, warnings::add)) {
      Reading all =
          new Reading(
              reader.fields(), reader.crs(), new ArrayList<>(), new ArrayList<>(), warnings);
      int[] columns = IntStream.range(0, all.fields.size()).toArray();
      for (BatchReader.Part part : reader.parts(columns, 1)) {
        part.read(new Batch(all::take));
      }
      reader.finish();
      return all;
    }
  }

  private void take(Batch batch) {
    for (int record = batch.first(); record < batch.size(); record++) {
      if (points.size() == values.size()) {
        points.add(new ArrayList<>());
      }
      for (int i = batch.start(record); i < batch.endOf(record); i++) {
        points.get(values.size()).add(new Coordinate(batch.xs()[i], batch.ys()[i]));
      }
      List<@Nullable Object> row = new ArrayList<>();
      for (int column = 0; column < fields.size(); column++) {
        row.add(batch.columns().value(column, record));
      }
      if ((batch.piece(record) & Batch.UNFINISHED) == 0) {
        values.add(row);
      }
    }
  }

  public List<String> names() {
    return fields.stream().map(Field::name).toList();
  }

  public List<@Nullable Object> column(String name) {
    return values.stream().map(row -> row.get(names().indexOf(name))).toList();
  }

  /** Such as {@code 1 2, 3 4; 5 6} for a feature of two points and a feature of one. */
  public String shapes() {
    List<String> shapes = new ArrayList<>();
    for (List<Coordinate> feature : points) {
      List<String> pairs = feature.stream().map(c -> c.x + " " + c.y).toList();
      shapes.add(String.join(", ", pairs).replaceAll("\\.0\\b", ""));
    }
    return String.join("; ", shapes);
  }
}
