package io.github.octagonhull.bench.library;

import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.ChartFactory;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.DefaultCategoryDataset;

/** The README's bar chart. */
final class SpeedChart {
  static final String JTS = "JTS 1.20.0, Coordinate[]";
  static final String CGAL = "CGAL";
  static final String OURS = "octagon-hull, Coordinate[]";
  static final String ARRAYS = "octagon-hull, double[]";

  private static final String[] SERIES = {JTS, CGAL, OURS, ARRAYS};
  private static final int[] COLOURS = {0xB8BEC6, 0x737C88, 0x1F77B4, 0x0BA58A};
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 15);

  private final DefaultCategoryDataset millis = new DefaultCategoryDataset();

  void add(String series, String workload, double nanos) {
    if (millis.getColumnIndex(workload) < 0) {
      // Bars and their colours go in the order in which their series are first added.
      for (String each : SERIES) {
        millis.addValue(null, each, workload);
      }
    }
    millis.addValue(nanos / 1e6, series, workload);
  }

  void save(Path file) throws IOException {
    JFreeChart chart =
        ChartFactory.createBarChart(
            "Milliseconds for the hull of 10 million points, one thread",
            null,
            null,
            millis,
            PlotOrientation.HORIZONTAL,
            true,
            false,
            false);
    chart.getTitle().setFont(FONT.deriveFont(Font.BOLD, 18));
    chart.getLegend().setItemFont(FONT);
    CategoryPlot plot = chart.getCategoryPlot();
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlineVisible(false);
    plot.getRangeAxis().setVisible(false);
    plot.getRangeAxis().setUpperMargin(0.08);
    plot.getDomainAxis().setTickLabelFont(FONT);
    plot.getDomainAxis().setLowerMargin(0.02);
    plot.getDomainAxis().setUpperMargin(0.02);
    BarRenderer bars = (BarRenderer) plot.getRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setItemMargin(0.05);
    bars.setDefaultItemLabelsVisible(true);
    bars.setDefaultItemLabelFont(FONT.deriveFont(13f));
    bars.setDefaultItemLabelGenerator(
        new StandardCategoryItemLabelGenerator(
            "{2}", new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT))));
    for (int i = 0; i < COLOURS.length; i++) {
      bars.setSeriesPaint(i, new Color(COLOURS[i]));
    }
    ChartUtils.saveChartAsPNG(file.toFile(), chart, 900, 440);
  }
}
