package io.github.octagonhull.plot;

import io.github.octagonhull.message.Texts;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Grid lines at round coordinates, with their values along the edges. */
final class Graticule {
  private static final double LEAST_SPACING = 64;
  private static final Canvas.Type TYPE = new Canvas.Type(10, false, 0.5, false);
  private static final Canvas.Type FLUSH_RIGHT = new Canvas.Type(10, false, 1, false);

  private final Viewport view;
  private final boolean isInDegrees;

  Graticule(Viewport view, boolean isInDegrees) {
    this.view = view;
    this.isInDegrees = isInDegrees;
  }

  void draw(Canvas canvas) {
    Rectangle2D panel = view.panel();
    Envelope shown = view.shown();
    Path2D lines = new Path2D.Double();
    double free = 0;
    for (double value : ticks(shown.getMinX(), shown.getMaxX(), panel.getWidth())) {
      double x = view.x(value);
      String label = label(isInDegrees ? wrapped(value) : value, "E", "W");
      double half = canvas.width(label, TYPE) / 2;
      lines.append(new Line2D.Double(x, panel.getMinY(), x, panel.getMaxY()), false);
      if (x - half > free && x + half < PictureLayout.WIDTH) {
        canvas.text(label, x, panel.getMaxY() + 16, TYPE, Palette.MUTED);
        free = x + half + 8;
      }
    }
    for (double value : ticks(shown.getMinY(), shown.getMaxY(), panel.getHeight())) {
      double y = view.y(value);
      String label = label(value, "N", "S");
      lines.append(new Line2D.Double(panel.getMinX(), y, panel.getMaxX(), y), false);
      if (canvas.width(label, TYPE) < panel.getMinX() - 6
          && !(isInDegrees && Math.abs(value) > 90)) {
        canvas.text(label, panel.getMinX() - 6, y + 3.5, FLUSH_RIGHT, Palette.MUTED);
      }
    }
    canvas.stroke(lines, Palette.GRID, 0.75);
  }

  private List<Double> ticks(double from, double to, double pixels) {
    List<Double> ticks = new ArrayList<>();
    double least = (to - from) * LEAST_SPACING / pixels;
    if (least > 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)))) {
      BigDecimal step = roundStep(least);
      BigDecimal tick = new BigDecimal(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
      for (; tick.doubleValue() <= to; tick = tick.add(step)) {
        ticks.add(tick.doubleValue());
      }
    }
    return ticks;
  }

  private BigDecimal roundStep(double least) {
    int exponent = (int) Math.floor(Math.log10(least));
    int[] steps = isInDegrees && exponent == 1 ? new int[] {1, 2, 3, 6} : new int[] {1, 2, 5};
    for (int digit : steps) {
      BigDecimal step = BigDecimal.valueOf(digit, -exponent);
      if (step.doubleValue() >= least) {
        return step;
      }
    }
    return BigDecimal.valueOf(1, -exponent - 1);
  }

  /** In decimal, so that 180.1 becomes -179.9 and not a neighbour of it. */
  private static double wrapped(double longitude) {
    return longitude > 180
        ? BigDecimal.valueOf(longitude).subtract(BigDecimal.valueOf(360)).doubleValue()
        : longitude;
  }

  private String label(double value, String positive, String negative) {
    if (!isInDegrees) {
      return Texts.exact(value).replace('-', '−');
    }
    String side = value % 180 == 0 ? "" : value > 0 ? positive : negative;
    return Texts.exact(Math.abs(value)) + "°" + side;
  }
}
