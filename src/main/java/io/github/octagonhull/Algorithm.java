package io.github.octagonhull;

import io.github.octagonhull.algorithm.BucketHull;
import io.github.octagonhull.algorithm.GiftWrap;
import io.github.octagonhull.algorithm.GrahamScan;
import io.github.octagonhull.algorithm.IncrementalArrayHull;
import io.github.octagonhull.algorithm.IncrementalBisectHull;
import io.github.octagonhull.algorithm.IncrementalBuffersHull;
import io.github.octagonhull.algorithm.IncrementalHull;
import io.github.octagonhull.algorithm.IncrementalListHull;
import io.github.octagonhull.algorithm.MonotoneChain;
import io.github.octagonhull.algorithm.OnlineHull;
import io.github.octagonhull.algorithm.Quickhull;
import java.util.Locale;

/**
 * The ways to compute a hull. All are exact and give the same answer. Use {@link #AUTO} for real
 * work, and the others for study. The sections are those of Jean Souviron's paper "Convex hull:
 * Incremental variations on the Akl-Toussaint heuristics".
 */
public enum Algorithm {
  /** The tuned default: O(n log n) at worst, and one pass over the input on ordinary data. */
  AUTO,
  /** Section 3.2: inserts each point outside the box into one array. Quadratic at worst. */
  INCREMENTAL_ARRAY,
  /** Section 3.5: the same on a doubly linked list. Quadratic at worst. */
  INCREMENTAL_LIST,
  /** Section 3.5: one array, with a binary search. Quadratic at worst. */
  INCREMENTAL_BISECT,
  /** Section 3.5: an array for each side of the box. Quadratic at worst. */
  INCREMENTAL_BUFFERS,
  /**
   * Section 3.5, the optimised version: a binary search in an array for each side. Quadratic at
   * worst.
   */
  INCREMENTAL,
  /** Section 4: one pass and no box. Quadratic at worst. */
  ONLINE,
  /** Section 5: a bucket for each side of the box, sorted and scanned. O(n log n) at worst. */
  BUCKETS,
  /** Jarvis's march, which section 3.6 compares with. Quadratic at worst. */
  GIFT_WRAP,
  /** Graham's scan, which section 3.6 compares with. O(n log n) at worst. */
  GRAHAM,
  /** Eddy's and Bykat's quickhull, which section 3.6 compares with. Quadratic at worst. */
  QUICKHULL,
  /** Andrew's monotone chain, which section 3.6 compares with. O(n log n) at worst. */
  MONOTONE_CHAIN;

  /** Whether some input of n points takes time in proportion to n². */
  public boolean isQuadraticAtWorst() {
    return this != AUTO && this != BUCKETS && this != GRAHAM && this != MONOTONE_CHAIN;
  }

  /**
   * Whether this algorithm can work with a box. The incremental algorithms and {@link #BUCKETS}
   * start from a box, so they refuse {@link Box#NONE}. {@link #ONLINE} accepts only {@link
   * Box#NONE}, and {@link #AUTO} only the octagon. The four classic algorithms accept any.
   */
  public boolean accepts(Box box) {
    return switch (this) {
      case AUTO -> box == Box.OCTAGON;
      case ONLINE -> box == Box.NONE;
      case GIFT_WRAP, GRAHAM, QUICKHULL, MONOTONE_CHAIN -> true;
      default -> box != Box.NONE;
    };
  }

  /** The hull of at least one point, all finite, with a box that this algorithm accepts. */
  int[] ring(double[] x, double[] y, Box box, boolean farthestTriangle) {
    return switch (this) {
      case INCREMENTAL_ARRAY -> IncrementalArrayHull.of(box.around(x, y));
      case INCREMENTAL_LIST -> IncrementalListHull.of(box.around(x, y));
      case INCREMENTAL_BISECT -> IncrementalBisectHull.of(box.around(x, y));
      case INCREMENTAL_BUFFERS -> IncrementalBuffersHull.of(box.around(x, y));
      case INCREMENTAL -> IncrementalHull.of(box.around(x, y));
      case ONLINE -> OnlineHull.of(x, y);
      case AUTO, BUCKETS -> BucketHull.of(box.around(x, y), farthestTriangle);
      case GIFT_WRAP -> box.behind(GiftWrap::of, x, y);
      case GRAHAM -> box.behind(GrahamScan::of, x, y);
      case QUICKHULL -> box.behind(Quickhull::of, x, y);
      case MONOTONE_CHAIN -> box.behind(MonotoneChain::of, x, y);
    };
  }

  /** The name as the command line spells it, such as {@code gift-wrap}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
