package io.github.octagonhull.record.select;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.select.Operand.Kind;
import io.github.octagonhull.record.select.Operand.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code IN}: equality with any of a list, whose constants are looked up and not gone through. */
final class InList implements Condition {
  /** Larger numbers are left to {@link Comparison}, which tells them apart by all their digits. */
  private static final double LOOKED_UP_BELOW = 1e15;

  private final Operand operand;
  private final double[] numbers;
  private final Set<String> texts = new HashSet<>();
  private final Condition others;

  InList(Operand operand, List<Operand> list) {
    double[] found = new double[list.size()];
    int count = 0;
    List<Comparison> rest = new ArrayList<>();
    for (Operand item : list) {
      Comparison equal = Comparison.of(operand, Comparison.EQUAL, item);
      if (item instanceof Literal literal && equal.kind() == Kind.TEXT) {
        texts.add(Texts.of(literal.constant()));
      } else if (item instanceof Literal literal
          && equal.kind() == Kind.NUMBER
          && Math.abs(literal.asNumber()) < LOOKED_UP_BELOW) {
        found[count++] = withoutMinusZero(literal.asNumber());
      } else {
        rest.add(equal);
      }
    }
    this.operand = operand;
    this.numbers = Arrays.copyOf(found, count);
    this.others = Junction.any(rest);
    Arrays.sort(numbers);
  }

  @Override
  public boolean holds(FilterRow row) {
    if (!texts.isEmpty()) {
      Object value = operand.value(row);
      if (value != null && texts.contains(Texts.of(value))) {
        return true;
      }
    }
    if (numbers.length > 0) {
      double number = operand.number(row);
      if (Double.isNaN(number)) {
        operand.blame(row);
      } else if (Arrays.binarySearch(numbers, withoutMinusZero(number)) >= 0) {
        return true;
      }
    }
    return others.holds(row);
  }

  private static double withoutMinusZero(double number) {
    return number + 0.0;
  }
}
