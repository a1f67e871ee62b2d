package io.github.octagonhull.record;

import io.github.octagonhull.layer.Diagnostic;

/**
 * A fault that a reader finds in single records. The reader only marks them: the engine counts
 * those that the user has chosen, and words one diagnostic, which is the same for every format.
 *
 * @param what follows "skipped 3 records" or "kept 3 records", as "without usable coordinates" does
 * @param advice what to do, or nothing
 * @param spoilsCells whether the record's cells may be in the wrong columns, so that it is counted
 *     whatever a filter would say of them
 */
public record RowDoubt(Diagnostic.Kind kind, String what, String advice, boolean spoilsCells) {
  /** What the engine takes any record without a usable point for, unless it is marked otherwise. */
  public static final RowDoubt NO_LOCATION =
      new RowDoubt(Diagnostic.Kind.NO_LOCATION, "without usable coordinates", "", false);
}
