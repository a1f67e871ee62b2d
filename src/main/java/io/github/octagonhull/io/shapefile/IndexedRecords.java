package io.github.octagonhull.io.shapefile;

import static io.github.octagonhull.io.shapefile.ShpHeader.ENTRY_BYTES;

import java.io.IOException;

/** Records found through the .shx, which lets them have gaps between them and be out of order. */
final class IndexedRecords implements ShpRecords {
  /** The .shp is consulted once in so many adjoining records of one length. */
  private static final int RUN = 4096;

  private final OpenFile shp;
  private final OpenFile shx;

  IndexedRecords(OpenFile shp, OpenFile shx) {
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
    FileWindow index = new FileWindow(shx);
    ShapeRecord shape = new ShapeRecord(new FileWindow(shp));
    return new Cursor() {
      private long record = first;

      @Override
      public ShapeRecord next() throws IOException {
        int entry = index.fetch(ShpHeader.BYTES + record * ENTRY_BYTES, ENTRY_BYTES);
        long offset = index.extent(entry);
        if (!shape.moveTo(offset, index.extent(entry + 4))) {
          throw ShpRecords.damaged(shp, record, offset);
        }
        record++;
        return shape;
      }

      @Override
      public boolean nextPoints(int count, double[] x, double[] y) throws IOException {
        int entry = index.fetch(ShpHeader.BYTES + record * ENTRY_BYTES, ENTRY_BYTES);
        long offset = index.extent(entry);
        long length = index.extent(entry + 4);
        boolean adjoining = runLength(index, record, count, offset, length) == count;
        if (!adjoining || !shape.copyRun(offset, length, count, x, y)) {
          return false;
        }
        record += count;
        return true;
      }
    };
  }

  /**
   * Whether every entry leads to a record, and no record is left out. A run of adjoining records of
   * one length is checked at its start, which spares a point layer a second reading.
   *
   * @param rows how many rows the .dbf has, or -1
   */
  boolean isSound(long rows) throws IOException {
    FileWindow index = new FileWindow(shx);
    Probe probe = new Probe();
    long count = count();
    long previousEnd = ShpHeader.BYTES;
    long furthest = ShpHeader.BYTES;
    long record = 0;
    while (record < count) {
      int entry = index.fetch(ShpHeader.BYTES + record * ENTRY_BYTES, ENTRY_BYTES);
      long offset = index.extent(entry);
      long length = index.extent(entry + 4);
      // An editor leaves dead records behind, so an entry may pass one by: if the row count and the
      // record's own number bear it out.
      boolean skips = offset > previousEnd && probe.findsRecordAt(previousEnd);
      if ((skips && count != rows)
          || !probe.confirms(record, offset, length, offset >= furthest && !skips)) {
        return false;
      }
      // The last record is left out of any run, so that it is looked at.
      int run =
          Math.max(
              1, runLength(index, record, (int) Math.min(RUN, count - 1 - record), offset, length));
      record += run;
      previousEnd = offset + run * (ENTRY_BYTES + length);
      furthest = Math.max(furthest, previousEnd);
    }
    return furthest <= shp.size() && !probe.findsRecordAt(furthest) && (count > 0 || isBare());
  }

  /**
   * How many entries, from the first up to a limit, are of this length and follow on from there.
   */
  private static int runLength(FileWindow index, long first, int most, long offset, long length)
      throws IOException {
    int entry = index.fetch(ShpHeader.BYTES + first * ENTRY_BYTES, most * ENTRY_BYTES);
    // Read as one big-endian word, an entry is the one before it plus a constant.
    long expected = ((offset / 2) << Integer.SIZE) | (length / 2);
    long step = ((ENTRY_BYTES + length) / 2) << Integer.SIZE;
    int run = 0;
    while (run < most && Long.reverseBytes(index.word(entry + run * ENTRY_BYTES)) == expected) {
      expected += step;
      run++;
    }
    return run;
  }

  private boolean isBare() {
    return shp.size() < ShpHeader.BYTES + ENTRY_BYTES;
  }

  /** Looks at the places in the .shp that the index names. */
  private final class Probe {
    private final FileWindow window = new FileWindow(shp);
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
