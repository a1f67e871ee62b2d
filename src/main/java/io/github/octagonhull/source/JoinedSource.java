package io.github.octagonhull.source;

import io.github.octagonhull.kernel.Candidates;
import io.github.octagonhull.kernel.PointFilter;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;

/** The points of many coordinate sequences, numbered straight through. */
public final class JoinedSource implements CoordinateSource {
  private CoordinateSequence[] parts = new CoordinateSequence[4];

  /** The index of each part's first point, and then the total. No part is empty. */
  private int[] starts = new int[5];

  private int partCount;

  public void add(Geometry geometry) {
    GeometrySequences.forEach(geometry, this::add);
  }

  private void add(CoordinateSequence part) {
    if (part.size() == 0) {
      return;
    }
    if (partCount == parts.length) {
      parts = Arrays.copyOf(parts, 2 * partCount);
      starts = Arrays.copyOf(starts, 2 * partCount + 1);
    }
    if (part.size() > Integer.MAX_VALUE - size()) {
      throw new IllegalArgumentException("More than 2^31 - 1 points: use a HullAccumulator");
    }
    parts[partCount] = part;
    starts[partCount + 1] = size() + part.size();
    partCount++;
  }

  @Override
  public int size() {
    return starts[partCount];
  }

  @Override
  public double x(int index) {
    int part = partOf(index);
    return parts[part].getX(index - starts[part]);
  }

  @Override
  public double y(int index) {
    int part = partOf(index);
    return parts[part].getY(index - starts[part]);
  }

  @Override
  public Coordinate coordinate(int index) {
    int part = partOf(index);
    return parts[part].getCoordinate(index - starts[part]);
  }

  @Override
  public int screen(PointFilter filter, int from, int to, int[] misses) {
    int count = 0;
    for (int part = partOf(from); starts[part] < to; part++) {
      CoordinateSequence sequence = parts[part];
      int start = starts[part];
      int end = Math.min(to, starts[part + 1]) - start;
      for (int i = Math.max(0, from - start); i < end; i++) {
        if (!filter.drops(sequence.getX(i), sequence.getY(i))) {
          misses[count++] = start + i;
        }
      }
    }
    return count;
  }

  @Override
  public void append(int[] indices, int count, Candidates points) {
    int part = count == 0 ? 0 : partOf(indices[0]);
    for (int i = 0; i < count; i++) {
      int index = indices[i];
      while (starts[part + 1] <= index) {
        part++;
      }
      int within = index - starts[part];
      points.offerFinite(parts[part].getX(within), parts[part].getY(within), index);
    }
  }

  @Override
  public void copyAll(double[] x, double[] y) {
    for (int part = 0, at = 0; part < partCount; part++) {
      CoordinateSequence sequence = parts[part];
      for (int i = 0; i < sequence.size(); i++, at++) {
        x[at] = sequence.getX(i);
        y[at] = sequence.getY(i);
      }
    }
  }

  private int partOf(int index) {
    int found = Arrays.binarySearch(starts, 0, partCount, index);
    return found >= 0 ? found : -found - 2;
  }
}
