package io.github.octagonhull;

import java.util.Locale;

/**
 * The ways to compute a hull. All are exact and give the same answer; all but {@link #AUTO} are
 * there to be studied and compared. Sections are those of Jean Souviron's paper "Convex hull:
 * Incremental variations on the Akl-Toussaint heuristics".
 */
public enum Algorithm {
  /** The tuned default: O(n log n) at worst, and one pass over the input on ordinary data. */
  AUTO,
  /** Section 3.2: inserts each point outside the box into one array. Quadratic at worst. */
  INCREMENTAL_ARRAY,
  /** Section 3.5: the same on a doubly linked list. Quadratic at worst. */
  INCREMENTAL_LIST,
  /** Section 3.5: one array, searched by dichotomy. Quadratic at worst. */
  INCREMENTAL_BISECT,
  /** Section 3.5: an array for each side of the box. Quadratic at worst. */
  INCREMENTAL_BUFFERS,
  /** Section 3.5, the optimised version: dichotomy and an array a side. Quadratic at worst. */
  INCREMENTAL,
  /** Section 4: one pass and no box. Quadratic at worst. */
  ONLINE,
  /** Section 5: a bucket for each side of the box, sorted and scanned. O(n log n) at worst. */
  BUCKETS,
  /** Jarvis's march, a comparison of section 3.6. Quadratic at worst. */
  GIFT_WRAP,
  /** Graham's scan, a comparison of section 3.6. O(n log n) at worst. */
  GRAHAM,
  /** Eddy's and Bykat's quickhull, a comparison of section 3.6. Quadratic at worst. */
  QUICKHULL,
  /** Andrew's monotone chain, a comparison of section 3.6. O(n log n) at worst. */
  MONOTONE_CHAIN;

  /** Whether some input of n points takes time in proportion to n². */
  public boolean isQuadraticAtWorst() {
    return this != AUTO && this != BUCKETS && this != GRAHAM && this != MONOTONE_CHAIN;
  }

  /**
   * Whether this algorithm can work with a box. The incremental ones and {@link #BUCKETS} grow from
   * one and so refuse {@link Box#NONE}, {@link #ONLINE} takes nothing else, {@link #AUTO} is tied
   * to the octagon, and the four comparisons take any.
   */
  public boolean accepts(Box box) {
    return switch (this) {
      case AUTO -> box == Box.OCTAGON;
      case ONLINE -> box == Box.NONE;
      case GIFT_WRAP, GRAHAM, QUICKHULL, MONOTONE_CHAIN -> true;
      default -> box != Box.NONE;
    };
  }

  /** The name as the command line spells it, such as {@code gift-wrap}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
