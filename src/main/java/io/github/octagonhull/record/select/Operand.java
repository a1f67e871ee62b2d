package io.github.octagonhull.record.select;

import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.date.DateOrder;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** What a filter compares: a field, a constant, arithmetic or a function. Thread-safe. */
interface Operand {
  /** What values are compared as. */
  enum Kind {
    NUMBER,
    TIME,
    TRUTH,
    TEXT
  }

  /** The kind of the values. Text may yet turn out to hold any other. */
  Kind kind();

  @Nullable Object value(FilterRow row);

  /** The value as a number, or NaN. */
  default double number(FilterRow row) {
    return CellValues.number(value(row));
  }

  /** The value as a time, or null. */
  default @Nullable TimeReading time(FilterRow row) {
    return TimeReading.of(value(row), DateOrder.UNKNOWN);
  }

  default boolean isNull(FilterRow row) {
    return value(row) == null;
  }

  /** Counts the cells behind a value that could not be compared. Null is no such value. */
  default void blame(FilterRow row) {}

  /** A field. */
  record Column(int column, FieldType type) implements Operand {
    @Override
    public Kind kind() {
      return switch (type) {
        case INTEGER, REAL, DECIMAL -> Kind.NUMBER;
        case DATE -> Kind.TIME;
        case BOOLEAN -> Kind.TRUTH;
        case TEXT -> Kind.TEXT;
      };
    }

    @Override
    public @Nullable Object value(FilterRow row) {
      return row.value(column);
    }

    @Override
    public double number(FilterRow row) {
      return row.number(column);
    }

    @Override
    public @Nullable TimeReading time(FilterRow row) {
      return row.time(column);
    }

    @Override
    public boolean isNull(FilterRow row) {
      return row.isNull(column);
    }

    @Override
    public void blame(FilterRow row) {
      Object value = value(row);
      if (value != null) {
        row.note(FilterFinding.INCOMPARABLE, column, value);
      }
    }
  }

  /** The record's place in the input, from 1. */
  record RowNumber() implements Operand {
    @Override
    public Kind kind() {
      return Kind.NUMBER;
    }

    @Override
    public Object value(FilterRow row) {
      return row.index() + 1;
    }

    @Override
    public double number(FilterRow row) {
      return row.index() + 1.0;
    }
  }

  /** A constant, converted once. */
  record Literal(Object constant, double asNumber, @Nullable TimeReading asTime)
      implements Operand {
    static Literal of(Object constant) {
      double number = CellValues.number(constant);
      // The patterns for dates take a while to compile, which a word or a number is spared.
      boolean mayBeTime = Double.isNaN(number) && hasDigit(constant.toString());
      return new Literal(
          constant, number, mayBeTime ? TimeReading.of(constant, DateOrder.UNKNOWN) : null);
    }

    static Literal ofTime(TimeReading time) {
      return new Literal(time.start(), Double.NaN, time);
    }

    private static boolean hasDigit(String text) {
      for (int i = 0; i < text.length(); i++) {
        if (Character.isDigit(text.charAt(i))) {
          return true;
        }
      }
      return false;
    }

    @Override
    public Kind kind() {
      if (constant instanceof Number) {
        return Kind.NUMBER;
      }
      if (constant instanceof LocalDateTime) {
        return Kind.TIME;
      }
      return constant instanceof Boolean ? Kind.TRUTH : Kind.TEXT;
    }

    @Override
    public Object value(FilterRow row) {
      return constant;
    }

    @Override
    public double number(FilterRow row) {
      return asNumber;
    }

    @Override
    public @Nullable TimeReading time(FilterRow row) {
      return asTime;
    }
  }

  /** One of {@code + - * /}, in doubles. It is null if either side is no number. */
  record Arithmetic(Operand left, char operator, Operand right) implements Operand {
    @Override
    public Kind kind() {
      return Kind.NUMBER;
    }

    @Override
    public @Nullable Object value(FilterRow row) {
      double number = number(row);
      return Double.isNaN(number) ? null : number;
    }

    @Override
    public double number(FilterRow row) {
      double a = numberOf(left, row);
      double b = numberOf(right, row);
      return switch (operator) {
        case '+' -> a + b;
        case '-' -> a - b;
        case '*' -> a * b;
        default -> a / b;
      };
    }

    private static double numberOf(Operand side, FilterRow row) {
      double number = side.number(row);
      if (Double.isNaN(number)) {
        side.blame(row);
      }
      return number;
    }
  }
}
