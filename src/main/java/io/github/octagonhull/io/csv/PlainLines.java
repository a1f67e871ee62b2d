package io.github.octagonhull.io.csv;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.RawColumn;
import io.github.octagonhull.record.location.CoordinateText;

/**
 * Finds the cells of lines where they lie as bytes. It takes only a line that is a whole row under
 * any {@link Quoting}, and refuses the rest.
 *
 * <p>One pass without branches first marks every byte that may end a cell, so that splitting a line
 * only has to visit those.
 */
final class PlainLines {
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7F * ONES;

  /** Multiplying by this gathers the highest bit of each byte in the top byte. */
  private static final long GATHER = 0x0002040810204081L;

  /** A word of marks that starts within a byte has at least so many. */
  private static final int MARKS_AT_ONCE = 56;

  /** A loop this short is compiled once, where a longer one is also compiled as it runs. */
  private static final int WORDS_PER_CALL = 64;

  /** A batch of wide rows ends early, so that its edges stay in the cache. */
  private static final int BATCH_EDGES = 1 << 15;

  private final byte separator;
  private final byte quote;
  private final boolean quotesHideSeparators;
  private final int mostCells;
  private byte[] bytes = {};
  private int limit;

  /** A bit for each byte. */
  private byte[] marks = {};

  /** Each cell lies between the bytes at two successive edges. */
  private final int[] edges;

  /** For each record, where its edges start. */
  private final int[] firstEdges = new int[Batch.CAPACITY + 1];

  PlainLines(Dialect dialect, int mostCells) {
    this.separator = (byte) dialect.separator();
    this.quote = (byte) (dialect.hasBareQuotes() ? '"' : dialect.quote());
    this.quotesHideSeparators = !dialect.hasBareQuotes() && !Quoting.isOpen(dialect);
    this.mostCells = mostCells;
    this.edges = new int[BATCH_EDGES + mostCells + 2 * MARKS_AT_ONCE];
  }

  static boolean suits(Dialect dialect) {
    return dialect.separator() < 0x7F && (dialect.quote() < 0x7F || dialect.hasBareQuotes());
  }

  /**
   * Sets the bytes, which must have a line feed at their limit and {@link LineBuffer#SLACK} after
   * it.
   */
  void lookAt(byte[] text, int from, int to) {
    bytes = text;
    limit = to;
    int words = to / Long.BYTES + 1;
    marks = marks.length < words + Long.BYTES ? new byte[words + Long.BYTES] : marks;
    for (int word = from / Long.BYTES; word < words; word += WORDS_PER_CALL) {
      mark(word, Math.min(words, word + WORDS_PER_CALL));
    }
  }

  /** Marks separators, quotes, and the control characters up to the carriage return. */
  private void mark(int from, int to) {
    byte[] text = bytes;
    byte[] found = marks;
    long separators = separator * ONES;
    long quotes = quote * ONES;
    for (int i = from; i < to; i++) {
      long word = ByteText.word(text, i * Long.BYTES);
      long low = word & LOW_BITS;
      // Each sum sets the highest bit of a byte that is not what is sought.
      long others =
          ((low ^ separators) + LOW_BITS)
              & ((low ^ quotes) + LOW_BITS)
              & (low + (0x7F - '\r') * ONES);
      found[i] = (byte) ((~(others | word | LOW_BITS) * GATHER) >>> 56);
    }
  }

  /** Whether the batch has room for the edges of this record. */
  boolean hasRoom(int record) {
    return firstEdges[record] < BATCH_EDGES;
  }

  /**
   * Splits successive lines with equally many cells that start before a stop, as the records from
   * {@code first} and before {@code most}. Gives the first record that it did not split.
   */
  int split(int first, int most, int start, int stop) {
    int record = first;
    for (int at = start; record < most && at < stop && hasRoom(record); record++) {
      at = split(record, at);
      if (at < 0 || size(record) != size(first)) {
        break;
      }
    }
    return record;
  }

  /** Where the line after a record's starts. */
  int next(int record) {
    int end = edges[firstEdges[record + 1] - 1];
    return bytes[end] == '\r' && bytes[end + 1] == '\n' ? end + 2 : end + 1;
  }

  /** Reads a cell of some records that were split together, as {@link PlainNumbers} does. */
  void numbers(int cell, int first, int most, CoordinateText meaning, double[] into) {
    int edge = firstEdges[first] + cell;
    PlainNumbers.readColumn(bytes, edges, edge, size(first) + 1, meaning, into, first, most);
  }

  /** Gives the bounds of a cell in each record, with any quotes and padding. */
  void locate(int cell, int count, RawColumn into) {
    for (int record = 0; record < count; record++) {
      int edge = firstEdges[record] + cell;
      boolean isThere = edge + 1 < firstEdges[record + 1];
      into.starts[record] = isThere ? edges[edge] + 1 : RawColumn.DECODE;
      into.ends[record] = isThere ? edges[edge + 1] : 0;
    }
  }

  /** Finds the cells of the line that starts here. Gives the start of the next line, or -1. */
  int split(int record, int start) {
    byte[] text = bytes;
    int[] found = edges;
    int edge = firstEdges[record];
    int last = edge + mostCells;
    found[edge] = start - 1;
    for (int from = start; edge < last; from += MARKS_AT_ONCE) {
      long bits = ByteText.word(marks, from >>> 3) >>> (from & 7) & ((1L << MARKS_AT_ONCE) - 1);
      for (; bits != 0; bits &= bits - 1) {
        int at = from + Long.numberOfTrailingZeros(bits);
        byte b = text[at];
        if (b == separator) {
          found[++edge] = at;
        } else if (b == '\n' || b == '\r') {
          found[++edge] = at;
          firstEdges[record + 1] = edge + 1;
          // The end of the bytes may have cut the line, or its line break.
          boolean isWhole = at + 1 < limit && edge <= last;
          return !isWhole ? -1 : b == '\r' && text[at + 1] == '\n' ? at + 2 : at + 1;
        } else if (b == quote) {
          from = pastQuote(found[edge] + 1, at) - MARKS_AT_ONCE;
          last = from + MARKS_AT_ONCE < 0 ? -1 : last;
          break;
        }
      }
    }
    return -1;
  }

  /** Passes over a quoted cell, or a quote within text. Gives -1 for any other. */
  private int pastQuote(int cell, int opening) {
    if (cell < opening) {
      return bytes[cell] > ' ' ? opening + 1 : -1;
    }
    for (int at = opening + 1; ; at++) {
      byte b = bytes[at];
      if (b == quote && bytes[++at] != quote) {
        return bytes[at] == separator || bytes[at] == '\n' || bytes[at] == '\r' ? at : -1;
      }
      if (b == '\n' || b == '\r' || (b == separator && !quotesHideSeparators)) {
        return -1;
      }
    }
  }

  /** Gives a record no cells, as it was read in another way. */
  void omit(int record) {
    firstEdges[record + 1] = firstEdges[record];
  }

  byte[] bytes() {
    return bytes;
  }

  byte quote() {
    return quote;
  }

  /** The number of cells, or -1 if the record was omitted. */
  int size(int record) {
    return firstEdges[record + 1] - firstEdges[record] - 1;
  }

  /** Where a cell starts, with its quote or padding. */
  int start(int record, int cell) {
    return edges[firstEdges[record] + cell] + 1;
  }

  int end(int record, int cell) {
    return edges[firstEdges[record] + cell + 1];
  }

  /** Whether nothing but separators follows so many cells. */
  boolean endsAfter(int record, int cells) {
    int size = size(record);
    return size <= cells || end(record, size - 1) - end(record, cells - 1) == size - cells;
  }
}
