package io.github.octagonhull.source;

import io.github.octagonhull.kernel.PointFilter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;

/** The points of any coordinate sequence, read through its accessors. */
final class SequenceSource implements CoordinateSource {
  private final CoordinateSequence sequence;

  SequenceSource(CoordinateSequence sequence) {
    this.sequence = sequence;
  }

  @Override
  public int size() {
    return sequence.size();
  }

  @Override
  public double x(int index) {
    return sequence.getX(index);
  }

  @Override
  public double y(int index) {
    return sequence.getY(index);
  }

  @Override
  public Coordinate coordinate(int index) {
    return sequence.getCoordinate(index);
  }

  @Override
  public int screen(PointFilter filter, int from, int to, int[] misses) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (!filter.drops(sequence.getX(i), sequence.getY(i))) {
        misses[count++] = i;
      }
    }
    return count;
  }
}
