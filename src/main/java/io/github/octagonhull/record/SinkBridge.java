package io.github.octagonhull.record;

import io.github.octagonhull.layer.PointSink;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Fills batches from a reader that still sends its points to sinks. It goes with the last of those.
 */
final class SinkBridge implements BatchReader.Part, Sinks, PointSink {
  private final BatchReader reader;
  private @Nullable Batch target;
  private @Nullable Cells cells;

  SinkBridge(BatchReader reader) {
    this.reader = reader;
  }

  @Override
  public long read(Batch batch) throws IOException {
    target = batch;
    batch.setColumns((column, record) -> Objects.requireNonNull(cells).value(column));
    return reader.read(new int[0], this);
  }

  @Override
  public void begin(Cells record) {
    cells = record;
  }

  @Override
  public boolean wantsShapes() {
    return Objects.requireNonNull(target).wantsShapes();
  }

  @Override
  public PointSink sinkFor(List<@Nullable Object> values) {
    return this;
  }

  @Override
  public void add(double x, double y) {
    begun().add(x, y);
  }

  @Override
  public void endFeature() {
    begun().end();
    Objects.requireNonNull(target).handOn();
  }

  @Override
  public void addFeature(@Nullable Geometry geometry) {
    if (wantsShapes()) {
      begun().addShape(0, geometry);
      Objects.requireNonNull(target).handOn();
    } else {
      PointSink.super.addFeature(geometry);
    }
  }

  private Batch begun() {
    Batch batch = Objects.requireNonNull(target);
    batch.begin(Objects.requireNonNull(cells).index());
    return batch;
  }
}
