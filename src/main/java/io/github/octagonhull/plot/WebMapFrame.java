package io.github.octagonhull.plot;

import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.LayerInternals;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The coordinates of a web map. Base maps are in Web Mercator, so it is WGS84 degrees where that
 * can show the layer. Otherwise it is the layer's own plane, moved and scaled to a handy size.
 *
 * @param unit how many of the content's units one of the page's is
 */
record WebMapFrame(PlotContent content, boolean isMercator, Coordinate origin, double unit) {
  private static final Envelope MERCATOR = new Envelope(-540, 540, -85, 85);

  /** The size of a layer in its own plane, in the page's units. */
  private static final double PLANE_SIZE = 100;

  static WebMapFrame of(PlotContent content) {
    try {
      PlotContent degrees = content.crs().isKnown() ? inWgs84(content) : null;
      if (degrees != null && MERCATOR.covers(degrees.bounds())) {
        return new WebMapFrame(CutMeridian.narrowest(degrees), true, new Coordinate(0, 0), 1);
      }
      return plane(CutMeridian.narrowest(content));
    } catch (DataException noWayToTheGlobe) {
      return plane(content);
    }
  }

  private static WebMapFrame plane(PlotContent content) {
    Envelope bounds = content.bounds();
    double unit = Math.max(bounds.getWidth(), bounds.getHeight()) / PLANE_SIZE;
    return new WebMapFrame(content, false, bounds.centre(), unit > 0 ? unit : 1);
  }

  private static PlotContent inWgs84(PlotContent content) {
    Crs crs = content.crs();
    if (crs.isSameAs(Crs.wgs84())) {
      return content;
    }
    PointTransform transform = LayerInternals.transformTo(crs, Crs.wgs84(), warning -> {});
    PointTransform wrapped =
        (xy, count) -> {
          transform.apply(xy, count);
          for (int i = 0; i < 2 * count; i += 2) {
            xy[i] = Math.IEEEremainder(xy[i], 360);
          }
        };
    return content.moved(crs.toWgs84(warning -> {}), wrapped, Crs.wgs84());
  }

  /** The world, with its edge away from the hulls; in a plane, the land around them. */
  Geometry land() {
    Envelope window = content.bounds();
    if (isMercator) {
      boolean clearOfEdge = window.getMinX() > -150 && window.getMaxX() < 150;
      double middle = clearOfEdge || window.getWidth() > 240 ? 0 : Math.rint(window.centre().x);
      window.expandToInclude(new Envelope(middle - 180, middle + 180, -85, 85));
    } else {
      window.expandBy(PLANE_SIZE * unit * (content.crs().isInDegrees() ? 0.2 : 1));
    }
    return Coastlines.within(window, content.crs());
  }

  double x(double contentX) {
    return (contentX - origin.x) / unit;
  }

  double y(double contentY) {
    return (contentY - origin.y) / unit;
  }
}
