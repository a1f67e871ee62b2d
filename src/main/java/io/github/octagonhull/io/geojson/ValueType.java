package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.octagonhull.io.FieldType;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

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

  /** Consumes the parser's current value. */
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
    } else if (token == JsonToken.VALUE_NUMBER_FLOAT && Double.isFinite(json.getDoubleValue())) {
      fraction = true;
    } else if (token.isBoolean()) {
      truth = true;
    } else {
      text = true;
      json.skipChildren();
    }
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

  /** Consumes the parser's current value as one of a field of this type. */
  static @Nullable Object read(JsonParser json, FieldType type) throws IOException {
    if (isNull(json)) {
      return null;
    }
    return switch (type) {
      case INTEGER -> json.getLongValue();
      case REAL -> json.getDoubleValue();
      case BOOLEAN -> json.getBooleanValue();
      case DECIMAL ->
          json.currentToken() == JsonToken.VALUE_NUMBER_INT
              ? new BigDecimal(json.getText())
              : BigDecimal.valueOf(json.getDoubleValue());
      case TEXT, DATE -> Json.text(json);
    };
  }

  /** Python writes NaN for a missing number. */
  private static boolean isNull(JsonParser json) throws IOException {
    return json.currentToken() == JsonToken.VALUE_NULL
        || (json.currentToken() == JsonToken.VALUE_NUMBER_FLOAT
            && Double.isNaN(json.getDoubleValue()));
  }
}
