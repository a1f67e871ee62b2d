package io.github.octagonhull.layer;

import io.github.octagonhull.crs.GlobeToMapDensifier;
import io.github.octagonhull.crs.LonLatProjection;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.sphere.GroundSize;
import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalAccumulator;
import io.github.octagonhull.sphere.SphericalAccumulator.Axes;
import io.github.octagonhull.sphere.SphericalBuffer;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A group that streams its points into a spherical hull. */
final class SphericalGroup extends Group {
  private final Projection projection;
  private final double bufferMetres;
  private final SphericalAccumulator points;

  SphericalGroup(
      GroupKey key,
      RecordIntake intake,
      Projection projection,
      double bufferMetres,
      boolean isNorthFirst) {
    super(key, intake);
    this.projection = projection;
    this.bufferMetres = bufferMetres;
    Axes degrees = isNorthFirst ? Axes.LAT_LON : Axes.LON_LAT;
    points =
        new SphericalAccumulator(
            projection::read, projection instanceof LonLatProjection ? degrees : Axes.PROJECTED);
  }

  @Override
  void keep(double x, double y, boolean startsFeature) {
    points.add(x, y);
  }

  @Override
  void keepAll(Group later) {
    points.merge(((SphericalGroup) later).points);
  }

  /** Whether no hemisphere holds the hull with its buffer. */
  boolean isGlobal() {
    return isGlobal(points.corners());
  }

  private boolean isGlobal(List<Place> corners) {
    return corners.isEmpty()
        || (bufferMetres > 0
            && SphericalBuffer.isGlobal(corners, bufferMetres, projection.ellipsoid()));
  }

  @Override
  Envelope bounds() {
    Envelope bounds = new Envelope();
    double[] xy = points.positions();
    for (int i = 0; i < xy.length; i += 2) {
      bounds.expandToInclude(xy[i], xy[i + 1]);
    }
    return bounds;
  }

  @Override
  FinishedHull finish(HullFinisher finisher) {
    List<Place> corners = points.corners();
    if (isGlobal(corners)) {
      return FinishedHull.GLOBAL;
    }
    corners.forEach(projection::verify);
    List<Place> grown = corners;
    if (bufferMetres > 0) {
      grown = SphericalBuffer.around(corners, bufferMetres, projection.ellipsoid());
      grown.forEach(projection::verify);
    }
    Outline outline = Outline.through(grown);
    Geometry geometry = GlobeToMapDensifier.finely(outline, projection);
    return finisher.cut(
        new FinishedHull(
            corners.size(),
            geometry,
            GroundSize.ofSpherical(outline, projection.ellipsoid()),
            null));
  }
}
