package io.github.octagonhull.io.shapefile;

import java.util.List;

/** The undecoded bytes of some cells of a row, as whole words. */
final class RawCells {
  /** 2^64 divided by the golden ratio, which spreads every input bit into the high ones. */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  /** Those of the row that was loaded last. */
  final long[] words;

  private final int[] offsets;
  private final long[] masks;

  RawCells(List<DbfColumn> columns) {
    int count = 0;
    for (DbfColumn column : columns) {
      count += (column.field.width() + Long.BYTES - 1) / Long.BYTES;
    }
    words = new long[count];
    offsets = new int[count];
    masks = new long[count];
    int word = 0;
    for (DbfColumn column : columns) {
      for (int done = 0; done < column.field.width(); done += Long.BYTES) {
        int bytes = Math.min(Long.BYTES, column.field.width() - done);
        offsets[word] = column.offset + done;
        masks[word++] = -1L >>> (Long.SIZE - Byte.SIZE * bytes);
      }
    }
  }

  /** Takes the words of the row at this index of a window, and gives their hash. */
  long load(FileWindow window, int row) {
    long hash = 0;
    for (int i = 0; i < words.length; i++) {
      long word = window.word(row + offsets[i]) & masks[i];
      words[i] = word;
      hash = (hash ^ word) * SPREAD;
      hash ^= hash >>> 32;
    }
    return hash * SPREAD;
  }

  /** Whether a slot of a table of keys holds the one that was loaded last. */
  boolean isAt(long[] table, int slot) {
    long difference = 0;
    for (int i = 0; i < words.length; i++) {
      difference |= table[slot * words.length + i] ^ words[i];
    }
    return difference == 0;
  }

  void storeAt(long[] table, int slot) {
    System.arraycopy(words, 0, table, slot * words.length, words.length);
  }
}
