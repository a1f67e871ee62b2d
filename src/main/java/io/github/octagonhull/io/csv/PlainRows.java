package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The quick way to read rows: those on one line, with two plain numbers that raise no doubt. It
 * makes no object for a row, and stops before any row that the general way might read differently.
 *
 * <p>With many groups the time goes into waiting for memory, so a batch of rows takes several short
 * loops instead of one long one: the processor then waits for several groups at once.
 */
final class PlainRows {
  /** Loops this short are compiled once, where longer ones are also compiled as they run. */
  static final int BATCH = 48;

  /** Spreadsheets end rows with separators for cells that were once in use. */
  private static final int SPARE_CELLS = 1024;

  private final CsvTable table;
  private final LineBuffer lines;
  private final PlainLine line;
  private final PointLocations points;
  private final RowReport report;
  private final int[] keyCells;
  private final Sinks sinks;
  private final @Nullable SinkTable known;
  private final int width;
  private final int neededCells;
  private final int[] starts = new int[BATCH + 1];
  private final boolean[] isUsed = new boolean[BATCH];
  private final double[] x = new double[BATCH];
  private final double[] y = new double[BATCH];
  private final @Nullable PointSink[] targets = new PointSink[BATCH];
  private int leastCells;
  private int current;
  private int split;
  private boolean isAtOddRow;

  /** Without a table of sinks, each row asks for its own. */
  PlainRows(
      CsvTable table,
      LineBuffer lines,
      PointLocations points,
      RowReport report,
      int[] keyCells,
      Sinks sinks,
      @Nullable SinkTable known) {
    this.table = table;
    this.lines = lines;
    this.points = points;
    this.report = report;
    this.keyCells = keyCells;
    this.sinks = sinks;
    this.known = known;
    this.width = table.header().names().size();
    this.line =
        new PlainLine(table.header().dialect(), Math.min(TextLimits.FIELDS, width + SPARE_CELLS));
    int last = Math.max(table.header().location().x(), table.header().location().y());
    for (int cell : keyCells) {
      last = Math.max(last, cell);
    }
    this.neededCells = last + 1;
  }

  /** Reads some rows that start before an offset of the text, and gives their number. */
  int readBatch(long end) throws IOException {
    line.lookAt(lines.bytes());
    leastCells = report.hasShortRows() ? neededCells : width;
    starts[0] = lines.position();
    int stop = lines.stop(end);
    int count = 0;
    while (count < BATCH && starts[count] < stop && take(count)) {
      count++;
    }
    isAtOddRow = count < BATCH && starts[count] < stop;
    if (known == null || !lookUp(known, count)) {
      askForRest(count);
    }
    report.usePlain(send(count));
    lines.advance(starts[count], count);
    return count;
  }

  /** Whether the latest batch stopped before a row that needs the general way. */
  boolean isAtOddRow() {
    return isAtOddRow;
  }

  private boolean take(int row) {
    int end = line.split(starts[row]);
    current = row;
    split = row;
    if (end < 0 || end + 1 >= lines.limit() || line.size() < leastCells || !isAligned()) {
      return false;
    }
    byte[] bytes = lines.bytes();
    starts[row + 1] = bytes[end] == '\r' && bytes[end + 1] == '\n' ? end + 2 : end + 1;
    if (points.readPlain(line)) {
      x[row] = points.x();
      y[row] = points.y();
      isUsed[row] = sinks.wantsRecord();
    } else if (points.isAbsent(line) && line.startsWithText()) {
      isUsed[row] = false;
      if (sinks.wantsRecord()) {
        report.skipEmpty(lines.line() + row);
      }
    } else {
      return false;
    }
    if (known != null && isUsed[row]) {
      known.stage(row, bytes, line, keyCells);
    } else if (known != null) {
      known.skip(row);
    }
    return true;
  }

  private boolean isAligned() {
    return line.endsAfter(width) || !table.header().dialect().hasHeader();
  }

  /** Whether every row that is used found its sink. */
  private boolean lookUp(SinkTable seen, int count) {
    seen.prefetch(count);
    boolean foundAll = true;
    for (int row = 0; row < count; row++) {
      targets[row] = isUsed[row] ? seen.get(row) : null;
      foundAll &= targets[row] != null || !isUsed[row];
    }
    return foundAll;
  }

  /** Apart from {@link #lookUp}, so that the compiler does not spend long on what is seldom run. */
  private void askForRest(int count) throws IOException {
    for (int row = 0; row < count; row++) {
      if (known == null || targets[row] == null) {
        targets[row] = isUsed[row] ? ask(row) : null;
      }
    }
  }

  private PointSink ask(int row) throws IOException {
    // An earlier row of the batch may have had the same key.
    PointSink earlier = known == null ? null : known.get(row);
    if (earlier != null) {
      return earlier;
    }
    current = row;
    List<@Nullable Object> values = new ArrayList<>(keyCells.length);
    for (int cell : keyCells) {
      values.add(table.value(text(cell)));
    }
    PointSink sink = sinks.sinkFor(values);
    if (known != null) {
      known.put(row, sink);
    }
    return sink;
  }

  private int send(int count) {
    int sent = 0;
    for (int row = 0; row < count; row++) {
      PointSink sink = targets[row];
      if (sink != null) {
        current = row;
        sink.add(x[row], y[row]);
        sink.endFeature();
        sent++;
      }
    }
    return sent;
  }

  /** The place in its batch of the row that the sinks are being told of. */
  int current() {
    return current;
  }

  /** The text of a cell of that row. */
  String text(int cell) throws IOException {
    return currentLine().text(cell, lines);
  }

  /** The plain number in a cell of that row, or NaN. */
  double number(int cell) {
    return cell < currentLine().size() ? line.number(cell, null) : Double.NaN;
  }

  private PlainLine currentLine() {
    if (split != current) {
      line.split(starts[current]);
      split = current;
    }
    return line;
  }
}
