package io.github.octagonhull.plot;

import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A picture or web map of a run's hulls over a sample of its points. Its memory is bounded. */
public final class Plot {
  private volatile PointSample sample = new PointSample();
  private final Map<List<String>, Integer> numbers = new HashMap<>();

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

  /** Takes points a batch at a time, or one by one with their keys. */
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

    /** One point of the group with this key. */
    public void add(List<@Nullable Object> key, double x, double y) {
      add(new double[] {x}, new double[] {y}, new int[] {numberOf(key)}, 1);
    }
  }

  private synchronized int numberOf(List<@Nullable Object> key) {
    return numbers.computeIfAbsent(key.stream().map(String::valueOf).toList(), k -> numbers.size());
  }

  /** Forgets the points so far, because the input will be read again. */
  public void clear() {
    sample = new PointSample();
  }

  /** Draws hulls whose points came with their keys. */
  public void write(
      Table hulls,
      int labelFields,
      @Nullable CornerTable corners,
      String title,
      String fileName,
      NamedStreams streams)
      throws IOException {
    List<String> names = hulls.fields().stream().map(field -> field.name()).toList();
    int keys =
        labelFields - (names.indexOf("period") == labelFields - 1 && labelFields > 0 ? 1 : 0);
    List<HullColumn> columns = new ArrayList<>();
    for (String name : names.subList(keys, names.size())) {
      Arrays.stream(HullColumn.values())
          .filter(column -> column.labelBeside(names.subList(0, keys)).equals(name))
          .forEach(columns::add);
    }
    List<Integer> groups = new ArrayList<>();
    hulls.features().forEach(row -> groups.add(numberOf(row.values().subList(0, labelFields))));
    write(
        new PlotLayer(hulls, keys, columns, groups::get, corners, false, false, title),
        fileName,
        streams);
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
