package io.github.octagonhull.plot;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.plot.HullLabels.Outline;
import io.github.octagonhull.plot.PlotContent.Mark;
import io.github.octagonhull.record.Field;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Lays a picture out: heading, land, grid, hulls, points, labels, scale bar and legend. */
final class PictureLayout {
  static final int WIDTH = 1000;
  private static final int RIGHT = 24;
  private static final int TITLE_CHARS = 300;
  private static final int TITLE_LINE = 24;
  private static final Canvas.Type TITLE = new Canvas.Type(18, true, 0, false);

  /** So many groups that share a site are drawn as rings around each other. */
  private static final int MOST_RINGS = 3;

  private final PlotContent content;
  private final Symbology symbols;
  private final List<Symbology.Section> legend = new ArrayList<>();
  private final List<String> title;
  private final Viewport view;
  private final Canvas canvas;

  PictureLayout(PlotContent content, PlotLayer layer, IntFunction<Canvas> canvasOfHeight) {
    this.content = content;
    symbols = new Symbology(content.hulls());
    List<Field> keys = layer.hulls().fields().subList(0, layer.keyFields());
    legend.addAll(symbols.keyLegend(String.join(" · ", keys.stream().map(Field::name).toList())));
    legend.addAll(symbols.legend());
    boolean isInDegrees = content.crs().isInDegrees();
    Envelope bounds = content.bounds();
    int left = isInDegrees && bounds.getHeight() > 1 ? 48 : 72;
    int width = WIDTH - left - RIGHT;
    // The height depends on the text, which only a canvas can measure.
    Canvas draft = canvasOfHeight.apply(1);
    title = wrapped(Texts.oneLine(layer.title(), TITLE_CHARS), draft, width);
    view = new Viewport(bounds, isInDegrees, left, 46 + TITLE_LINE * title.size(), width);
    canvas = canvasOfHeight.apply((int) Legend.draw(draft, legend, view.panel(), footer()) + 18);
  }

  /** Lines end at a space where there is one. */
  private static List<String> wrapped(String text, Canvas ruler, double width) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int end = rest.length();
      while (ruler.width(rest.substring(0, end), TITLE) > width) {
        int space = rest.lastIndexOf(' ', end - 1);
        end = space > 0 ? space : rest.offsetByCodePoints(end, -1);
      }
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }

  /** The baseline of the scale bar, which needs a known system, or else of the grid's numbers. */
  private double footer() {
    return view.panel().getMaxY() + (content.crs().isKnown() ? 42 : 16);
  }

  Canvas draw() {
    Rectangle2D panel = view.panel();
    for (int i = 0; i < title.size(); i++) {
      canvas.text(title.get(i), panel.getMinX(), 34 + TITLE_LINE * i, TITLE, Palette.INK);
    }
    canvas.text(
        content.caption(), panel.getMinX(), panel.getMinY() - 15, Legend.TYPE, Palette.MUTED);
    drawBackground();
    new Graticule(view, content.crs().isInDegrees()).draw(canvas);
    canvas.stroke(new Path2D.Double(panel), Palette.GRID, 1);

    List<Outline> outlines = outlines();
    double opacity = symbols.fillOpacity(content.hulls());
    for (Outline outline : outlines) {
      if (outline.hull().shape().getDimension() == 2) {
        canvas.fill(outline.path(), outline.symbol().colour(), opacity * outline.symbol().weight());
      }
    }
    List<Point2D> dots = drawPoints();
    drawEdges(outlines);
    new HullLabels(canvas, panel, outlines, dots).draw();
    ScaleBar.of(view, content.crs()).draw(canvas, panel.getMinX(), footer());
    Legend.draw(canvas, legend, panel, footer());
    return canvas;
  }

  private void drawBackground() {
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
          footer(),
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
        outlines.add(
            new Outline(
                hull, symbols.of(hull), view.path(shape), boundsOf(shape), boundsOf(largest)));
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
  private List<Point2D> drawPoints() {
    List<Point2D> drawn = new ArrayList<>();
    List<Mark> dots = content.dots();
    double radius = Math.min(2.8, 9 / Math.pow(dots.size(), 0.25));
    for (int i = 0; i < dots.size(); i++) {
      Mark dot = dots.get(i);
      int rings = 0;
      for (Mark next : dots.subList(i + 1, Math.min(dots.size(), i + 1 + MOST_RINGS))) {
        rings +=
            next.x() == dot.x() && next.y() == dot.y() && colourOf(next) != colourOf(dot) ? 1 : 0;
      }
      Point2D at = new Point2D.Double(view.x(dot.x()), view.y(dot.y()));
      canvas.dot(at.getX(), at.getY(), radius * (1 + 0.6 * rings), colourOf(dot), 0.4 + radius / 5);
      drawn.add(at);
    }
    return drawn;
  }

  private int colourOf(Mark dot) {
    return dot.owner() < 0 ? Palette.MUTED : symbols.of(content.hulls().get(dot.owner())).colour();
  }

  private void drawEdges(List<Outline> outlines) {
    double width = outlines.size() <= 50 ? 1.3 : 0.7;
    for (Outline outline : outlines) {
      Rectangle2D bounds = outline.bounds();
      Symbology.Symbol symbol = outline.symbol();
      if (bounds.getWidth() + bounds.getHeight() < 2) {
        canvas.dot(bounds.getCenterX(), bounds.getCenterY(), 2.4 * width, symbol.colour(), 1);
      } else {
        canvas.stroke(outline.path(), symbol.colour(), width * symbol.weight(), symbol.dashes());
      }
    }
  }
}
