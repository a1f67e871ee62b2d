package io.github.octagonhull.bench.speed;

import io.github.octagonhull.kernel.PointFilter;
import io.github.octagonhull.kernel.PointSource;
import io.github.octagonhull.kernel.SampleFilter;
import java.util.ArrayList;
import java.util.List;

/** Watches which indices the filter samples, so that hostile input keeps up with its tuning. */
final class SampleProbe implements PointSource {
  private final List<Integer> sampled = new ArrayList<>();
  private final int size;

  private SampleProbe(int size) {
    this.size = size;
  }

  static List<Integer> sampledIndices(int size) {
    SampleProbe probe = new SampleProbe(size);
    SampleFilter.survivors(probe, 1);
    return probe.sampled;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double x(int index) {
    sampled.add(index);
    return index;
  }

  @Override
  public double y(int index) {
    return 0;
  }

  @Override
  public int screen(PointFilter filter, int from, int to, int[] misses) {
    return 0;
  }
}
