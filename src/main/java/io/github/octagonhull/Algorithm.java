package io.github.octagonhull;

/** The ways to compute a hull. All give the same answer. */
public enum Algorithm {
  /** The tuned default: O(n log n) at worst, and one pass over the input on ordinary data. */
  AUTO
}
