package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import io.github.octagonhull.record.FieldType;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Finds the narrowest field type that keeps all the values of a property apart. */
final class ValueType {
  /** A double holds every integer of this many digits. */
  private static final int DOUBLE_DIGITS = 15;

  private boolean text;
  private boolean truth;
  private boolean integer;
  private boolean fraction;
  private boolean beyondDouble;
  private boolean beyondLong;

  /** Looks at the parser's current value. */
  void include(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (isNull(json)) {
      return;
    }
    if (token == JsonToken.VALUE_NUMBER_INT) {
      integer = true;
      beyondDouble |= json.getTextLength() > DOUBLE_DIGITS;
      // Not getNumberType: it leaves a huge integer behind, which Jackson gives as the next number.
      beyondLong |= beyondDouble && new BigInteger(json.getText()).bitLength() >= Long.SIZE;
    } else if (token == JsonToken.VALUE_NUMBER_FLOAT && isFinite(json)) {
      fraction = true;
    } else if (token.isBoolean()) {
      truth = true;
    } else {
      text = true;
    }
  }

  boolean isNumber() {
    return (integer || fraction) && !text && !truth;
  }

  FieldType fieldType() {
    boolean number = integer || fraction;
    if (text || truth == number) {
      return FieldType.TEXT;
    }
    if (truth) {
      return FieldType.BOOLEAN;
    }
    if (beyondLong || (fraction && beyondDouble)) {
      return FieldType.DECIMAL;
    }
    return fraction ? FieldType.REAL : FieldType.INTEGER;
  }

  /** The value that a file's spelling stands for in a field; itself if it does not fit there. */
  static Object parse(String spelling, FieldType type) {
    try {
      return switch (type) {
        case INTEGER -> Long.valueOf(spelling);
        case REAL -> NumberInput.parseDouble(spelling, true);
        case BOOLEAN -> Boolean.valueOf(spelling);
        case DECIMAL ->
            spelling.chars().allMatch(c -> c == '-' || Character.isDigit(c))
                    && spelling.length() <= Json.MOST_TOKEN_CHARS + 1
                ? new BigDecimal(spelling)
                : BigDecimal.valueOf(Double.parseDouble(spelling));
        case TEXT, DATE -> spelling;
      };
    } catch (NumberFormatException e) {
      return spelling;
    }
  }

  /** Python writes NaN for a missing number. */
  static boolean isNull(JsonParser json) throws IOException {
    return json.currentToken() == JsonToken.VALUE_NULL
        || (json.isNaN() && Double.isNaN(json.getDoubleValue()));
  }

  /** Most numbers show it without being parsed. */
  private static boolean isFinite(JsonParser json) throws IOException {
    char[] chars = json.getTextCharacters();
    int end = json.getTextOffset() + json.getTextLength();
    boolean isPlain = json.getTextLength() < 300;
    for (int i = json.getTextOffset(); i < end; i++) {
      isPlain &= chars[i] <= '9';
    }
    return isPlain || Double.isFinite(json.getDoubleValue());
  }
}
