package io.github.octagonhull.io.shapefile;

import static io.github.octagonhull.io.shapefile.ShpHeader.ENTRY_BYTES;

import io.github.octagonhull.layer.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Records found without an index: each starts where the one before it ends. */
final class WalkedRecords implements ShpRecords {
  /** Every so many records, the walk notes an offset from which a thread can set out. */
  private static final int STAGE = 4096;

  /** A header and a shape type. Fewer bytes at the end of a file are junk. */
  private static final int SMALLEST_RECORD = ENTRY_BYTES + Integer.BYTES;

  private final OpenFile shp;
  private final List<Long> stages;
  private final long count;

  private WalkedRecords(OpenFile shp, List<Long> stages, long count) {
    this.shp = shp;
    this.stages = stages;
    this.count = count;
  }

  static WalkedRecords walk(OpenFile shp, ShpHeader header, Warnings warnings) throws IOException {
    FileWindow window = new FileWindow(shp);
    ShapeRecord shape = new ShapeRecord(window);
    List<Long> stages = new ArrayList<>();
    long offset = ShpHeader.BYTES;
    long count = 0;
    stages.add(offset);
    while (offset + SMALLEST_RECORD <= shp.size()) {
      int at = window.fetch(offset, SMALLEST_RECORD);
      boolean numberFits = window.bigEndianInt(at) == count + 1;
      long length = window.extent(at + 4);
      boolean whole = offset + ENTRY_BYTES + length <= shp.size();
      if (!whole || !shape.moveTo(offset, length)) {
        if (offset != header.declaredSize() || numberFits) {
          throw whole ? ShpRecords.damaged(shp, count, offset) : ShpRecords.cutShort(shp, count);
        }
        long junk = shp.size() - offset;
        warnings.report(shp.doubt("ignored " + junk + " bytes after the last shape"));
        return new WalkedRecords(shp, stages, count);
      }
      offset += ENTRY_BYTES + length;
      if (++count % STAGE == 0) {
        stages.add(offset);
      }
    }
    if (offset < shp.size() && offset + SMALLEST_RECORD <= header.declaredSize()) {
      throw ShpRecords.cutShort(shp, count);
    }
    return new WalkedRecords(shp, stages, count);
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public Cursor from(long first) throws IOException {
    FileWindow window = new FileWindow(shp);
    ShapeRecord shape = new ShapeRecord(window);
    Cursor cursor =
        new Cursor() {
          private long record = first - first % STAGE;
          private long offset = stages.get((int) (first / STAGE));

          @Override
          public ShapeRecord next() throws IOException {
            long length = window.extent(window.fetch(offset, ENTRY_BYTES) + 4);
            if (!shape.moveTo(offset, length)) {
              throw ShpRecords.damaged(shp, record, offset);
            }
            record++;
            offset += ENTRY_BYTES + length;
            return shape;
          }

          @Override
          public boolean nextPoints(int count, double[] x, double[] y) throws IOException {
            long length = window.extent(window.fetch(offset, ENTRY_BYTES) + 4);
            long end = offset + count * (ENTRY_BYTES + length);
            if (end > shp.size() || !shape.copyRun(offset, length, count, x, y)) {
              return false;
            }
            record += count;
            offset = end;
            return true;
          }
        };
    for (long skipped = 0; skipped < first % STAGE; skipped++) {
      cursor.next();
    }
    return cursor;
  }
}
