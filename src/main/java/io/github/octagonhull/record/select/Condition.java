package io.github.octagonhull.record.select;

import java.util.ArrayList;
import java.util.List;

/**
 * A filter or a part of one. As in GeoServer it holds or it does not: a comparison with null is
 * false, and so its negation is true. Thread-safe.
 */
interface Condition {
  int TRUE = -2;
  int FALSE = -3;

  boolean holds(FilterRow row);

  /** {@link #TRUE} or {@link #FALSE} whatever the blank cells might hold; else a blank's column. */
  default int withBlanksUnknown(FilterRow row) {
    row.blank = FilterRow.NO_BLANK;
    int result = holds(row) ? TRUE : FALSE;
    return row.blank == FilterRow.NO_BLANK ? result : row.blank;
  }

  /** {@code INCLUDE} and {@code EXCLUDE}. */
  record Fixed(boolean result) implements Condition {
    @Override
    public boolean holds(FilterRow row) {
      return result;
    }
  }

  /** {@code NOT}. */
  record Not(Condition negated) implements Condition {
    @Override
    public boolean holds(FilterRow row) {
      return !negated.holds(row);
    }

    @Override
    public int withBlanksUnknown(FilterRow row) {
      int result = negated.withBlanksUnknown(row);
      return result >= 0 ? result : result == TRUE ? FALSE : TRUE;
    }
  }

  /** {@code IS NULL}. */
  record IsNull(Operand operand) implements Condition {
    @Override
    public boolean holds(FilterRow row) {
      return operand.isNull(row);
    }
  }

  /** {@code AND} and {@code OR}, from left to right until the result is known. */
  final class Junction implements Condition {
    private final boolean decisive;
    private final Condition[] terms;

    private Junction(boolean decisive, List<? extends Condition> parts) {
      List<Condition> flat = new ArrayList<>();
      for (Condition part : parts) {
        if (part instanceof Junction inner && inner.decisive == decisive) {
          flat.addAll(List.of(inner.terms));
        } else {
          flat.add(part);
        }
      }
      this.decisive = decisive;
      this.terms = flat.toArray(new Condition[0]);
    }

    static Condition all(Condition first, Condition second) {
      return new Junction(false, List.of(first, second));
    }

    static Condition any(List<? extends Condition> terms) {
      return new Junction(true, terms);
    }

    @Override
    public boolean holds(FilterRow row) {
      for (Condition term : terms) {
        if (term.holds(row) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    }

    @Override
    public int withBlanksUnknown(FilterRow row) {
      int result = decisive ? FALSE : TRUE;
      for (Condition term : terms) {
        int each = term.withBlanksUnknown(row);
        if (each == (decisive ? TRUE : FALSE)) {
          return each;
        }
        result = result >= 0 ? result : each;
      }
      return result;
    }
  }
}
