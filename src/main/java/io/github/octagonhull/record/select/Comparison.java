package io.github.octagonhull.record.select;

import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.select.Operand.Kind;
import io.github.octagonhull.record.select.Operand.Literal;
import org.jspecify.annotations.Nullable;

/**
 * {@code = < <= > >=}. Where one side is a number, a time or a truth, the other is read as one. Two
 * texts are compared as times or numbers if both are such, and else letter by letter; but a text in
 * quotes equals only itself or the same time, so that '007' is not '7'.
 */
final class Comparison implements Condition {
  /** The outcomes, as bits. A comparison holds for a set of them. */
  static final int LESS = 1;

  static final int EQUAL = 2;
  static final int GREATER = 4;

  private static final int UNORDERED = 0;

  /** Below this, whole numbers that differ are different doubles. */
  private static final double EXACT_LIMIT = 0x1p53;

  private final Operand left;
  private final Operand right;
  private final int outcomes;

  /** Null if only the values can tell. */
  private final @Nullable Kind kind;

  private Comparison(Operand left, int outcomes, Operand right, @Nullable Kind kind) {
    this.left = left;
    this.outcomes = outcomes;
    this.right = right;
    this.kind = kind;
  }

  static Comparison of(Operand left, int outcomes, Operand right) {
    if (left instanceof Literal && !(right instanceof Literal)) {
      int mirrored = (outcomes & EQUAL) | (outcomes & LESS) << 2 | (outcomes & GREATER) >> 2;
      return of(right, mirrored, left);
    }
    Kind kind = kindOf(left, outcomes, right);
    if (kind != null && right instanceof Literal literal && !isOf(kind, literal)) {
      throw new UsageException(
          Option.WHERE
              + ": "
              + Texts.quoted(Texts.of(literal.constant()))
              + switch (kind) {
                case TIME -> " is compared with a date; write one like 2021-01-31";
                case TRUTH -> " is compared with a truth; write TRUE or FALSE";
                default -> " is compared with a number, but is none";
              });
    }
    return new Comparison(left, outcomes, right, kind);
  }

  private static @Nullable Kind kindOf(Operand left, int outcomes, Operand right) {
    // A number may stand for a time or a truth, as 20210131 and 1 do.
    if (left.kind() != Kind.TEXT && (left.kind() != Kind.NUMBER || right.kind() == Kind.TEXT)) {
      return left.kind();
    }
    if (right.kind() != Kind.TEXT) {
      return right.kind();
    }
    if (!(right instanceof Literal literal)) {
      return null;
    }
    if (isOf(Kind.NUMBER, literal)) {
      return outcomes == EQUAL && left instanceof Operand.Column ? Kind.TEXT : null;
    }
    TimeReading time = literal.asTime();
    if (time == null || time.earliest() != time.latest()) {
      return Kind.TEXT;
    }
    if (outcomes != EQUAL) {
      return Kind.TIME;
    }
    return time.isMoment() ? null : Kind.TEXT;
  }

  private static boolean isOf(Kind kind, Literal literal) {
    return switch (kind) {
      case NUMBER -> !Double.isNaN(literal.asNumber());
      case TIME -> literal.asTime() != null && literal.asTime().isMoment();
      case TRUTH -> CellValues.truth(literal.constant()) != null;
      case TEXT -> true;
    };
  }

  /** What the sides are compared as, or null if that depends on the record. */
  @Nullable Kind kind() {
    return kind;
  }

  @Override
  public boolean holds(FilterRow row) {
    int outcome = kind == Kind.NUMBER ? asNumbers(row) : asOthers(row);
    return (outcome & outcomes) != 0;
  }

  private int asNumbers(FilterRow row) {
    double a = left.number(row);
    double b = right.number(row);
    if (a == b && Math.abs(a) >= EXACT_LIMIT && Double.isFinite(a)) {
      return ofSign(
          CellValues.exact(left.value(row)).compareTo(CellValues.exact(right.value(row))));
    }
    return order(a, b, row);
  }

  private int asOthers(FilterRow row) {
    if (kind == Kind.TIME) {
      return asTimes(left.time(row), right.time(row), row);
    }
    Object a = left.value(row);
    Object b = right.value(row);
    if (a == null || b == null) {
      return withNull(row);
    }
    if (kind == Kind.TRUTH) {
      return order(
          CellValues.number(CellValues.truth(a)), CellValues.number(CellValues.truth(b)), row);
    }
    if (kind == null) {
      if (!Double.isNaN(left.number(row) + right.number(row))) {
        return asNumbers(row);
      }
      TimeReading from = left.time(row);
      TimeReading to = from == null ? null : right.time(row);
      if (to != null) {
        return asTimes(from, to, row);
      }
    }
    return ofSign(Texts.of(a).compareTo(Texts.of(b)));
  }

  /** A month, or a date in either order, is compared if all its days give the same answer. */
  private int asTimes(@Nullable TimeReading a, @Nullable TimeReading b, FilterRow row) {
    if (a != null && b != null) {
      int possible = a.outcomesAgainst(b);
      if ((possible & outcomes) == 0 || (possible & ~outcomes) == 0) {
        return possible;
      }
    }
    if (a == null && left instanceof Operand.Column field) {
      row.checkDottedDate(field.column());
    }
    if (a == null || (b != null && !a.isMoment())) {
      left.blame(row);
    }
    if (b == null || (a != null && !b.isMoment())) {
      right.blame(row);
    }
    return withNull(row);
  }

  private int order(double a, double b, FilterRow row) {
    // Without a branch on the outcome, which in real data is a coin toss.
    int outcome = (a < b ? LESS : 0) | (a == b ? EQUAL : 0) | (a > b ? GREATER : 0);
    if (outcome != UNORDERED) {
      return outcome;
    }
    if (Double.isNaN(a)) {
      left.blame(row);
    }
    if (Double.isNaN(b)) {
      right.blame(row);
    }
    return withNull(row);
  }

  /** In GeoServer two nulls are equal, and have no order. */
  private int withNull(FilterRow row) {
    return outcomes == EQUAL && right.isNull(row) && left.isNull(row) ? EQUAL : UNORDERED;
  }

  private static int ofSign(int sign) {
    return 1 << (Integer.signum(sign) + 1);
  }
}
