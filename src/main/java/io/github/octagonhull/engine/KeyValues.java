package io.github.octagonhull.engine;

import io.github.octagonhull.message.Texts;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * How the values of keys compare, whatever their types. Numbers are compared by value, so that 1
 * and 1.0 are one group, arrays by content, and null sorts last.
 */
final class KeyValues {
  private static final int SHOWN_LENGTH = 40;

  private KeyValues() {}

  /** A value as the key of a map. */
  record ByValue(Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof ByValue that
          && (Objects.deepEquals(value, that.value)
              || (value instanceof Number a
                  && that.value instanceof Number b
                  && compare(a, b) == 0));
    }

    @Override
    public int hashCode() {
      return value instanceof Number number
          ? Double.hashCode(number.doubleValue())
          : Arrays.deepHashCode(new Object[] {value});
    }
  }

  static int compare(List<@Nullable Object> a, List<@Nullable Object> b) {
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      int order = compareValues(a.get(i), b.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(a.size(), b.size());
  }

  /** The values for a message: on one line, and short. */
  static String shown(List<@Nullable Object> key) {
    StringJoiner joined = new StringJoiner("/");
    for (Object value : key) {
      joined.add(textOf(value));
    }
    return Texts.oneLine(joined.toString(), SHOWN_LENGTH);
  }

  @SuppressWarnings("unchecked") // Both values are of one class, which is Comparable.
  private static int compareValues(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a == null, b == null);
    }
    if (a instanceof Number first && b instanceof Number second) {
      return compare(first, second);
    }
    if (a instanceof Number || b instanceof Number) {
      return a instanceof Number ? -1 : 1;
    }
    if (!a.getClass().equals(b.getClass())) {
      return a.getClass().getName().compareTo(b.getClass().getName());
    }
    return a instanceof Comparable<?>
        ? ((Comparable<Object>) a).compareTo(b)
        : textOf(a).compareTo(textOf(b));
  }

  private static int compare(Number a, Number b) {
    // Adding zero turns -0.0 into 0.0.
    int order = Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
    if (order != 0 || a.equals(b) || !Double.isFinite(a.doubleValue())) {
      return order;
    }
    return new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString()));
  }

  private static String textOf(@Nullable Object value) {
    String bracketed = Arrays.deepToString(new Object[] {value});
    return bracketed.substring(1, bracketed.length() - 1);
  }
}
