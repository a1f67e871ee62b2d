package io.github.octagonhull.kernel;

import org.jspecify.annotations.Nullable;

/** What a source's loop asks of each point. For one thread. */
public final class PointFilter {
  private final @Nullable SlabTable slabs;
  private final Candidates earlier;

  PointFilter(@Nullable SlabTable slabs, Candidates earlier) {
    this.slabs = slabs;
    this.earlier = earlier;
  }

  /** Whether the point is surely no vertex. Never true of NaN or an infinity. */
  public boolean drops(double x, double y) {
    return (slabs != null && slabs.covers(x, y)) || earlier.isRepeat(x, y);
  }
}
