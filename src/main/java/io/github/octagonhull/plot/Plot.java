package io.github.octagonhull.plot;

import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.function.IntFunction;

/** A picture or web map of a run's hulls over a sample of its points. Its memory is bounded. */
public final class Plot {
  private volatile PointSample sample = new PointSample();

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

  /** Each thread that reads points needs a sampler of its own. */
  public Sampler sampler() {
    return new Sampler();
  }

  /** Takes points a batch at a time. */
  public final class Sampler {
    private int[] scratch = new int[0];

    private Sampler() {}

    /**
     * Offers a batch of points, in the hulls' coordinates. The arrays are neither kept nor changed.
     *
     * @param groups the number of each point's group, counted from 0 and the same on all threads
     */
    public void add(double[] xs, double[] ys, int[] groups, int count) {
      scratch = scratch.length < count ? new int[2 * count] : scratch;
      sample.add(xs, ys, groups, count, scratch);
    }
  }

  /** Forgets the points so far, because the input will be read again. */
  public void clear() {
    sample = new PointSample();
  }

  /** Draws the hulls, once all points are read. */
  public void write(PlotLayer layer, String fileName, NamedStreams streams) throws IOException {
    WebMapPage page = needsCorners(fileName) ? new WebMapPage() : null;
    PlotContent content = PlotContent.of(layer, sample);
    try (OutputStream out = streams.create(fileName)) {
      if (page != null) {
        page.write(new WebMapData(content, layer), out);
      } else {
        IntFunction<Canvas> canvasOfHeight =
            hasExtension(fileName, ".svg")
                ? height -> new SvgCanvas(PictureLayout.WIDTH, height)
                : height -> pngCanvas(height, fileName);
        new PictureLayout(CutMeridian.narrowest(content), layer, canvasOfHeight)
            .draw()
            .writeTo(out);
      }
    }
  }

  private static Canvas pngCanvas(int height, String fileName) {
    // A desktop is never needed, and a stale DISPLAY would fail the run.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return new PngCanvas(PictureLayout.WIDTH, height);
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw DataException.in(
          fileName, "this Java finds no fonts to draw with; install fontconfig or plot to .svg", e);
    }
  }

  private static boolean hasExtension(String fileName, String extension) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
