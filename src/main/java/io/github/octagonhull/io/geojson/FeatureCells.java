package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Field;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The properties of the current feature, as the file spells them. A fault in one counts only if its
 * value is asked for.
 */
final class FeatureCells implements Cells {
  private static final int TOO_LONG = -1;
  private static final int TWO_VALUES = -2;

  private final TextFile file;
  private final List<Field> fields;
  private final int[] starts;

  /** The number of characters, or a fault. */
  private final int[] lengths;

  /** Which object each cell was last filled in, so that none needs clearing. */
  private final long[] filledIn;

  private char[] chars = new char[256];
  private int size;
  private long object = 1;
  private long index;
  private boolean isAhead;

  FeatureCells(TextFile file, List<Field> fields) {
    this.file = file;
    this.fields = fields;
    this.starts = new int[fields.size()];
    this.lengths = new int[fields.size()];
    this.filledIn = new long[fields.size()];
  }

  void clear() {
    object++;
    size = 0;
    isAhead = false;
  }

  void endFeature() {
    index++;
  }

  /** Says that more properties may come, though the feature's points can wait no longer. */
  void giveUpWaiting() {
    isAhead = true;
  }

  /** Takes the parser's current value. */
  void fill(int column, JsonParser json) throws IOException {
    boolean isNull = ValueType.isNull(json);
    if (filledIn[column] == object) {
      Object again = isNull ? null : ValueType.parse(Json.text(json), fields.get(column).type());
      if (lengths[column] >= 0 && !parsed(column).equals(again)) {
        lengths[column] = TWO_VALUES;
      }
    } else if (json.currentToken().isStructStart()) {
      char[] text = Json.text(json).toCharArray();
      keep(column, text, 0, text.length);
    } else if (!isNull) {
      keep(column, json.getTextCharacters(), json.getTextOffset(), json.getTextLength());
    }
  }

  private void keep(int column, char[] text, int offset, int length) {
    filledIn[column] = object;
    if (size + length > TextLimits.RECORD_CHARS) {
      lengths[column] = TOO_LONG;
      return;
    }
    if (size + length > chars.length) {
      chars = Arrays.copyOf(chars, Math.min(2 * (size + length), TextLimits.RECORD_CHARS));
    }
    System.arraycopy(text, offset, chars, size, length);
    starts[column] = size;
    lengths[column] = length;
    size += length;
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public @Nullable Object value(int column) {
    if (filledIn[column] != object) {
      if (isAhead) {
        throw error(
            ("more than " + Words.count(PointPass.MOST_WAITING))
                + " positions before its \"properties\"; put those first, or use a shapefile");
      }
      return null;
    }
    return switch (lengths[column]) {
      case TOO_LONG ->
          throw error("more than " + Words.count(TextLimits.RECORD_CHARS, "character"));
      case TWO_VALUES -> throw error("two values for " + Texts.quoted(fields.get(column).name()));
      default -> parsed(column);
    };
  }

  private Object parsed(int column) {
    String spelling = new String(chars, starts[column], lengths[column]);
    return ValueType.parse(spelling, fields.get(column).type());
  }

  private DataException error(String what) {
    return file.error("feature " + Words.count(index + 1) + " has " + what);
  }
}
