package io.github.octagonhull.io.csv;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Divides a file among threads. Where a row starts has to be guessed, as a line break may be within
 * quotes, so the parts are checked against each other once they are read.
 */
final class FileSplits {
  private static final int SAMPLE_BYTES = 1 << 16;

  private FileSplits() {}

  static List<CsvPart> divide(CsvTable table, int most) throws IOException {
    int count = Math.min(most, table.mostParts());
    List<CsvPart> parts = new ArrayList<>();
    AtomicBoolean hasAnyFailed = new AtomicBoolean();
    long start = 0;
    for (int i = 1; i < count; i++) {
      long next = rowAfter(table, table.text().size() / count * i);
      if (next > start) {
        parts.add(new CsvPart(table, start, next, hasAnyFailed));
        start = next;
      }
    }
    parts.add(new CsvPart(table, start, Long.MAX_VALUE, hasAnyFailed));
    return parts;
  }

  /** The offset of the first line that looks like a whole row, else of the first line, else -1. */
  private static long rowAfter(CsvTable table, long offset) throws IOException {
    byte[] bytes = new byte[SAMPLE_BYTES + LineBuffer.SLACK];
    int length;
    try (InputStream in = table.text().from(offset)) {
      length = in.readNBytes(bytes, 0, SAMPLE_BYTES);
    }
    bytes[length] = '\n';
    int width = table.header().names().size();
    PlainLines lines = new PlainLines(table.header().dialect(), width + 1);
    lines.lookAt(bytes, 0, length);
    int first = lineAfter(bytes, 0);
    for (int at = first; at < length; at = lineAfter(bytes, at)) {
      if (lines.split(0, at) >= 0 && lines.size(0) >= width && lines.endsAfter(0, width)) {
        return offset + at;
      }
    }
    return first < length ? offset + first : -1;
  }

  private static int lineAfter(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] != '\n' && (bytes[at] != '\r' || bytes[at + 1] == '\n')) {
      at++;
    }
    return at + 1;
  }
}
