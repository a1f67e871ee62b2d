package io.github.octagonhull.source;

import io.github.octagonhull.kernel.PointFilter;
import io.github.octagonhull.kernel.PointList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Point;

/** The points of a {@code MultiPoint} that is not empty. */
final class MultiPointSource implements CoordinateSource {
  private final MultiPoint points;

  /** Stands in for each empty member, since repeating the first point changes no hull. */
  private final CoordinateSequence first;

  MultiPointSource(MultiPoint points) {
    this.points = points;
    int index = 0;
    while (points.getGeometryN(index).isEmpty()) {
      index++;
    }
    first = ((Point) points.getGeometryN(index)).getCoordinateSequence();
  }

  @Override
  public int size() {
    return points.getNumGeometries();
  }

  @Override
  public double x(int index) {
    return member(index).getX(0);
  }

  @Override
  public double y(int index) {
    return member(index).getY(0);
  }

  @Override
  public Coordinate coordinate(int index) {
    return member(index).getCoordinate(0);
  }

  @Override
  public int screen(PointFilter filter, int from, int to, int[] misses) {
    int count = 0;
    for (int i = from; i < to; i++) {
      CoordinateSequence point = member(i);
      if (!filter.drops(point.getX(0), point.getY(0))) {
        misses[count++] = i;
      }
    }
    return count;
  }

  @Override
  public PointList toList() {
    PointList list = new PointList(size());
    for (int i = 0; i < size(); i++) {
      CoordinateSequence point = member(i);
      list.addFinite(point.getX(0), point.getY(0), i);
    }
    return list;
  }

  private CoordinateSequence member(int index) {
    CoordinateSequence member = ((Point) points.getGeometryN(index)).getCoordinateSequence();
    return member.size() == 0 ? first : member;
  }
}
