package io.github.octagonhull.io.shapefile;

import static io.github.octagonhull.io.shapefile.ShpHeader.ENTRY_BYTES;

import java.io.IOException;

/** Records found through the .shx, which lets them have gaps between them and be out of order. */
final class IndexedRecords implements Records {
  private final DataFile shp;
  private final DataFile shx;

  IndexedRecords(DataFile shp, DataFile shx) {
    this.shp = shp;
    this.shx = shx;
  }

  /** From the real size of the index, not from its header. */
  @Override
  public long count() {
    return Math.max(0, shx.size() - ShpHeader.BYTES) / ENTRY_BYTES;
  }

  @Override
  public Cursor from(long first) {
    Window index = new Window(shx);
    ShapeRecord shape = new ShapeRecord(new Window(shp));
    return new Cursor() {
      private long record = first;

      @Override
      public ShapeRecord next() throws IOException {
        int entry = index.fetch(ShpHeader.BYTES + record * ENTRY_BYTES, ENTRY_BYTES);
        long offset = index.extent(entry);
        if (!shape.moveTo(offset, index.extent(entry + 4))) {
          throw Records.damaged(shp, record, offset);
        }
        record++;
        return shape;
      }
    };
  }

  /**
   * Whether every entry leads to a record, and no record is left out. Inside a run of adjoining
   * records of one length the .shp is not consulted, which spares a point layer a second reading.
   *
   * @param rows how many rows the .dbf has, or -1
   */
  boolean isSound(long rows) throws IOException {
    Window index = new Window(shx);
    Probe probe = new Probe();
    long count = count();
    long previousEnd = ShpHeader.BYTES;
    long previousLength = -1;
    long furthest = ShpHeader.BYTES;
    for (long record = 0; record < count; record++) {
      int entry = index.fetch(ShpHeader.BYTES + record * ENTRY_BYTES, ENTRY_BYTES);
      long offset = index.extent(entry);
      long length = index.extent(entry + 4);
      if (offset != previousEnd || length != previousLength || record == count - 1) {
        // An editor leaves dead records behind, so only the row count can expose a skipped one.
        boolean skips = offset > previousEnd && count != rows && probe.findsRecordAt(previousEnd);
        if (skips || !probe.confirms(record, offset, length, offset >= furthest)) {
          return false;
        }
      }
      previousLength = length;
      previousEnd = offset + ENTRY_BYTES + length;
      furthest = Math.max(furthest, previousEnd);
    }
    return furthest <= shp.size() && !probe.findsRecordAt(furthest) && (count > 0 || isBare());
  }

  private boolean isBare() {
    return shp.size() < ShpHeader.BYTES + ENTRY_BYTES;
  }

  /** Looks at the places in the .shp that the index names. */
  private final class Probe {
    private final Window window = new Window(shp);
    private final ShapeRecord shape = new ShapeRecord(window);

    /** Some writers get the numbers wrong and some the lengths, so either may agree. */
    boolean confirms(long record, long offset, long length, boolean inOrder) throws IOException {
      if (offset < ShpHeader.BYTES || offset + ENTRY_BYTES + length > shp.size()) {
        return false;
      }
      int at = window.fetch(offset, ENTRY_BYTES);
      boolean agrees =
          window.bigEndianInt(at) == record + 1 || (inOrder && window.extent(at + 4) == length);
      return agrees && shape.moveTo(offset, length);
    }

    boolean findsRecordAt(long offset) throws IOException {
      long room = shp.size() - offset - ENTRY_BYTES;
      if (room < Integer.BYTES) {
        return false;
      }
      long length = window.extent(window.fetch(offset, ENTRY_BYTES) + 4);
      return length <= room && shape.moveTo(offset, length);
    }
  }
}
