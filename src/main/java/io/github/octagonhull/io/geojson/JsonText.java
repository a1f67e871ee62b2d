package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;

/**
 * The characters that the parser reads, some of which {@link RepeatedFeatures} takes in its place.
 * So lines are counted here.
 */
final class JsonText extends Reader {
  final char[] chars = new char[1 << 16];
  int position;
  int limit;

  private final Reader in;
  private int counted;
  private long line = 1;
  private long column = 1;
  private boolean isAfterReturn;

  JsonText(Reader in) {
    this.in = in;
  }

  /** Blanks the record separators of RFC 8142, and the end-of-file mark of old Windows tools. */
  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (position == limit) {
      refill();
    }
    int count = Math.min(length, limit - position);
    for (int i = 0; i < count; i++) {
      char c = chars[position + i];
      into[offset + i] = c == 0x1E || c == 0x1A ? ' ' : c;
    }
    position += count;
    return count == 0 ? -1 : count;
  }

  /** Moves back to where the parser is, which will ask again for what follows. */
  void takeBack(JsonParser json) throws IOException {
    position -= json.releaseBuffered(Writer.nullWriter());
  }

  /** Drops what is before the position, and reads on. False if there is no more. */
  boolean refill() throws IOException {
    countLines(position);
    System.arraycopy(chars, position, chars, 0, limit - position);
    limit -= position;
    position = 0;
    counted = 0;
    int count = limit == chars.length ? -1 : in.read(chars, limit, chars.length - limit);
    limit += Math.max(0, count);
    return count > 0;
  }

  /** Moves on to the end of a stretch that has no line break, and so needs no look. */
  void passOneLine(int start, int end) {
    countLines(start);
    column += end - start;
    isAfterReturn = false;
    counted = end;
    position = end;
  }

  private void countLines(int end) {
    column += end - counted;
    for (int i = counted; i < end; i++) {
      char c = chars[i];
      if (c <= '\r' && (c == '\n' || c == '\r')) {
        boolean followsReturn = i == counted ? isAfterReturn : chars[i - 1] == '\r';
        line += c == '\n' && followsReturn ? 0 : 1;
        column = (long) end - i;
      }
    }
    isAfterReturn = end == counted ? isAfterReturn : chars[end - 1] == '\r';
    counted = end;
  }

  /** Where the parser has stopped for good. */
  String placeOf(JsonParser json) throws IOException {
    takeBack(json);
    countLines(position);
    return "line " + line + ", column " + column;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
