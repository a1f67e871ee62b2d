package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.GroupEstimate;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Looks at a few lines from the middle of a file, to decide whether and where to divide it. */
final class Samples {
  private static final int BYTES = 1 << 16;
  private static final int PLACES = 32;

  /** Such as 2020-12. */
  private static final int MONTH_BYTES = 7;

  private final ByteText text;
  private final int width;
  private final PlainLine line;
  private final byte[] bytes = new byte[BYTES + 2 * Long.BYTES];
  private int length;

  Samples(CsvTable table) {
    this.text = table.text();
    this.width = table.header().names().size();
    this.line = new PlainLine(table.header().dialect(), width + 1);
    line.lookAt(bytes);
  }

  /** The offset of the first line that looks like a whole row, else of the first line, else -1. */
  long rowAfter(long offset) throws IOException {
    load(offset);
    int first = lineAfter(0);
    for (int at = first; at < length; at = lineAfter(at)) {
      if (isRow(at)) {
        return offset + at;
      }
    }
    return first < length ? offset + first : -1;
  }

  /** As many threads, up to the most, as the number of groups allows. */
  int readers(int[] keyCells, int most) throws IOException {
    long[] hashes = new long[GroupEstimate.SAMPLE];
    int count = 0;
    long rowBytes = 0;
    for (int place = 0; place < PLACES; place++) {
      load(text.size() / PLACES * place);
      int full = count + hashes.length / PLACES;
      for (int at = lineAfter(0); at < length && count < full; ) {
        if (isRow(at)) {
          hashes[count++] = hashOf(keyCells);
          rowBytes += line.end(width - 1) + 1 - at;
          at = line.end(width - 1);
        }
        at = lineAfter(at);
      }
    }
    if (count == 0) {
      return most;
    }
    long rows = text.size() / (rowBytes / count);
    return GroupEstimate.readers(GroupEstimate.of(Arrays.copyOf(hashes, count), rows), rows, most);
  }

  private long hashOf(int[] keyCells) {
    long hash = 0;
    for (int cell : keyCells) {
      int from = line.start(cell) + (bytes[line.start(cell)] == '"' ? 1 : 0);
      int to = line.end(cell);
      // A time is there for its period, and makes far fewer groups than it has values.
      boolean isTime =
          to - from > MONTH_BYTES && bytes[from + 4] == '-' && bytes[from + MONTH_BYTES] == '-';
      for (int at = from; at < (isTime ? from + MONTH_BYTES : to); at++) {
        hash = 1_000_003 * hash + bytes[at];
      }
      hash *= 1_000_003;
    }
    return hash;
  }

  private void load(long offset) throws IOException {
    try (InputStream in = text.from(offset)) {
      length = in.readNBytes(bytes, 0, BYTES);
    }
    bytes[length] = '\n';
  }

  private int lineAfter(int from) {
    int at = from;
    while (bytes[at] != '\n' && (bytes[at] != '\r' || bytes[at + 1] == '\n')) {
      at++;
    }
    return at + 1;
  }

  private boolean isRow(int start) {
    return line.split(start) >= 0 && line.size() >= width && line.endsAfter(width);
  }
}
