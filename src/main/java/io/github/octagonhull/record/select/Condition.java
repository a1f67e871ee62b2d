package io.github.octagonhull.record.select;

import java.util.ArrayList;
import java.util.List;

/**
 * A filter or a part of one. As in GeoServer it holds or it does not: a comparison with null is
 * false, and so its negation is true. Thread-safe.
 */
interface Condition {
  boolean holds(FilterRow row);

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
  }
}
