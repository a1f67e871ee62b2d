package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * One thread's pass over some records.
 *
 * @param first the record to start at
 * @param end the record after the last
 * @param done counts the records that all threads have read
 */
record PointScan(ShpRecords records, DbfTable table, long first, long end, AtomicLong done)
    implements BatchReader.Part {
  @Override
  public long read(Batch batch) throws IOException {
    DbfCells cells = new DbfCells(table);
    batch.setColumns(cells);
    GeometryDecoder geometries = new GeometryDecoder(new GeometryFactory());
    ShpRecords.Cursor shapes = records.from(first);
    // A batch's rows must all lie in one window.
    int most = Math.min(Batch.CAPACITY, FileWindow.CAPACITY / table.rows().stride());
    for (long start = first; start < end; start += most) {
      int size = (int) Math.min(most, end - start);
      boolean areAllKept = cells.moveTo(start, size) == size;
      if (areAllKept && shapes.nextPoints(size, batch.xs(), batch.ys())) {
        batch.addPoints(start - first, size);
      } else {
        for (int i = 0; i < size; i++) {
          ShapeRecord shape = shapes.next();
          if (!cells.isDeleted(i)) {
            add(shape, start - first + i, batch, geometries);
          }
        }
      }
      batch.handOn();
      done.addAndGet(size);
    }
    return end - first;
  }

  private static void add(ShapeRecord shape, long index, Batch batch, GeometryDecoder geometries)
      throws IOException {
    if (batch.wantsShapes()) {
      batch.addShape(index, geometries.of(shape));
    } else {
      batch.begin(index);
      shape.addPointsTo(batch);
      batch.end();
    }
  }
}
