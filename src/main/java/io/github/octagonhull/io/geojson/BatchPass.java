package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.record.Batch;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Fills batches, and finds the schema on the way. Positions wait until their feature ends, since
 * its properties may follow them.
 */
final class BatchPass implements FeatureWalker.Visitor {
  /** 64 MB. A feature may be larger if its properties come first. */
  static final int MOST_WAITING = 4_000_000;

  private final SchemaPass schema;
  private final PropertyColumns columns;
  private final PropertyCells cells;
  private final PlainRecords.@Nullable Locator locator;
  private final Batch batch;
  private final boolean needsId;
  private double[] waiting = new double[64];
  private int waitingSize;
  private long index;
  private boolean hasProperties;
  private boolean hasId;
  private boolean isBegun;
  private @Nullable ShapeBuilder shape;

  /**
   * Takes the features into a batch.
   *
   * @param wanted the columns that nearly every record is asked for
   * @param locator null unless the records are plain ones
   */
  BatchPass(
      TextFile file,
      SchemaPass schema,
      PropertyColumns columns,
      int[] wanted,
      PlainRecords.@Nullable Locator locator,
      Batch batch) {
    this.schema = schema;
    this.columns = columns;
    this.cells = new PropertyCells(file, columns.fields());
    this.needsId = Arrays.stream(wanted).anyMatch(column -> column == columns.ofId());
    this.locator = locator;
    this.batch = batch;
    batch.setColumns(cells);
  }

  long features() {
    return index;
  }

  @Override
  public boolean takesPlainRecords() {
    return locator != null;
  }

  @Override
  public @Nullable String listMember() {
    return schema.listMember();
  }

  @Override
  public void begin() {
    schema.begin();
    cells.begin(batch.size(), index);
    if (locator != null) {
      locator.begin(batch.size(), index);
    }
    dropPositions();
    hasProperties = false;
    hasId = false;
  }

  @Override
  public void property(String name, JsonParser json) throws IOException {
    if (locator == null || !locator.takes(name, json)) {
      schema.property(name, json);
      fill(columns.of(name), json);
    }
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
        throw cells.error(batch.size(), "a position that is not two numbers");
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
    if (!hasProperties || (needsId && !hasId)) {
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
    shape = batch.wantsShapes() ? new ShapeBuilder() : null;
  }

  @Override
  public void end() {
    schema.end();
    if (locator != null) {
      locator.addTo(batch, index);
    } else if (shape != null) {
      batch.addShape(index, shape.build());
    } else if (waitingSize == 2 && !isBegun) {
      batch.addPoint(index, waiting[0], waiting[1]);
    } else {
      flush();
      batch.end();
      isBegun = false;
    }
    index++;
    if (cells.isFull() || (locator != null && locator.isFull())) {
      batch.handOn();
    }
  }

  private void flush() {
    isBegun = true;
    batch.begin(index);
    for (int i = 0; i < waitingSize; i += 2) {
      batch.add(waiting[i], waiting[i + 1]);
    }
    waitingSize = 0;
  }
}
