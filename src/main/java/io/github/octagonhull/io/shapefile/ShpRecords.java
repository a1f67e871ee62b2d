package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where the records of a .shp lie. They are counted from 0, whatever numbers they carry. */
interface ShpRecords {
  long count();

  /** A cursor, for one thread, that starts at this record. */
  Cursor from(long first) throws IOException;

  /** Goes through records in order. */
  interface Cursor {
    /** The next record, valid until this is called again. */
    ShapeRecord next() throws IOException;

    /** Takes so many records at once if they are a run of single points, and else stays put. */
    boolean nextPoints(int count, double[] x, double[] y) throws IOException;
  }

  /**
   * Finds the records through the index if it is sound, and else by walking the .shp.
   *
   * @param rows how many rows the .dbf has, or -1
   */
  static ShpRecords locate(
      OpenFile shp, ShpHeader header, @Nullable OpenFile shx, long rows, Warnings warnings)
      throws IOException {
    IndexedRecords indexed = shx == null ? null : new IndexedRecords(shp, shx);
    if (indexed != null && indexed.isSound(rows)) {
      return indexed;
    }
    ShpRecords walked = WalkedRecords.walk(shp, header, warnings);
    if (header.declaredSize() > shp.size()) {
      // A cut between two records shows only in what the other files expect.
      long expected = Math.max(rows, indexed == null ? 0 : indexed.count());
      if (expected > walked.count()) {
        throw cutShort(shp, walked.count());
      }
      warnings.report(shp.doubt("is shorter than its header says, so shapes may be missing"));
    }
    if (shx != null) {
      warnings.report(
          shx.doubt(
              "does not match the .shp, whose " + walked.count() + " shapes were read without it"));
    }
    return walked;
  }

  static DataException cutShort(OpenFile shp, long record) {
    return shp.fault("is cut short at shape " + (record + 1) + "; copy or export the layer again");
  }

  static DataException damaged(OpenFile shp, long record, long offset) {
    return shp.fault(
        "shape "
            + (record + 1)
            + ", at byte "
            + offset
            + ", is damaged; copy or export the layer again");
  }
}
