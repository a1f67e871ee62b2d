package io.github.octagonhull.io.shapefile;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Spares one thread the decoding of a cell whose bytes it has lately seen. */
final class RecentValues {
  /** The cells that are kept take up to 128 KiB, which stays in the second-level cache. */
  private static final int MOST_WORDS = 1 << 14;

  private static final int MOST_SLOTS = 1 << 12;

  /** 2^64 divided by the golden ratio, which spreads every input bit into the high ones. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final DbfColumn column;
  private final long[] words;
  private final long lastWordMask;
  private final long[] cells;
  private final @Nullable Object[] values;

  RecentValues(DbfColumn column) {
    this.column = column;
    int width = column.field.width();
    words = new long[(width + Long.BYTES - 1) / Long.BYTES];
    lastWordMask = -1L >>> (Byte.SIZE * (words.length * Long.BYTES - width));
    values = new Object[Math.min(MOST_SLOTS, Integer.highestOneBit(MOST_WORDS / words.length))];
    // An unused slot holds a cell of NULs, whose value is indeed null.
    cells = new long[values.length * words.length];
  }

  /** The value in the row at this index of a window. */
  @Nullable Object valueIn(FileWindow window, int row) throws IOException {
    long hash = 0;
    for (int i = 0; i < words.length; i++) {
      long mask = i == words.length - 1 ? lastWordMask : -1;
      words[i] = window.word(row + column.offset + i * Long.BYTES) & mask;
      hash = (hash ^ words[i]) * SPREAD;
      hash ^= hash >>> 32;
    }
    int slot = (int) ((hash * SPREAD) >>> 40) & (values.length - 1);
    long difference = 0;
    for (int i = 0; i < words.length; i++) {
      difference |= cells[slot * words.length + i] ^ words[i];
    }
    if (difference != 0) {
      values[slot] = column.value(window, row);
      System.arraycopy(words, 0, cells, slot * words.length, words.length);
    }
    return values[slot];
  }
}
