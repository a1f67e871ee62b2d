package io.github.octagonhull.plot;

import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A picture or web map of a run's hulls over a sample of its points. Its memory is bounded. */
public final class Plot {
  private final List<PointSample> samples = new ArrayList<>();

  /** Whether a file name ends in {@code .png}, {@code .svg} or {@code .html}. */
  public static boolean canWrite(String fileName) {
    return hasExtension(fileName, ".png")
        || hasExtension(fileName, ".svg")
        || needsCorners(fileName);
  }

  /** Whether the file is a web map, which shows the records at the corners. */
  public static boolean needsCorners(String fileName) {
    return hasExtension(fileName, ".html") || hasExtension(fileName, ".htm");
  }

  /** Takes the points of the hulls, in the hulls' coordinates. Ask once for each thread. */
  public synchronized PointSample sampler() {
    PointSample sample = new PointSample();
    samples.add(sample);
    return sample;
  }

  /**
   * Draws the hulls, once all points are read.
   *
   * @param keyFields how many of the table's first fields hold the values that the samples were
   *     given
   */
  public synchronized void write(
      Table hulls,
      int keyFields,
      @Nullable CornerTable corners,
      String title,
      String fileName,
      NamedStreams streams)
      throws IOException {
    PlotContent content = PlotContent.of(hulls, keyFields, PointSample.merge(samples));
    try (OutputStream out = streams.create(fileName)) {
      if (needsCorners(fileName)) {
        WebMapPage.write(
            new WebMapData(content, hulls.fields(), keyFields, corners).json(title), out);
        return;
      }
      PictureLayout layout = new PictureLayout(CutMeridian.narrowest(content), title);
      Canvas canvas =
          hasExtension(fileName, ".svg")
              ? new SvgCanvas(PictureLayout.WIDTH, layout.height())
              : pngCanvas(layout, fileName);
      layout.draw(canvas).writeTo(out);
    }
  }

  private static Canvas pngCanvas(PictureLayout layout, String fileName) {
    // A desktop is never needed, and a stale DISPLAY would fail the run.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return new PngCanvas(PictureLayout.WIDTH, layout.height());
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw DataException.in(
          fileName, "this Java finds no fonts to draw with; install fontconfig or plot to .svg", e);
    }
  }

  private static boolean hasExtension(String fileName, String extension) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
