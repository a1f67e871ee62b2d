package io.github.octagonhull.io.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.csv.CsvLayerReader.Layout;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.message.Words;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * The rows of a described table as undecoded UTF-8, with the bounds of their cells. GBIF's tables
 * have hundreds of columns and need one value added, so no cell is decoded just to be copied.
 */
final class RawRows implements Closeable {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

  private final TextFile file;
  private final InputStream in;
  private final byte separator;
  private final String quote;
  private final int[] ends;
  private byte[] bytes = new byte[1 << 16];
  private int limit;
  private int start;
  private int next;
  private int size;

  /** How many of the ends have been found. The last is always known. */
  private int known;

  private long rows;
  private boolean followsReturn;

  /** Starts after the header. Cells past those that the layout names are left out. */
  RawRows(TextFile file, Layout layout) throws IOException {
    if (layout.separator() > 0x7F || layout.quote().compareTo("\u0080") >= 0) {
      throw file.error("has a separator or quote outside ASCII; save it with tabs or commas");
    }
    this.file = file;
    separator = (byte) layout.separator();
    quote = layout.quote();
    ends = new int[Math.max(1, layout.names().size())];
    in =
        file.charset().equals(UTF_8)
            ? file.bytes()
            : ReaderInputStream.builder().setReader(file.reader()).setCharset(UTF_8).get();
    for (int line = 0; line < layout.headerLines(); line++) {
      next(false);
    }
  }

  /** Moves to the next row, which may be blank. */
  boolean next() throws IOException {
    return next(!quote.isEmpty());
  }

  private boolean next(boolean hasQuotes) throws IOException {
    start = next;
    // No byte equals 256.
    while (!findCells(hasQuotes ? quote.charAt(0) : 256)) {
      if (!fill()) {
        if (start == limit) {
          return false;
        }
        if (bytes[limit - 1] == '\n') {
          throw file.error(
              "line " + (rows + 1) + " opens a quote that is never closed; is the file cut short?");
        }
        bytes[limit++] = '\n';
      }
    }
    rows++;
    return true;
  }

  /** False if the row goes on past the bytes that have been read. */
  private boolean findCells(int mark) {
    if (followsReturn && start < limit) {
      start += bytes[start] == '\n' ? 1 : 0;
      followsReturn = false;
    }
    if (isPlainRow(mark == 256 ? '\n' : mark)) {
      return true;
    }
    byte[] text = bytes;
    int count = 0;
    int cell = start;
    for (int at = start; at < limit; at++) {
      byte each = text[at];
      if (each == separator || each == '\n' || each == '\r') {
        if (count < ends.length) {
          ends[count++] = at;
        }
        cell = at + 1;
        if (each != separator) {
          endRow(at, count, count);
          return true;
        }
      } else if (each == mark && isBlank(cell, at)) {
        at = closingQuote(at, mark);
      }
    }
    return false;
  }

  /** Takes a row without quotes or spare cells eight bytes at a time, only counting its cells. */
  private boolean isPlainRow(int mark) {
    int cells = 1;
    for (int at = start; at + Long.BYTES <= limit; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      long stops = matches(word, '\n') | matches(word, '\r') | matches(word, mark);
      cells += Long.bitCount(matches(word, separator) & (Long.lowestOneBit(stops) - 1));
      if (stops != 0) {
        int end = at + Long.numberOfTrailingZeros(stops) / Byte.SIZE;
        if (cells > ends.length || (bytes[end] != '\n' && bytes[end] != '\r')) {
          return false;
        }
        ends[cells - 1] = end;
        endRow(end, cells, 0);
        return true;
      }
    }
    return false;
  }

  /** The top bit of each byte that equals an ASCII character. */
  private static long matches(long word, int character) {
    long difference = word ^ (ONES * character);
    return ~(((difference & LOW_BITS) + LOW_BITS) | difference | LOW_BITS);
  }

  private void endRow(int lineBreak, int cells, int endsFound) {
    size = cells;
    known = endsFound;
    next = lineBreak + 1;
    followsReturn = bytes[lineBreak] == '\r';
  }

  private int closingQuote(int opening, int mark) {
    int at = opening + 1;
    while (at < limit && (bytes[at] != mark || (at + 1 < limit && bytes[at + 1] == mark))) {
      at += bytes[at] == mark ? 2 : 1;
    }
    return at;
  }

  /** Leaves room for one more byte at the end of the text. */
  private boolean fill() throws IOException {
    limit -= start;
    if (limit > TextLimits.RECORD_CHARS) {
      throw file.error(
          ("line " + (rows + 1) + " is longer than " + Words.count(TextLimits.RECORD_CHARS, "byte"))
              + ", which is the limit; is a quote not closed?");
    }
    System.arraycopy(bytes, start, bytes, 0, limit);
    start = 0;
    next = 0;
    if (limit == bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * limit);
    }
    int count = in.readNBytes(bytes, limit, bytes.length - limit);
    limit += count;
    return count > 0;
  }

  private boolean isBlank(int from, int to) {
    int at = from;
    while (at < to && (bytes[at] == ' ' || bytes[at] == separator)) {
      at++;
    }
    return at == to;
  }

  boolean isBlank() {
    return isBlank(start, next - 1);
  }

  /** The number of cells. */
  int size() {
    return size;
  }

  /** A cell's bytes without its quotes, one in each character; empty if the row lacks it. */
  String cell(int index) {
    if (index < 0 || index >= size) {
      return "";
    }
    String text =
        new String(bytes, startOf(index), endOf(index) - startOf(index), ISO_8859_1).trim();
    return !quote.isEmpty() && text.length() > 1 && text.startsWith(quote) && text.endsWith(quote)
        ? text.substring(1, text.length() - 1).replace(quote + quote, quote).trim()
        : text;
  }

  /** Copies the cells from one index up to another as they are, each with a separator after it. */
  void copy(int from, int to, ByteArrayOutputStream out) {
    int stored = Math.min(to, size);
    if (from < stored) {
      out.write(bytes, startOf(from), endOf(stored - 1) - startOf(from));
      out.write(separator);
    }
    for (int lacking = Math.max(from, stored); lacking < to; lacking++) {
      out.write(separator);
    }
  }

  private int startOf(int index) {
    return index == 0 ? start : endOf(index - 1) + 1;
  }

  private int endOf(int index) {
    while (known <= index && index < size - 1) {
      int at = startOf(known);
      while (bytes[at] != separator) {
        at++;
      }
      ends[known++] = at;
    }
    return ends[index];
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
