package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.RowDoubt;
import io.github.octagonhull.record.location.CoordinateText;
import io.github.octagonhull.record.location.LocationReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a record of each row of one part, or doubts the row. */
final class RowIntake implements LocationReader.PointTest {
  private static final RowDoubt MORE_CELLS =
      new RowDoubt(
          Diagnostic.Kind.IRREGULAR_FILE,
          "with more cells than the header",
          "a cell that holds the separator, or a decimal comma, needs quotes, and every column a name",
          true);
  private static final RowDoubt OTHER_CELLS =
      new RowDoubt(
          Diagnostic.Kind.IRREGULAR_FILE,
          "with more or fewer cells than the header",
          "a cell that is empty or holds a space needs quotes",
          true);

  /** Loops this short are compiled once, where longer ones are also compiled as they run. */
  private static final int LONGEST_RUN = 48;

  private final CsvPart part;
  private final Batch batch;
  private final PlainLines plain;
  private final BatchCells cells;
  private final Header header;
  private final LocationReader locations;
  private final @Nullable CoordinateText numbers;
  private final TotalsRow totals;
  private final int width;
  private final int xCell;
  private final int yCell;
  private final long unitsLine;
  private final boolean keepsMeaning;
  private int run = LONGEST_RUN;
  private long count;

  RowIntake(CsvTable table, CsvPart part, PlainLines plain, BatchCells cells, Batch batch) {
    this.part = part;
    this.batch = batch;
    this.plain = plain;
    this.cells = cells;
    this.header = table.header();
    this.locations = part.locations();
    this.numbers = locations.numbers();
    this.keepsMeaning = numbers == null || table.location().areDegrees();
    this.totals = table.totals(part.isFirst());
    this.width = table.header().names().size();
    this.xCell = table.location().x();
    this.yCell = table.location().y();
    this.unitsLine = part.isFirst() ? table.unitsLine() : 0;
  }

  /** The number of records so far. */
  long count() {
    return count;
  }

  /**
   * Takes some plain lines that start before a stop. Each step is a short loop of its own over all
   * of them, in which the processor works on several rows at once.
   *
   * @return false if the next line needs the parser
   */
  boolean takeLines(LineBuffer lines, int stop) {
    int first = batch.size();
    int most = plain.split(first, Math.min(first + run, Batch.CAPACITY), lines.position(), stop);
    if (most == first) {
      return false;
    }
    boolean hasNumbers = numbers != null && plain.size(first) > Math.max(xCell, yCell);
    if (numbers != null && hasNumbers) {
      plain.numbers(xCell, first, most, numbers, batch.xs());
      plain.numbers(yCell, first, most, numbers, batch.ys());
    }
    boolean areUsual = hasNumbers && plain.size(first) == width;
    run = Math.min(LONGEST_RUN, 2 * run);
    int record = areUsual ? takeUsual(first, most) : first;
    while (record < most) {
      takeAny(record, lines.line() + record - first, hasNumbers);
      // A blank line shifts the later ones, and an odd number may change what they mean.
      if (batch.size() == ++record && keepsMeaning) {
        record = areUsual ? takeUsual(record, most) : record;
      } else {
        run = record - first;
        most = record;
      }
    }
    lines.advance(plain.next(most - 1), most - first);
    return true;
  }

  /** The way of nearly every row. Gives the first record that is not two ordinary numbers. */
  private int takeUsual(int first, int most) {
    int end = totals.addOrdinary(batch.xs(), batch.ys(), first, most);
    batch.addPoints(count, end - first);
    count += end - first;
    return end;
  }

  /** Takes the row that the parser has put next in the batch. */
  void takeParsed(long line) {
    takeAny(batch.size(), line, false);
  }

  /** Takes any row, whose plain numbers may be in the batch's arrays. A blank one is no record. */
  private void takeAny(int record, long line, boolean hasNumbers) {
    if (!cells.hasTextFrom(record, 0) || line == unitsLine) {
      return;
    }
    int size = cells.size(record);
    if (!header.isAligned(size, cells.hasTextFrom(record, width))) {
      batch.addPoint(count++, Double.NaN, Double.NaN);
      batch.doubt(
          header.dialect().separator() == Dialect.SPACES ? OTHER_CELLS : MORE_CELLS, line, "");
      return;
    }
    boolean isLocated =
        (hasNumbers && takeUsual(record, record + 1) > record)
            || locations.add(cells, batch, count++, line, this);
    if (isLocated && size < width && batch.isWanted(record)) {
      part.noteShortRow(count - 1, line);
    }
  }

  @Override
  public boolean isLocation(double x, double y) {
    if (totals.addIfOrdinary(x, y)) {
      return true;
    }
    List<String> texts = new ArrayList<>();
    for (int cell = 0; cell < cells.size(batch.size()); cell++) {
      texts.add(cells.text(batch.size(), cell));
    }
    return !totals.isTotal(texts, x, y);
  }
}
