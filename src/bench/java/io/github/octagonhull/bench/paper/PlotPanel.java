package io.github.octagonhull.bench.paper;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One chart of curves against the number of points. */
final class PlotPanel {
  // Okabe and Ito's colours, which readers with any colour vision can tell apart.
  static final Color BLACK = Color.BLACK;
  static final Color ORANGE = new Color(0xE69F00);
  static final Color SKY = new Color(0x56B4E9);
  static final Color GREEN = new Color(0x009E73);
  static final Color BLUE = new Color(0x0072B2);
  static final Color RED = new Color(0xD55E00);
  static final Color PINK = new Color(0xCC79A7);

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
  private static final Color GRID = new Color(0xDDDDDD);

  private final String title;
  private final String quantity;
  private final XYSeriesCollection data = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();

  PlotPanel(String title, String quantity) {
    this.title = title;
    this.quantity = quantity;
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
  }

  PlotPanel line(String label, GrowthCurve curve, Color colour) {
    renderer.setSeriesStroke(add(label, curve, colour), new BasicStroke(2.2f));
    return this;
  }

  PlotPanel dashes(String label, GrowthCurve curve, Color colour) {
    float[] pattern = {6, 4};
    renderer.setSeriesStroke(
        add(label, curve, colour),
        new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0));
    return this;
  }

  /** A formula to compare with, and so without the marks of measurements. */
  PlotPanel guide(String label, GrowthCurve curve, Color colour) {
    dashes(label, curve, colour);
    renderer.setSeriesShapesVisible(data.getSeriesCount() - 1, false);
    return this;
  }

  PlotPanel dots(String label, GrowthCurve curve, Color colour) {
    Color translucent = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 150);
    renderer.setSeriesLinesVisible(add(label, curve, translucent), false);
    return this;
  }

  private int add(String label, GrowthCurve curve, Color colour) {
    XYSeries series = new XYSeries(label);
    curve.points().forEach(point -> series.add(point[0], point[1]));
    int index = data.getSeriesCount();
    data.addSeries(series);
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesShape(index, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
    return index;
  }

  JFreeChart chart() {
    XYPlot plot =
        new XYPlot(data, logAxis("points", data.getDomainBounds(false)), valueAxis(), renderer);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setOutlineVisible(false);
    JFreeChart chart = new JFreeChart(title, TITLE, plot, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 8, 12));
    chart.getLegend().setItemFont(TEXT);
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 12));
    return chart;
  }

  /** Linear from zero where that shows every curve, else logarithmic. */
  private ValueAxis valueAxis() {
    Range range = data.getRangeBounds(false);
    if (range.getUpperBound() > 25 * range.getLowerBound()) {
      return logAxis(quantity + " (log scale)", range);
    }
    NumberAxis axis = new NumberAxis(quantity);
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.#", new DecimalFormatSymbols(Locale.ROOT)));
    return styled(axis);
  }

  private static ValueAxis logAxis(String label, Range range) {
    LogAxis axis = new LogAxis(label);
    axis.setTickUnit(new NumberTickUnit(1));
    axis.setNumberFormatOverride(
        NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT));
    double decadeBelow = Math.pow(10, Math.floor(Math.log10(range.getLowerBound())));
    axis.setRange(decadeBelow / 1.2, range.getUpperBound() * 1.4);
    return styled(axis);
  }

  private static ValueAxis styled(ValueAxis axis) {
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    return axis;
  }
}
