package io.github.octagonhull.plot;

import io.github.octagonhull.io.text.Texts;
import io.github.octagonhull.plot.Labels.Outline;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Lays a scene out on a canvas: heading, grid, hulls, points and labels. */
final class MapLayout {
  static final int WIDTH = 1000;
  private static final int TOP = 70;
  private static final int RIGHT = 24;
  private static final int BOTTOM = 34;
  private static final int TITLE_CHARS = 80;

  private final Scene scene;
  private final String title;
  private final Viewport view;

  MapLayout(Scene scene, String title) {
    this.scene = scene;
    this.title = Texts.oneLine(title, TITLE_CHARS);
    int left = scene.isInDegrees() && scene.bounds().getHeight() > 1 ? 48 : 72;
    this.view = new Viewport(scene.bounds(), scene.isInDegrees(), left, TOP, WIDTH - left - RIGHT);
  }

  int height() {
    return (int) view.panel().getMaxY() + BOTTOM;
  }

  Canvas draw(Canvas canvas) {
    Rectangle2D panel = view.panel();
    canvas.fill(new Path2D.Double(new Rectangle2D.Double(0, 0, WIDTH, height())), Palette.PAPER, 1);
    canvas.text(title, panel.getMinX(), 34, new Canvas.Type(18, true, 0, false), Palette.INK);
    canvas.text(
        scene.caption(), panel.getMinX(), 55, new Canvas.Type(12, false, 0, false), Palette.MUTED);
    canvas.fill(new Path2D.Double(panel), Palette.PANEL, 1);
    new Graticule(view, scene.isInDegrees()).draw(canvas);
    canvas.stroke(new Path2D.Double(panel), Palette.GRID, 1);

    List<Outline> outlines = outlines();
    for (Outline outline : outlines) {
      if (outline.hull().shape().getDimension() == 2) {
        canvas.fill(outline.path(), outline.hull().colour(), 0.15);
      }
    }
    List<Point2D> dots = drawPoints(canvas);
    drawEdges(canvas, outlines);
    new Labels(canvas, panel, outlines, dots).draw();
    return canvas;
  }

  private List<Outline> outlines() {
    List<Outline> outlines = new ArrayList<>();
    for (Scene.Hull hull : scene.hulls()) {
      Envelope box = hull.shape().getEnvelopeInternal();
      Rectangle2D bounds = new Rectangle2D.Double();
      bounds.setFrameFromDiagonal(
          view.x(box.getMinX()),
          view.y(box.getMinY()),
          view.x(box.getMaxX()),
          view.y(box.getMaxY()));
      outlines.add(new Outline(hull, view.path(hull.shape()), bounds));
    }
    return outlines;
  }

  /** The more points there are, the smaller and fainter each is. */
  private List<Point2D> drawPoints(Canvas canvas) {
    List<Point2D> drawn = new ArrayList<>();
    double radius = Math.min(2.8, 9 / Math.pow(scene.sample().dots().size(), 0.25));
    for (PointSample.Dot dot : scene.sample().dots()) {
      Point2D at = new Point2D.Double(view.x(scene.xOf(dot)), view.y(dot.y()));
      canvas.dot(at.getX(), at.getY(), radius, scene.colourOf(dot), 0.4 + radius / 5);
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
