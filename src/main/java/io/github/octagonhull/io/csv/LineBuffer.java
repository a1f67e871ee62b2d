package io.github.octagonhull.io.csv;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/**
 * A window on a text, at the start of a line between rows. The quick and the general way of reading
 * take turns at it. A line feed stands at {@link #limit}, with room for a word after it.
 */
final class LineBuffer implements Closeable {
  /** Fits the second-level cache. */
  private static final int CAPACITY = 1 << 18;

  /** The window moves on when fewer bytes are left, so that few lines are cut by its end. */
  private static final int MARGIN = 1 << 14;

  /** Room past the limit, so that words may be read without a check. */
  static final int SLACK = 32;

  private final ByteText text;
  private final InputStream in;
  private byte[] bytes = new byte[SLACK];
  private int position;
  private int limit;
  private int checked;
  private long origin;
  private long line = 1;
  private boolean ended;
  private boolean keepsBytes;
  private boolean isUtf8 = true;

  /** Starts at an offset of the text, and calls the line there the first. */
  LineBuffer(ByteText text, long offset) throws IOException {
    this.text = text;
    this.in = text.from(offset);
    this.origin = offset;
  }

  private LineBuffer(LineBuffer other, int end) {
    this.text = other.text;
    this.in = InputStream.nullInputStream();
    this.bytes = other.bytes;
    this.position = other.position;
    this.limit = end;
    this.origin = other.origin;
    this.line = other.line;
    this.ended = true;
  }

  /** A second look at about so many of the coming bytes. It is void once this buffer is read. */
  LineBuffer ahead(int count) throws IOException {
    if (checked - position < count && !ended) {
      fill(count + SLACK);
    }
    return new LineBuffer(this, ended ? limit : checked);
  }

  boolean hasMore() throws IOException {
    if (limit - position <= MARGIN && !ended) {
      fill(CAPACITY);
    }
    return position < limit;
  }

  private void fill(int capacity) throws IOException {
    byte[] old = bytes;
    bytes = keepsBytes || old.length < capacity + SLACK ? new byte[capacity + SLACK] : old;
    System.arraycopy(old, position, bytes, 0, limit - position);
    origin += position;
    limit -= position;
    checked -= position;
    position = 0;
    limit += in.readNBytes(bytes, limit, capacity - limit);
    ended = limit < capacity;
    bytes[limit] = '\n';
    int whole = ended ? limit : startOfCharacter(limit - 1);
    isUtf8 &= text.check(bytes, checked, whole, origin + checked);
    checked = whole;
  }

  private int startOfCharacter(int at) {
    for (int start = at; start > at - 4; start--) {
      if ((bytes[start] & 0xC0) != 0x80) {
        return start;
      }
    }
    return at;
  }

  byte[] bytes() {
    return bytes;
  }

  int position() {
    return position;
  }

  int limit() {
    return limit;
  }

  /**
   * Lines that start before this index are best read before the window moves, and before an end.
   */
  int stop(long end) {
    return (int) Math.min(end - origin, ended ? limit : limit - MARGIN);
  }

  /** The position in the whole text. */
  long offset() {
    return origin + position;
  }

  long line() {
    return line;
  }

  /** Passes over lines that were read in place. */
  void advance(int to, int lines) {
    position = to;
    line += lines;
  }

  /** While this is set, the window moves on in new {@link #bytes}, and the old stay as they are. */
  void keepBytes(boolean keeps) {
    keepsBytes = keeps;
  }

  /** Whether all the bytes so far are sound UTF-8. */
  boolean isUtf8() {
    return isUtf8;
  }

  String decode(int from, int to) throws IOException {
    return text.decode(bytes, from, to, origin + from);
  }

  /** The index of the next line break, or the bound. */
  int lineEnd(int bound) {
    int end = position;
    while (end < bound && bytes[end] != '\n' && bytes[end] != '\r') {
      end++;
    }
    return end;
  }

  /** The rest of the line with a line feed, or just a piece if it is long. Empty at the end. */
  String nextPiece() throws IOException {
    if (!hasMore()) {
      return "";
    }
    int bound = limit - position < MARGIN ? limit : startOfCharacter(position + MARGIN / 2);
    int end = lineEnd(bound);
    String piece = decode(position, end);
    position = end;
    if (end == bound) {
      return piece;
    }
    advance(end + (bytes[end] == '\r' && end + 1 < limit && bytes[end + 1] == '\n' ? 2 : 1), 1);
    return piece.concat("\n");
  }

  void skipLine() throws IOException {
    for (long skipped = line; line == skipped && hasMore(); ) {
      nextPiece();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
