package io.github.octagonhull.layer;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A group's values, of any type. Numbers are compared by value, so that 1 and 1.0 are one group,
 * arrays by content, and null sorts last.
 */
final class GroupKey implements Comparable<GroupKey> {
  private @Nullable Object[] values = {};
  private int hash;

  /** A key that later changes to the list do not reach. */
  static GroupKey copyOf(List<? extends @Nullable Object> values) {
    return new GroupKey().set(values);
  }

  /** Reuses this key for a look-up, which then allocates nothing. Never for a key in a map. */
  GroupKey set(List<? extends @Nullable Object> source) {
    int size = source.size();
    if (values.length != size) {
      values = new Object[size];
    }
    int combined = 0;
    for (int i = 0; i < size; i++) {
      Object value = source.get(i);
      values[i] = value;
      // A large odd factor keeps pairs of small numbers, such as grid cells, from colliding.
      combined = combined * 0x9E3779B1 + hashOf(value);
    }
    hash = combined;
    return this;
  }

  List<@Nullable Object> values() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  List<@Nullable Object> allButLast() {
    return values().subList(0, values.length - 1);
  }

  @Nullable Object first() {
    return values.length == 0 ? null : values[0];
  }

  @Nullable Object last() {
    return values[values.length - 1];
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof GroupKey that) || values.length != that.values.length) {
      return false;
    }
    for (int i = 0; i < values.length; i++) {
      if (!same(values[i], that.values[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int compareTo(GroupKey that) {
    for (int i = 0; i < Math.min(values.length, that.values.length); i++) {
      int order = compare(values[i], that.values[i]);
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(values.length, that.values.length);
  }

  /** The values for a message: on one line, and short. */
  @Override
  public String toString() {
    StringJoiner joined = new StringJoiner("/");
    for (Object value : values) {
      joined.add(textOf(value));
    }
    String text = joined.toString().replaceAll("\\p{Cc}", " ");
    return text.length() > 40 ? text.substring(0, 37) + "..." : text;
  }

  private static int hashOf(@Nullable Object value) {
    if (value instanceof String text) {
      return text.hashCode();
    }
    if (value instanceof Number number) {
      double real = number.doubleValue();
      return real == (int) real ? (int) real : Double.hashCode(real);
    }
    return Arrays.deepHashCode(new Object[] {value});
  }

  private static boolean same(@Nullable Object a, @Nullable Object b) {
    return Objects.deepEquals(a, b)
        || (a instanceof Number first && b instanceof Number second && compare(first, second) == 0);
  }

  @SuppressWarnings("unchecked") // Both values are of one class, which is Comparable.
  private static int compare(@Nullable Object a, @Nullable Object b) {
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
