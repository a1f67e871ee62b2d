package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.NumberInput;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.RawColumn;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a batch's features, as the file spells them. A fault in one counts only if its
 * value is asked for.
 */
final class PropertyCells implements Columns {
  /** A batch ends early past so many cells or characters. */
  private static final int MOST_CELLS = 1 << 15;

  private static final int MOST_CHARS = 1 << 18;

  private static final int TOO_LONG = -1;
  private static final int TWO_VALUES = -2;
  private static final int NULL = -3;

  private final TextFile file;
  private final Field[] fields;
  private final int[] starts;

  /** The number of characters, or a fault. */
  private final int[] lengths;

  /** Which object each cell was last filled in, and each record is, so that none needs clearing. */
  private final long[] filledIn;

  private final long[] objects;
  private char[] chars = new char[1 << 12];
  private byte[] bytes = {};
  private long object;
  private int size;
  private int latest;
  private int latestStart;
  private long firstIndex;
  private boolean isAhead;

  PropertyCells(TextFile file, List<Field> fields) {
    this.file = file;
    this.fields = fields.toArray(new Field[0]);
    objects = new long[Math.min(Batch.CAPACITY, 1 + MOST_CELLS / Math.max(1, fields.size()))];
    starts = new int[objects.length * fields.size()];
    lengths = new int[starts.length];
    filledIn = new long[starts.length];
  }

  /** Starts the record at a position in the batch, or starts it anew. */
  void begin(int record, long index) {
    latestStart = record == 0 ? 0 : record == latest ? latestStart : size;
    size = latestStart;
    latest = record;
    firstIndex = index - record;
    objects[record] = ++object;
    isAhead = false;
  }

  /** Whether the batch must be handed on after the latest record. */
  boolean isFull() {
    return latest + 1 == objects.length || size > MOST_CHARS;
  }

  /** Says that more properties may come, though the feature's points can wait no longer. */
  void giveUpWaiting() {
    isAhead = true;
  }

  /** Takes the parser's current value. */
  void fill(int column, JsonParser json) throws IOException {
    int cell = latest * fields.length + column;
    boolean isNull = ValueType.isNull(json);
    if (filledIn[cell] == object) {
      Object again = isNull ? null : ValueType.parse(Json.text(json), fields[column].type());
      if (lengths[cell] >= 0 && !parsed(column, cell).equals(again)) {
        lengths[cell] = TWO_VALUES;
      }
    } else if (json.currentToken().isStructStart()) {
      char[] text = Json.text(json).toCharArray();
      keep(cell, text, 0, text.length);
    } else if (!isNull) {
      keep(cell, json.getTextCharacters(), json.getTextOffset(), json.getTextLength());
    }
  }

  private void keep(int cell, char[] text, int offset, int length) {
    filledIn[cell] = object;
    if (size - latestStart + length > TextLimits.RECORD_CHARS) {
      lengths[cell] = TOO_LONG;
      return;
    }
    if (size + length > chars.length) {
      int most = latestStart + TextLimits.RECORD_CHARS;
      chars = Arrays.copyOf(chars, Math.min(2 * (size + length), most));
    }
    System.arraycopy(text, offset, chars, size, length);
    starts[cell] = size;
    lengths[cell] = length;
    size += length;
  }

  private int length(int cell, int record) {
    return filledIn[cell] == objects[record] ? lengths[cell] : NULL;
  }

  @Override
  public @Nullable Object value(int column, int record) {
    int cell = record * fields.length + column;
    String fault =
        switch (length(cell, record)) {
          case NULL ->
              isAhead && record == latest
                  ? ("more than " + Words.count(BatchPass.MOST_WAITING))
                      + " positions before its \"properties\"; put those first, or use a shapefile"
                  : null;
          case TOO_LONG -> "more than " + Words.count(TextLimits.RECORD_CHARS, "character");
          case TWO_VALUES -> "two values for " + Texts.quoted(fields[column].name());
          default -> null;
        };
    if (fault != null) {
      throw error(record, fault);
    }
    return length(cell, record) == NULL ? null : parsed(column, cell);
  }

  @Override
  public double number(int column, int record) {
    int cell = record * fields.length + column;
    int length = length(cell, record);
    FieldType type = fields[column].type();
    try {
      return length > 0 && (type == FieldType.REAL || (type == FieldType.INTEGER && length <= 15))
          ? NumberInput.parseDouble(chars, starts[cell], length, true)
          : Double.NaN;
    } catch (NumberFormatException typeWasAssumed) {
      return Double.NaN;
    }
  }

  @Override
  public boolean raw(int column, int count, RawColumn into) {
    into.isText = fields[column].type() == FieldType.TEXT;
    if (isAhead
        || size > 2 * MOST_CHARS
        || !(into.isText || fields[column].type() == FieldType.INTEGER)) {
      return false;
    }
    if (bytes.length < size) {
      bytes = new byte[2 * size];
    }
    into.bytes = bytes;
    for (int record = 0, cell = column; record < count; record++, cell += fields.length) {
      int length = length(cell, record);
      if (length < 0) {
        into.starts[record] = length == NULL ? RawColumn.NULL : RawColumn.DECODE;
      } else if (into.isText) {
        into.ends[record] = starts[cell] + length;
        into.starts[record] = narrow(starts[cell], length) ? starts[cell] : RawColumn.DECODE;
      } else {
        into.starts[record] = readWhole(starts[cell], length, into.numbers, record);
      }
    }
    return true;
  }

  /** Copies characters to the same places in the bytes, and tells whether they are all ASCII. */
  private boolean narrow(int start, int length) {
    int all = 0;
    for (int i = start; i < start + length; i++) {
      all |= chars[i];
      bytes[i] = (byte) chars[i];
    }
    return all < 0x80;
  }

  private int readWhole(int start, int length, long[] into, int record) {
    try {
      into[record] = Long.parseLong(CharBuffer.wrap(chars), start, start + length, 10);
      return 0;
    } catch (NumberFormatException typeWasAssumed) {
      return RawColumn.DECODE;
    }
  }

  private Object parsed(int column, int cell) {
    return ValueType.parse(new String(chars, starts[cell], lengths[cell]), fields[column].type());
  }

  /** A fault of a record. */
  DataException error(int record, String what) {
    return file.error("feature " + Words.count(firstIndex + record + 1) + " has " + what);
  }
}
