package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.wkb.MalformedWkb;
import io.github.octagonhull.record.wkb.WkbRecords;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread's pass over a range of a layer's keys. */
final class TableScan {
  private final GeoPackageReader layer;
  private final TableRows rows;
  private final Batch batch;
  private final WkbRecords geometries;

  /** The position of the batch's first record among the {@link #rows}. */
  private long firstRow;

  TableScan(GeoPackageReader layer, TableRows rows, Batch batch) {
    this.layer = layer;
    this.rows = rows;
    this.batch = batch;
    this.geometries = new WkbRecords(batch);
  }

  boolean metArcs() {
    return geometries.metArcs();
  }

  /** Hands on each row alone, since a view's rows cannot be asked for twice. Gives their number. */
  long readRows() throws SQLException {
    batch.setColumns((column, record) -> rows.value(column, firstRow));
    for (; rows.exists(firstRow); firstRow++) {
      byte[] blob = Objects.requireNonNullElse(rows.geometry(firstRow), new byte[0]);
      add(firstRow, blob, 0, blob.length);
      batch.handOn();
    }
    return firstRow;
  }

  /** Hands on each block, and gives the number of their rows. */
  long readBlocks(RowBlocks blocks) throws SQLException {
    batch.setColumns(blocks);
    JoinedCells blobs = blocks.geometries;
    long index = 0;
    long reported = blocks.nextKey();
    for (int count = blocks.next(); count > 0; count = blocks.next()) {
      for (int row = 0; row < count; row++) {
        add(index++, blobs.bytes, blobs.starts[row], blobs.ends[row]);
      }
      batch.handOn();
      layer.advance((double) blocks.nextKey() - (double) reported);
      reported = blocks.nextKey();
    }
    return index;
  }

  private void add(long index, byte[] blobs, int from, int to) throws SQLException {
    boolean isEmpty = from < 0 || from == to;
    int start = isEmpty ? -1 : GeometryBlobs.wkbStart(blobs, from, to);
    if (start < 0 && !isEmpty) {
      batch.begin(index);
      if (batch.isWanted(batch.size())) {
        throw badGeometry("it is not in a GeoPackage's standard form");
      }
    }
    try {
      geometries.add(index, blobs, start < 0 ? to : start, to);
    } catch (MalformedWkb e) {
      throw badGeometry(e.getMessage());
    }
  }

  private DataException badGeometry(@Nullable String cause) throws SQLException {
    return layer.fault(
        ("the geometry of feature " + rows.key(firstRow + batch.size()) + " is unreadable, as ")
            + (cause + "; export the layer again"));
  }
}
