package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

/** Integers as differences, in blocks that each have a least difference and several widths. */
final class DeltaDecoder {
  private final ByteCursor in;
  private final long miniblocks;
  private final long perMiniblock;
  private long left;
  private long value;
  private boolean isFirst = true;
  private long least;
  private int nextWidth;
  private long miniblocksLeft;
  private long leftInMiniblock;
  private int width;
  private long bit;

  /** Reads the header of no more than so many values. */
  DeltaDecoder(ByteCursor in, int most) {
    this.in = in;
    long perBlock = in.nextVarint();
    miniblocks = in.nextVarint();
    require(miniblocks > 0 && perBlock >= miniblocks && perBlock <= Integer.MAX_VALUE);
    perMiniblock = perBlock / miniblocks;
    left = in.nextVarint();
    require(left >= 0 && left <= most && perMiniblock % 8 == 0);
    value = in.nextZigzag();
  }

  /** A decoder of the values at a cursor, which moves on to what follows them. */
  static DeltaDecoder skipping(ByteCursor in, int most) {
    DeltaDecoder decoder = new DeltaDecoder(in.copy(), most);
    for (DeltaDecoder scout = new DeltaDecoder(in, most); scout.left > 0; ) {
      scout.next();
    }
    return decoder;
  }

  /** Sums wrap round, so the low half is right for a 32-bit column. */
  long next() {
    require(left-- > 0);
    if (isFirst) {
      isFirst = false;
      return value;
    }
    if (leftInMiniblock == 0) {
      startMiniblock();
    }
    int low = Math.min(width, Integer.SIZE);
    value += least + (in.bits(bit, low) | in.bits(bit + low, width - low) << Integer.SIZE);
    bit += width;
    leftInMiniblock--;
    return value;
  }

  private void startMiniblock() {
    if (miniblocksLeft == 0) {
      least = in.nextZigzag();
      nextWidth = in.take(miniblocks);
      miniblocksLeft = miniblocks;
    }
    miniblocksLeft--;
    width = in.bytes[nextWidth++] & 0xFF;
    require(width <= Long.SIZE);
    bit = 8L * in.take(perMiniblock / 8 * width);
    leftInMiniblock = perMiniblock;
  }
}
