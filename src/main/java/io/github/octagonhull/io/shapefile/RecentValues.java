package io.github.octagonhull.io.shapefile;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spares one thread the decoding of a cell whose bytes it has lately seen. The fields that records
 * are chosen by, such as a sex or a status, have few values.
 */
final class RecentValues {
  private static final int SLOT_BITS = 8;

  private final DbfColumn column;
  private final RawCells key;
  private final long[] keys;
  private final @Nullable Object[] values = new Object[1 << SLOT_BITS];

  RecentValues(DbfColumn column) {
    this.column = column;
    this.key = new RawCells(List.of(column));
    // An unused slot holds a cell of NULs, whose value is indeed null.
    this.keys = new long[values.length * key.words.length];
  }

  /** The value in the row at this index of a window. */
  @Nullable Object valueIn(FileWindow window, int row) throws IOException {
    int slot = (int) (key.load(window, row) >>> (Long.SIZE - SLOT_BITS));
    if (!key.isAt(keys, slot)) {
      values[slot] = column.value(window, row);
      key.storeAt(keys, slot);
    }
    return values[slot];
  }
}
