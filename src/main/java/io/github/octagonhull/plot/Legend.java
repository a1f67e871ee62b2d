package io.github.octagonhull.plot;

import io.github.octagonhull.plot.Symbology.Entry;
import io.github.octagonhull.plot.Symbology.Section;
import io.github.octagonhull.plot.Symbology.Symbol;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A picture's legend: for each section a heading, and beside it the entries in columns. */
final class Legend {
  static final Canvas.Type TYPE = new Canvas.Type(12, false, 0, false);
  private static final Canvas.Type HEADING = new Canvas.Type(12, true, 0, false);
  private static final int LINE = 22;
  private static final int SWATCH = 34;
  private static final int GAP = 20;

  private Legend() {}

  /** Draws it below the baseline {@code top}, and gives the baseline of its last line. */
  static double draw(Canvas canvas, List<Section> sections, Rectangle2D panel, double top) {
    double left = panel.getMinX();
    for (Section section : sections) {
      left = Math.max(left, panel.getMinX() + canvas.width(section.heading(), HEADING) + GAP);
    }
    double y = top;
    for (Section section : sections) {
      y += 4;
      canvas.text(section.heading(), panel.getMinX(), y + LINE, HEADING, Palette.INK);
      double width = 0;
      for (Entry entry : section.entries()) {
        width = Math.max(width, SWATCH + 7 + canvas.width(entry.label(), TYPE) + GAP);
      }
      int columns = (int) Math.max(1, (panel.getMaxX() + GAP - left) / width);
      for (int i = 0; i < section.entries().size(); i++) {
        y += i % columns == 0 ? LINE : 0;
        draw(canvas, section.entries().get(i), left + i % columns * width, y);
      }
    }
    return y;
  }

  private static void draw(Canvas canvas, Entry entry, double x, double y) {
    Symbol symbol = entry.symbol();
    Path2D area = new Path2D.Double(new Rectangle2D.Double(x, y - 10, SWATCH, 12));
    Path2D edge = new Path2D.Double(new Line2D.Double(x, y - 10, x + SWATCH, y - 10));
    canvas.fill(area, symbol.colour(), 0.2 * symbol.weight());
    canvas.stroke(edge, symbol.colour(), 1.5 * symbol.weight(), symbol.dashes());
    canvas.text(entry.label(), x + SWATCH + 7, y, TYPE, Palette.INK);
  }
}
