package io.github.octagonhull.source;

import io.github.octagonhull.kernel.PointSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** JTS points, read where they lie, that can hand back the whole coordinate of a vertex. */
public interface CoordinateSource extends PointSource {
  Coordinate coordinate(int index);

  static CoordinateSource of(Coordinate[] coordinates) {
    return new CoordinateArraySource(coordinates);
  }

  static CoordinateSource of(CoordinateSequence sequence) {
    if (sequence.getClass() == CoordinateArraySequence.class) {
      // This one class returns its own array, not a copy.
      return new CoordinateArraySource(sequence.toCoordinateArray());
    }
    if (sequence.getClass() == PackedCoordinateSequence.Double.class) {
      return new PackedSource((PackedCoordinateSequence.Double) sequence);
    }
    return new SequenceSource(sequence);
  }

  /** The points of {@link Geometry#getCoordinates}, in that order, the holes' too. */
  static CoordinateSource of(Geometry geometry) {
    if (geometry instanceof LineString line) {
      return of(line.getCoordinateSequence());
    }
    if (geometry instanceof Polygon polygon && polygon.getNumInteriorRing() == 0) {
      return of(polygon.getExteriorRing().getCoordinateSequence());
    }
    if (geometry instanceof MultiPoint points && !points.isEmpty()) {
      return new MultiPointSource(points);
    }
    JoinedSource parts = new JoinedSource();
    parts.add(geometry);
    return parts;
  }
}
