package io.github.octagonhull.io.text;

import io.github.octagonhull.layer.DataException;

/**
 * Tells a compression bomb from honest data. Deflate shrinks a run of one byte 1,030 times, and one
 * row that is repeated without end 250 to 700 times. Rows that differ at all stay far below that.
 */
public final class CompressionLimit {
  private static final long SMALL_BYTES = 64L << 20;
  private static final int MOST_IF_NOT_SMALL = 800;
  private static final long LARGE_BYTES = 1L << 30;
  private static final int MOST_IF_LARGE = 200;

  private CompressionLimit() {}

  /** Whether data is on its way to a limit, and long enough for that to matter. */
  static boolean isSuspect(long unpacked, double packed) {
    return unpacked > SMALL_BYTES / 16 && unpacked > MOST_IF_LARGE * packed;
  }

  /** Refuses so many bytes out of so few. */
  public static void check(String name, long unpacked, double packed) {
    int most = unpacked > LARGE_BYTES ? MOST_IF_LARGE : MOST_IF_NOT_SMALL;
    if (unpacked > SMALL_BYTES && unpacked > most * packed) {
      throw DataException.in(
          name,
          ("expands more than " + most + " times, which is the limit at its size;")
              + " if you trust it, unpack it first");
    }
  }
}
