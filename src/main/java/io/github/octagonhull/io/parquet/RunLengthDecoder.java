package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

import java.util.Arrays;

/** Levels, dictionary indices and booleans: runs of one value between runs of packed bits. */
final class RunLengthDecoder {
  private final ByteCursor in;
  private final int width;
  private long left;
  private boolean isPacked;
  private long bit;
  private int repeated;

  RunLengthDecoder(ByteCursor in, int width) {
    require(width <= Integer.SIZE);
    this.in = in;
    this.width = width;
  }

  /** Steps over the next values if they are one run of this value, as levels without nulls are. */
  boolean skip(int value, int count) {
    while (left == 0) {
      startRun();
    }
    boolean isRun = !isPacked && repeated == value && left >= count;
    left -= isRun ? count : 0;
    return isRun;
  }

  void read(int[] out, int count) {
    for (int from = 0; from < count; ) {
      while (left == 0) {
        startRun();
      }
      int to = from + (int) Math.min(left, count - from);
      if (isPacked) {
        unpack(out, from, to);
      } else {
        Arrays.fill(out, from, to, repeated);
      }
      left -= to - from;
      from = to;
    }
  }

  private void unpack(int[] out, int from, int to) {
    long next = bit;
    for (int i = from; i < to; i++, next += width) {
      out[i] = (int) in.bits(next, width);
    }
    bit = next;
  }

  private void startRun() {
    long head = in.nextVarint() & 0xFFFFFFFFL;
    isPacked = (head & 1) != 0;
    left = head >> 1;
    // Some writers leave out the padding of the last packed run.
    long length = isPacked ? Math.min(left * width, in.remaining()) : (width + 7) / 8;
    bit = 8L * in.take(length);
    if (isPacked) {
      left = width == 0 ? 8 * left : 8 * length / width;
    } else {
      repeated = (int) in.bits(bit, 8 * (int) length);
    }
  }
}
