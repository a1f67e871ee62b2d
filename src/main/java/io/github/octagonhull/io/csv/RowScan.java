package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One thread's pass over the rows that start within a stretch of the text. {@link PlainRows} takes
 * what it can, and the rest is read here.
 */
final class RowScan implements Cells {
  private final CsvTable table;
  private final int[] keyCells;
  private final long start;
  private final long end;
  private final Locations locations;
  private final RowReport report;
  private @Nullable PlainRows plain;

  /** Null while the plain rows have the turn. */
  private @Nullable Row row;

  private long count;
  private long lineCount;
  private long reached;
  private @Nullable Dialect dialect;

  RowScan(CsvTable table, int[] keyCells, long start, long end) {
    this.table = table;
    this.keyCells = keyCells;
    this.start = start;
    this.end = end;
    this.locations = table.locations().forPart(start == 0);
    this.report = new RowReport(table.header());
  }

  /**
   * Gives the number of records.
   *
   * @param known if null, each row asks for its sink
   * @param isFutile stops the scan once it is set
   */
  long read(Sinks sinks, @Nullable SinkTable known, AtomicLong bytesRead, AtomicBoolean isFutile)
      throws IOException {
    try (LineBuffer lines = new LineBuffer(table.text(), start)) {
      RowCursor rows = new RowCursor(table.text().file(), lines, table.header());
      if (table.mayBePlain()
          && locations instanceof PointLocations points
          && points.mayBePlain()
          && !sinks.wantsShapes()) {
        plain = new PlainRows(table, lines, points, report, keyCells, sinks, known);
      }
      sinks.begin(this);
      reached = start;
      while (lines.offset() < end && lines.hasMore() && !isFutile.get()) {
        if (plain != null) {
          row = null;
          count += plain.readBatch(end);
        }
        if (plain == null || plain.isAtOddRow()) {
          read(rows.next(), sinks);
        }
        // Threads would fight over a count that is kept row by row.
        if (lines.offset() - reached > 1 << 16) {
          bytesRead.addAndGet(lines.offset() - reached);
          reached = lines.offset();
        }
      }
      bytesRead.addAndGet(lines.offset() - reached);
      reached = lines.offset();
      lineCount = lines.line() - 1;
      dialect = rows.settled();
      plain = null;
      return count;
    }
  }

  private void read(Row next, Sinks sinks) {
    if (next.filled() == 0) {
      return;
    }
    row = next;
    boolean isWanted = sinks.wantsRecord();
    // Any cell may then hold its neighbour's value, so not even the sinks' choice can be trusted.
    if (!table.header().isAligned(next)) {
      report.skipMisaligned(next);
    } else if (locations.read(next) && isWanted) {
      List<@Nullable Object> values = new ArrayList<>(keyCells.length);
      for (int cell : keyCells) {
        values.add(table.value(next.text(cell)));
      }
      locations.sendTo(sinks.sinkFor(values), sinks.wantsShapes());
      report.use(next, count, locations.doubt());
    } else if (isWanted) {
      report.skipUnusable(next);
    }
    count++;
  }

  /**
   * Adds the outcome of the next stretch to this one's.
   *
   * @throws BatchReader.BadSplit unless one scan would have read both as they were read
   */
  void append(RowScan later) {
    boolean quotesDiffer =
        dialect != null && later.dialect != null && !dialect.equals(later.dialect);
    if (reached != later.start || quotesDiffer || !locations.append(later.locations)) {
      throw new BatchReader.BadSplit();
    }
    report.append(later.report, lineCount, count);
    count += later.count;
    lineCount += later.lineCount;
    reached = later.reached;
    dialect = dialect == null ? later.dialect : dialect;
  }

  void deliver(Warnings warnings) {
    report.deliver(table.text().file(), count, warnings);
    locations.explain(warnings);
  }

  @Override
  public long index() {
    return row != null || plain == null ? count : count + plain.current();
  }

  @Override
  public @Nullable Object value(int column) {
    int cell = table.cellOf(column);
    try {
      return table.value(row != null ? row.text(cell) : Objects.requireNonNull(plain).text(cell));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public double number(int column) {
    return row != null || plain == null ? Double.NaN : plain.number(table.cellOf(column));
  }
}
