package io.github.octagonhull.plot;

import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.Sinks;
import io.github.octagonhull.io.Table;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A picture of a run's hulls over a sample of its points. Its memory is bounded. */
public final class Plot {
  private final List<PointSample> samples = new ArrayList<>();

  /** Whether a file name ends in {@code .png} or {@code .svg}. */
  public static boolean canWrite(String fileName) {
    return hasExtension(fileName, ".png") || hasExtension(fileName, ".svg");
  }

  /** Sinks that sample the points on their way to the given ones. Ask once for each thread. */
  public synchronized Sinks watch(Sinks sinks) {
    PointSample sample = new PointSample();
    samples.add(sample);
    return values -> sample.watch(values, sinks.sinkFor(values));
  }

  /**
   * Draws the hulls, once all points are read.
   *
   * @param keyFields how many of the table's first fields hold the values that the sinks were given
   */
  public synchronized void write(
      Table hulls, int keyFields, String title, String fileName, NamedStreams streams)
      throws IOException {
    Scene scene = new Scene(hulls, keyFields, PointSample.merge(samples));
    MapLayout chart = new MapLayout(scene, title);
    try (OutputStream out = streams.create(fileName)) {
      if (hasExtension(fileName, ".svg")) {
        chart.draw(new SvgCanvas(MapLayout.WIDTH, chart.height())).writeTo(out);
      } else {
        chart.draw(pngCanvas(chart, fileName)).writeTo(out);
      }
    }
  }

  private static Canvas pngCanvas(MapLayout chart, String fileName) {
    // A desktop is never needed, and a stale DISPLAY would fail the run.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return new PngCanvas(MapLayout.WIDTH, chart.height());
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw DataException.in(
          fileName, "this Java finds no fonts to draw with; install fontconfig or plot to .svg", e);
    }
  }

  private static boolean hasExtension(String fileName, String extension) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
