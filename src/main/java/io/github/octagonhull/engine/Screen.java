package io.github.octagonhull.engine;

import org.jspecify.annotations.Nullable;

/**
 * What lets a group with many points drop most of them at once. It is replaced whole as the group
 * grows, so any thread may read it without a lock.
 *
 * <p>A group keeps its hull and the hull of what is left without that. These two layers are enough
 * to know the hull without any one corner. A point inside the second can never join either.
 *
 * @param number the group's place in the {@link GroupTotals}, from 1
 * @param box lies inside the second layer
 * @param inner covers only points inside the second layer
 * @param outer covers only points inside the hull, whose records no corner will need
 * @param repeats the layers' vertices, if records return to them, as to traps or stations
 * @param reference a point of the group, from which its longitudes are summed
 */
record Screen(
    int number,
    InnerBox box,
    Interior inner,
    Interior outer,
    @Nullable PlaceIndex repeats,
    double reference) {
  /** Some of the inside of a hull. It may cover too little, and never too much. */
  @FunctionalInterface
  interface Interior {
    Interior NONE = (x, y) -> false;

    boolean covers(double x, double y);

    /** Whether all that is strictly within these bounds is inside the hull. */
    default boolean coversBox(double minX, double maxX, double minY, double maxY) {
      return false;
    }
  }

  /** The same group's screen with one test for all. */
  Screen with(Interior interior) {
    return new Screen(number, InnerBox.NONE, interior, interior, null, reference);
  }
}
