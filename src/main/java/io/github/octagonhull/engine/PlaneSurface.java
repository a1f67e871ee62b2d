package io.github.octagonhull.engine;

import io.github.octagonhull.HullEngine;
import io.github.octagonhull.kernel.ArrayHull;
import io.github.octagonhull.kernel.PointList;
import io.github.octagonhull.kernel.SlabTable;
import io.github.octagonhull.range.CornerShares;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plane of the layer's own coordinates. */
final class PlaneSurface implements HullSurface {
  /** 4 KB of table. A thousand groups of 10,000 points get 1 KB each, and so share a cache. */
  private static final int MOST_SLABS = 256;

  private static final int FEWEST_SLABS = 16;

  private final @Nullable HullEngine engine;

  /** Null stands for the fastest algorithm. */
  PlaneSurface(@Nullable HullEngine engine) {
    this.engine = engine;
  }

  @Override
  public int[] ring(PointArrays points, int from, int to) {
    double[] xs = from == 0 && engine == null ? points.xs : Arrays.copyOfRange(points.xs, from, to);
    double[] ys = from == 0 && engine == null ? points.ys : Arrays.copyOfRange(points.ys, from, to);
    int[] ring = engine == null ? ArrayHull.ring(xs, ys, to - from) : engine.indices(xs, ys);
    for (int i = 0; i < ring.length; i++) {
      ring[i] += from;
    }
    return ring;
  }

  @Override
  public Screen.Interior interior(PointArrays ring, int from, int to, long seen) {
    if (to - from < 3) {
      return Screen.Interior.NONE;
    }
    PointList polygon = new PointList(to - from);
    for (int i = from; i < to; i++) {
      polygon.add(ring.xs[i], ring.ys[i], i);
    }
    int slabs = (int) Math.max(FEWEST_SLABS, Math.min(Math.sqrt((double) seen), MOST_SLABS));
    return new Slabs(SlabTable.inside(polygon, Integer.highestOneBit(slabs)));
  }

  private record Slabs(SlabTable table) implements Screen.Interior {
    @Override
    public boolean covers(double x, double y) {
      return table.covers(x, y);
    }

    /** A convex hull holds the box whose corners it holds. */
    @Override
    public boolean coversBox(double minX, double maxX, double minY, double maxY) {
      return covers(minX, minY) && covers(minX, maxY) && covers(maxX, minY) && covers(maxX, maxY);
    }
  }

  @Override
  public double[] flattened(PointArrays points, int[] indices, double centreX, double centreY) {
    double[] xy = new double[2 * indices.length];
    for (int i = 0; i < indices.length; i++) {
      xy[2 * i] = points.xs[indices[i]] - centreX;
      xy[2 * i + 1] = points.ys[indices[i]] - centreY;
    }
    return xy;
  }

  @Override
  public List<CornerShares.Share> shares(PointArrays layers) {
    return CornerShares.of(layers.xs, layers.ys, layers.size, null);
  }
}
