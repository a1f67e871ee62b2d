package io.github.octagonhull.plot;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** Fits a layer into a panel of the picture without distorting it. */
final class Viewport {
  private static final double LEAST_HEIGHT = 300;
  private static final double MOST_HEIGHT = 760;
  private static final double PADDING = 22;

  /** Vertices closer than this many pixels cannot be told apart. */
  private static final double GRAIN = 0.4;

  private final Rectangle2D panel;
  private final double middleX;
  private final double middleY;
  private final double scaleX;
  private final double scaleY;

  /** The panel takes the height that the layer needs, within limits. */
  Viewport(Envelope bounds, boolean isInDegrees, double left, double top, double width) {
    middleX = (bounds.getMinX() + bounds.getMaxX()) / 2;
    middleY = (bounds.getMinY() + bounds.getMaxY()) / 2;
    // A degree of longitude shrinks towards the poles.
    double squeeze = isInDegrees ? Math.max(0.2, Math.cos(Math.toRadians(middleY))) : 1;
    double span = Math.max(bounds.getWidth() * squeeze, bounds.getHeight());
    // Zoom no further than the doubles around the middle can follow.
    double finest = Math.max(1e-290, 1000 * Math.ulp(Math.abs(middleX) + Math.abs(middleY)));
    double least = Math.max(finest, span == 0 ? 1 : 0);
    double across = Math.max(least, bounds.getWidth() * squeeze);
    double up = Math.max(least, bounds.getHeight());
    scaleY = Math.min((width - 2 * PADDING) / across, (MOST_HEIGHT - 2 * PADDING) / up);
    scaleX = scaleY * squeeze;
    double height = Math.max(LEAST_HEIGHT, Math.rint(up * scaleY + 2 * PADDING));
    panel = new Rectangle2D.Double(left, top, width, height);
  }

  Rectangle2D panel() {
    return panel;
  }

  /** The part of the layer's plane that the panel shows. */
  Envelope shown() {
    Envelope shown = new Envelope(middleX, middleX, middleY, middleY);
    shown.expandBy(panel.getWidth() / 2 / scaleX, panel.getHeight() / 2 / scaleY);
    return shown;
  }

  double x(double layerX) {
    return panel.getCenterX() + (layerX - middleX) * scaleX;
  }

  double y(double layerY) {
    return panel.getCenterY() - (layerY - middleY) * scaleY;
  }

  /** The rings and lines of a geometry. A point has none. */
  Path2D path(Geometry geometry) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Object component : LinearComponentExtracter.getLines(geometry)) {
      CoordinateSequence points = ((LineString) component).getCoordinateSequence();
      for (int i = 0; i < points.size(); i++) {
        double x = x(points.getX(i));
        double y = y(points.getY(i));
        if (i == 0) {
          path.moveTo(x, y);
        } else if (i == points.size() - 1 || path.getCurrentPoint().distance(x, y) > GRAIN) {
          path.lineTo(x, y);
        }
      }
    }
    return path;
  }
}
