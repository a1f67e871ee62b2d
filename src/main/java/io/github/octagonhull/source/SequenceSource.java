package io.github.octagonhull.source;

import io.github.octagonhull.kernel.InnerPolygon;
import io.github.octagonhull.kernel.SlabTable;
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
  public int screen(InnerPolygon interior, int from, int to, int[] misses) {
    SlabTable slabs = interior.slabs();
    int count = 0;
    for (int i = from; i < to; i++) {
      if (!slabs.covers(sequence.getX(i), sequence.getY(i))) {
        misses[count++] = i;
      }
    }
    return count;
  }
}
