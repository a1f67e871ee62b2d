package io.github.octagonhull.plot;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.plot.HullLabels.Outline;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Lays a plot out on a canvas: heading, land, grid, hulls, points and labels. */
final class PictureLayout {
  static final int WIDTH = 1000;
  private static final int TOP = 70;
  private static final int RIGHT = 24;
  private static final int BOTTOM = 34;
  private static final int TITLE_CHARS = 80;

  private final PlotContent content;
  private final String title;
  private final boolean isInDegrees;
  private final Viewport view;

  PictureLayout(PlotContent content, String title) {
    this.content = content;
    this.title = Texts.oneLine(title, TITLE_CHARS);
    this.isInDegrees = content.crs().isInDegrees();
    Envelope bounds = content.bounds();
    int left = isInDegrees && bounds.getHeight() > 1 ? 48 : 72;
    this.view = new Viewport(bounds, isInDegrees, left, TOP, WIDTH - left - RIGHT);
  }

  int height() {
    return (int) view.panel().getMaxY() + BOTTOM;
  }

  Canvas draw(Canvas canvas) {
    Rectangle2D panel = view.panel();
    canvas.fill(new Path2D.Double(new Rectangle2D.Double(0, 0, WIDTH, height())), Palette.PAPER, 1);
    canvas.text(title, panel.getMinX(), 34, new Canvas.Type(18, true, 0, false), Palette.INK);
    canvas.text(
        content.caption(),
        panel.getMinX(),
        55,
        new Canvas.Type(12, false, 0, false),
        Palette.MUTED);
    drawBackground(canvas);
    new Graticule(view, isInDegrees).draw(canvas);
    canvas.stroke(new Path2D.Double(panel), Palette.GRID, 1);

    List<Outline> outlines = outlines();
    for (Outline outline : outlines) {
      if (outline.hull().shape().getDimension() == 2) {
        canvas.fill(outline.path(), outline.hull().colour(), 0.15);
      }
    }
    List<Point2D> dots = drawPoints(canvas);
    drawEdges(canvas, outlines);
    new HullLabels(canvas, panel, outlines, dots).draw();
    return canvas;
  }

  private void drawBackground(Canvas canvas) {
    Rectangle2D panel = view.panel();
    Geometry land = Coastlines.within(view.shown(), content.crs());
    canvas.fill(new Path2D.Double(panel), land.isEmpty() ? Palette.PANEL : Palette.SEA, 1);
    if (!land.isEmpty()) {
      Path2D coast = view.path(land);
      canvas.fill(coast, Palette.LAND, 1);
      canvas.stroke(coast, Palette.COAST, 0.5);
      canvas.text(
          Coastlines.CREDIT,
          panel.getMaxX(),
          55,
          new Canvas.Type(10, false, 1, false),
          Palette.MUTED);
    }
  }

  private List<Outline> outlines() {
    List<Outline> outlines = new ArrayList<>();
    for (PlotContent.Hull hull : content.hulls()) {
      Geometry shape = hull.shape();
      if (!shape.isEmpty()) {
        Geometry largest = shape.getGeometryN(0);
        for (int i = 1; i < shape.getNumGeometries(); i++) {
          Geometry part = shape.getGeometryN(i);
          largest =
              part.getEnvelopeInternal().getDiameter() > largest.getEnvelopeInternal().getDiameter()
                  ? part
                  : largest;
        }
        outlines.add(new Outline(hull, view.path(shape), boundsOf(shape), boundsOf(largest)));
      }
    }
    return outlines;
  }

  private Rectangle2D boundsOf(Geometry shape) {
    Envelope box = shape.getEnvelopeInternal();
    Rectangle2D bounds = new Rectangle2D.Double();
    bounds.setFrameFromDiagonal(
        view.x(box.getMinX()), view.y(box.getMinY()), view.x(box.getMaxX()), view.y(box.getMaxY()));
    return bounds;
  }

  /** The more points there are, the smaller and fainter each is. */
  private List<Point2D> drawPoints(Canvas canvas) {
    List<Point2D> drawn = new ArrayList<>();
    double radius = Math.min(2.8, 9 / Math.pow(content.dots().size(), 0.25));
    for (PlotContent.Mark dot : content.dots()) {
      Point2D at = new Point2D.Double(view.x(dot.x()), view.y(dot.y()));
      canvas.dot(at.getX(), at.getY(), radius, Palette.colour(dot.owner()), 0.4 + radius / 5);
      drawn.add(at);
    }
    return drawn;
  }

  private static void drawEdges(Canvas canvas, List<Outline> outlines) {
    double width = outlines.size() <= 50 ? 1.3 : 0.7;
    for (Outline outline : outlines) {
      Rectangle2D bounds = outline.bounds();
      if (bounds.getWidth() + bounds.getHeight() < 2) {
        canvas.dot(
            bounds.getCenterX(), bounds.getCenterY(), 2.4 * width, outline.hull().colour(), 1);
      } else {
        canvas.stroke(outline.path(), outline.hull().colour(), width);
      }
    }
  }
}
