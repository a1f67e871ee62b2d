package io.github.octagonhull.record;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;

/**
 * What a field holds. Any value may be null, and a numeric field may hold a {@link Number} of
 * another class than its type's, as files do not always keep to what they declare.
 */
public enum FieldType {
  TEXT(String.class),
  INTEGER(Long.class),
  REAL(Double.class),
  /** Numbers with more digits than a long or a double holds. */
  DECIMAL(BigDecimal.class),
  DATE(LocalDate.class),
  BOOLEAN(Boolean.class);

  private final Class<?> valueClass;

  FieldType(Class<?> valueClass) {
    this.valueClass = valueClass;
  }

  /** The class of the values that readers give. */
  public Class<?> valueClass() {
    return valueClass;
  }

  /** The type that holds values of a class; text if no other does. */
  public static FieldType of(Class<?> valueClass) {
    if (valueClass == Integer.class || valueClass == Short.class || valueClass == Byte.class) {
      return INTEGER;
    }
    if (valueClass == Float.class) {
      return REAL;
    }
    if (valueClass == BigInteger.class) {
      return DECIMAL;
    }
    for (FieldType type : values()) {
      if (type.valueClass == valueClass) {
        return type;
      }
    }
    return TEXT;
  }
}
