package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Delivers the features, and finds the schema on the way. Positions wait until their feature's
 * values, and so its sink, are known.
 */
final class PointPass implements FeatureWalker.Visitor {
  /** 64 MB. A feature may be larger if its properties come first. */
  static final int MOST_WAITING = 4_000_000;

  private final TextFile file;
  private final SchemaPass schema;
  private final PropertyColumns columns;
  private final FeatureCells cells;
  private final int[] keyColumns;
  private final Sinks sinks;
  private final boolean wantsShapes;
  private double[] waiting = new double[64];
  private int waitingSize;
  private boolean hasProperties;
  private boolean hasId;
  private boolean hasAsked;
  private @Nullable PointSink sink;
  private @Nullable ShapeBuilder shape;

  PointPass(
      TextFile file, SchemaPass schema, PropertyColumns columns, int[] keyColumns, Sinks sinks) {
    this.file = file;
    this.schema = schema;
    this.columns = columns;
    this.cells = new FeatureCells(file, columns.fields());
    this.keyColumns = keyColumns;
    this.sinks = sinks;
    sinks.begin(cells);
    this.wantsShapes = sinks.wantsShapes();
  }

  long features() {
    return cells.index();
  }

  @Override
  public void begin() {
    schema.begin();
    cells.clear();
    dropPositions();
    hasProperties = false;
    hasId = false;
    hasAsked = false;
  }

  @Override
  public void property(String name, JsonParser json) throws IOException {
    schema.property(name, json);
    fill(columns.of(name), json);
  }

  @Override
  public void id(JsonParser json) throws IOException {
    schema.id(json);
    hasId = true;
    fill(columns.ofId(), json);
  }

  private void fill(int column, JsonParser json) throws IOException {
    if (column >= 0) {
      cells.fill(column, json);
    }
  }

  @Override
  public void endOfProperties() {
    hasProperties = true;
  }

  @Override
  public void crs(JsonParser json) throws IOException {
    schema.crs(json);
  }

  @Override
  public void position(double x, double y) {
    schema.position(x, y);
    if (shape != null) {
      if (!Double.isFinite(x) || !Double.isFinite(y)) {
        throw file.error(
            "feature " + Words.count(features() + 1) + " has a position that is not two numbers");
      }
      shape.position(x, y);
      return;
    }
    if (waitingSize == waiting.length) {
      makeRoom();
    }
    waiting[waitingSize++] = x;
    waiting[waitingSize++] = y;
  }

  private void makeRoom() {
    if (waitingSize < 2 * MOST_WAITING) {
      waiting = Arrays.copyOf(waiting, Math.min(2 * MOST_WAITING, 2 * waitingSize));
      return;
    }
    boolean awaitsId = !hasId && Arrays.stream(keyColumns).anyMatch(key -> key == columns.ofId());
    if (!hasProperties || awaitsId) {
      cells.giveUpWaiting();
    }
    flush();
  }

  @Override
  public void endOfArray(int height) {
    if (shape != null) {
      shape.endOfArray(height);
    }
  }

  @Override
  public void endOfGeometry(String type) {
    if (shape != null) {
      shape.endOfGeometry(type);
    }
  }

  @Override
  public void dropPositions() {
    waitingSize = 0;
    shape = wantsShapes ? new ShapeBuilder() : null;
  }

  @Override
  public void end() {
    schema.end();
    flush();
    if (sink != null && shape != null) {
      sink.addFeature(shape.build());
    } else if (sink != null) {
      sink.endFeature();
    }
    cells.endFeature();
  }

  private void flush() {
    if (!hasAsked) {
      hasAsked = true;
      sink = sinks.wantsRecord() ? sinks.sinkFor(Arrays.asList(key())) : null;
    }
    PointSink target = sink;
    for (int i = 0; target != null && i < waitingSize; i += 2) {
      target.add(waiting[i], waiting[i + 1]);
    }
    waitingSize = 0;
  }

  private @Nullable Object[] key() {
    @Nullable Object[] key = new Object[keyColumns.length];
    for (int i = 0; i < key.length; i++) {
      key[i] = cells.value(keyColumns[i]);
    }
    return key;
  }
}
