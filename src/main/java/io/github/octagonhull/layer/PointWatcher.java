package io.github.octagonhull.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees the points that reach the groups, chosen and projected: to draw a sample of them, say. */
@FunctionalInterface
public interface PointWatcher {
  /** A point of the group with this key, in the hulls' system. */
  void see(List<@Nullable Object> key, double x, double y);
}
