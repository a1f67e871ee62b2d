package io.github.octagonhull.io.csv;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the angles, minutes and hemispheres of another format's table as a CSV's are read. */
public final class SpelledPoints {
  /** As many rows as settle a CSV's choices. */
  public static final int PREVIEW_ROWS = CsvTable.PREVIEW_ROWS;

  /** Longer text is no part of an angle. */
  private static final int MOST_CHARS = 100;

  private final int[] parts;
  private final String[] texts;
  private final AxisPair axes;
  private double x;
  private double y;
  private @Nullable Doubt doubt;

  /**
   * Settles what the columns mean.
   *
   * @param constants the values of the last columns, which are the same in every row
   * @param firstRows gives a row's text by column, for one row after another
   */
  public SpelledPoints(
      CoordinateColumns columns,
      Collection<@Nullable String> constants,
      int rows,
      IntFunction<IntFunction<String>> firstRows) {
    int[] all = columns.parts();
    int stored = columns.header().names().size() - constants.size();
    parts = Arrays.stream(all).filter(part -> part < stored).toArray();
    texts =
        Stream.concat(
                Collections.nCopies(stored, "").stream(),
                constants.stream().map(value -> value == null ? "" : value))
            .limit(all[all.length - 1] + 1)
            .toArray(String[]::new);
    List<Row> preview = IntStream.range(0, rows).mapToObj(i -> row(firstRows.apply(i))).toList();
    axes = new AxisPair(columns.header(), preview);
  }

  /** Whether no other column turned out to bear on x and y. */
  public boolean areOneColumnEach() {
    return axes.areOneColumnEach();
  }

  private Row row(IntFunction<String> cells) {
    for (int part : parts) {
      String text = cells.apply(part);
      texts[part] = text.length() > MOST_CHARS ? "?" : text;
    }
    return Row.of(texts);
  }

  /** Reads a row, given its x and y as numbers or NaN, and its text by column. */
  public void read(double plainX, double plainY, IntFunction<String> cells) {
    Doubt ofCells = null;
    if (axes.areOneColumnEach() && !Double.isNaN(plainX + plainY)) {
      x = axes.east.signed(plainX);
      y = axes.north.signed(plainY);
    } else {
      Row row = row(cells);
      x = axes.east.read(row, plainX);
      y = axes.north.read(row, plainY);
      ofCells = axes.doubtOfCells(row);
    }
    doubt = ofCells != null ? ofCells : axes.doubtOfPlace(x, y);
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  /** A warning about the latest point, the same for each of its kind. */
  public @Nullable String doubt() {
    return doubt == null || Double.isNaN(x + y) ? null : doubt.withoutLines();
  }
}
