package io.github.octagonhull.plot;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The coordinates of a web map. Base maps are in Web Mercator, so it is WGS84 degrees where that
 * can show any of the hulls. Otherwise it is the layer's own plane, moved and scaled to a handy
 * size.
 *
 * @param unit how many of the content's units one of the page's is
 */
record WebMapFrame(PlotContent content, boolean isMercator, Coordinate origin, double unit) {
  private static final Envelope MERCATOR = new Envelope(-540, 540, -85, 85);
  private static final Envelope GLOBE = new Envelope(-540, 540, -90, 90);

  /** The size of a layer in its own plane, in the page's units. */
  private static final double PLANE_SIZE = 100;

  static WebMapFrame of(PlotContent content) {
    try {
      PlotContent degrees = content.crs().isKnown() ? inWgs84(content) : null;
      if (degrees != null && suitsMercator(degrees)) {
        PlotContent narrow = CutMeridian.narrowest(degrees);
        double middle = narrow.bounds().centre().x;
        // The page's script moves each point to the side of the world where its hull is.
        PlotContent whole =
            narrow.moved(
                hull -> CutMeridian.rejoined(hull, middle), PointTransform.NONE, Crs.wgs84());
        return new WebMapFrame(whole, true, new Coordinate(0, 0), 1);
      }
      return plane(CutMeridian.narrowest(content));
    } catch (DataException noWayToTheGlobe) {
      return plane(content);
    }
  }

  private static boolean suitsMercator(PlotContent degrees) {
    Envelope bounds = degrees.bounds();
    return MERCATOR.covers(bounds)
        || (GLOBE.covers(bounds)
            && degrees.hulls().stream()
                .anyMatch(hull -> MERCATOR.covers(hull.shape().getEnvelopeInternal())));
  }

  /** Whether some of the content lies nearer to a pole than the map reaches. */
  boolean isCutOff() {
    return isMercator && !MERCATOR.covers(content.bounds());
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
    PointTransform transform = LayerCrs.of(crs).transformTo(Crs.wgs84(), warning -> {});
    PointTransform wrapped =
        (xy, count) -> {
          transform.apply(xy, count);
          for (int i = 0; i < 2 * count; i += 2) {
            xy[i] = Math.IEEEremainder(xy[i], 360);
          }
        };
    return content.moved(crs.toWgs84(warning -> {}), wrapped, Crs.wgs84());
  }

  /** The land around the hulls, for a map in a plane. */
  Geometry land() {
    Envelope window = content.bounds();
    window.expandBy(PLANE_SIZE * unit * (content.crs().isInDegrees() ? 0.2 : 1));
    return Coastlines.within(window, content.crs());
  }

  double x(double contentX) {
    return (contentX - origin.x) / unit;
  }

  double y(double contentY) {
    return (contentY - origin.y) / unit;
  }
}
