package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

import io.github.octagonhull.io.parquet.ColumnType.Physical;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A page's values, in any encoding but a dictionary's. Each becomes a <i>cell</i>: the bits of a
 * number, or where a string of bytes starts and ends.
 */
@FunctionalInterface
interface ValueDecoder {
  int PLAIN = 0;
  int PLAIN_DICTIONARY = 2;
  int RLE = 3;
  int DELTA = 5;
  int DELTA_LENGTHS = 6;
  int DELTA_STRINGS = 7;
  int RLE_DICTIONARY = 8;
  int BYTE_STREAM_SPLIT = 9;

  /** Decodes the next cells, and returns the array in which they lie if they are strings. */
  byte[] read(long[] cells, int count);

  static int start(long cell) {
    return (int) (cell >>> 32);
  }

  static int end(long cell) {
    return (int) cell;
  }

  /**
   * The decoder of a page.
   *
   * @param most its values and nulls
   */
  static ValueDecoder of(int encoding, ColumnType type, ByteCursor in, int most) {
    Physical physical = type.physical();
    ValueDecoder decoder =
        switch (encoding) {
          case PLAIN -> physical == Physical.BOOLEAN ? bits(in) : plain(type, in);
          case RLE -> physical == Physical.BOOLEAN ? runs(in) : null;
          case DELTA -> physical.isInteger() ? deltas(in, most) : null;
          case DELTA_LENGTHS -> physical == Physical.BYTE_ARRAY ? lengths(in, most) : null;
          case DELTA_STRINGS -> physical.isBytes() ? prefixed(in, most) : null;
          case BYTE_STREAM_SPLIT -> joined(type, in);
          default -> null;
        };
    if (decoder == null) {
      throw ParquetFaults.unsupported("has a page in encoding " + encoding);
    }
    return decoder;
  }

  private static long string(int start, int end) {
    return (long) start << 32 | end;
  }

  private static ValueDecoder plain(ColumnType type, ByteCursor in) {
    int width = type.width();
    boolean isBytes = type.physical().isBytes();
    return (cells, count) -> {
      if (!isBytes && width == Long.BYTES) {
        in.nextLongs(cells, count);
        return in.bytes;
      }
      for (int i = 0; i < count; i++) {
        cells[i] =
            isBytes
                ? string(in.take(width > 0 ? width : in.nextInt()), in.position())
                : in.nextInt();
      }
      return in.bytes;
    };
  }

  private static ValueDecoder bits(ByteCursor in) {
    long[] next = {8L * in.position()};
    long end = next[0] + 8L * in.remaining();
    return (cells, count) -> {
      require(next[0] + count <= end);
      for (int i = 0; i < count; i++) {
        cells[i] = in.bits(next[0]++, 1);
      }
      return in.bytes;
    };
  }

  private static ValueDecoder runs(ByteCursor in) {
    RunLengthDecoder runs = new RunLengthDecoder(in.slice(in.nextInt()), 1);
    return (cells, count) -> {
      int[] flags = new int[count];
      runs.read(flags, count);
      for (int i = 0; i < count; i++) {
        cells[i] = flags[i];
      }
      return in.bytes;
    };
  }

  private static ValueDecoder deltas(ByteCursor in, int most) {
    DeltaDecoder deltas = new DeltaDecoder(in, most);
    return (cells, count) -> {
      for (int i = 0; i < count; i++) {
        cells[i] = deltas.next();
      }
      return in.bytes;
    };
  }

  private static ValueDecoder lengths(ByteCursor in, int most) {
    DeltaDecoder lengths = DeltaDecoder.skipping(in, most);
    return (cells, count) -> {
      for (int i = 0; i < count; i++) {
        int length = (int) lengths.next();
        cells[i] = string(in.take(length), in.position());
      }
      return in.bytes;
    };
  }

  /** Each string begins with some of the one before. */
  private static ValueDecoder prefixed(ByteCursor in, int most) {
    DeltaDecoder prefixes = DeltaDecoder.skipping(in, most);
    DeltaDecoder suffixes = DeltaDecoder.skipping(in, most);
    return new ValueDecoder() {
      private byte[] whole = {};
      private long last;

      @Override
      public byte[] read(long[] cells, int count) {
        for (int i = 0, at = 0; i < count; i++, at = end(last)) {
          int prefix = (int) prefixes.next();
          int suffix = (int) suffixes.next();
          int from = in.take(suffix);
          require(prefix >= 0 && prefix <= end(last) - start(last));
          int to = ParquetFaults.held((long) at + prefix + suffix);
          if (to > whole.length) {
            whole = Arrays.copyOf(whole, to + to / 2);
          }
          System.arraycopy(whole, start(last), whole, at, prefix);
          System.arraycopy(in.bytes, from, whole, at + prefix, suffix);
          last = string(at, to);
          cells[i] = last;
        }
        return whole;
      }
    };
  }

  /** All first bytes come first, then all second bytes, and so on. */
  private static @Nullable ValueDecoder joined(ColumnType type, ByteCursor in) {
    int width = type.width();
    if (width == 0) {
      return null;
    }
    int length = in.remaining();
    require(length % width == 0);
    byte[] plain = new byte[length + ByteCursor.PADDING];
    for (int stream = 0, from = in.position(); stream < width && length > 0; stream++) {
      for (int to = stream; to < length; to += width) {
        plain[to] = in.bytes[from++];
      }
    }
    return plain(type, new ByteCursor(plain, 0, length));
  }
}
