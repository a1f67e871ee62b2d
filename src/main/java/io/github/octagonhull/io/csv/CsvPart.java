package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.location.LocationReader;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * One thread's pass over the rows that start within a range of the text. {@link PlainLines} splits
 * what it can, and the parser reads the rest.
 */
final class CsvPart implements BatchReader.Part {
  /** Spreadsheets end rows with separators for cells that were once in use. */
  private static final int SPARE_CELLS = 1024;

  private final CsvTable table;
  private final long start;
  private final long end;
  private final AtomicBoolean hasAnyFailed;
  private final LocationReader locations;
  private volatile long reached;
  private long lineCount;
  private long records;
  private @Nullable Dialect dialect;
  private long shortRows;
  private long shortRecord;
  private long shortLine;

  CsvPart(CsvTable table, long start, long end, AtomicBoolean hasAnyFailed) {
    this.table = table;
    this.start = start;
    this.end = end;
    this.hasAnyFailed = hasAnyFailed;
    this.locations = table.location().reader();
    this.reached = start;
  }

  @Override
  public long read(Batch batch) throws IOException {
    boolean isDone = false;
    try (LineBuffer lines = new LineBuffer(table.text(), start)) {
      read(lines, batch);
      isDone = true;
      return records;
    } catch (DataException e) {
      // A later part does not know its line numbers, and may have begun inside a row.
      throw isFirst() ? e : new BatchReader.BadSplit();
    } finally {
      if (!isDone) {
        hasAnyFailed.set(true);
      }
    }
  }

  private void read(LineBuffer lines, Batch batch) throws IOException {
    Header header = table.header();
    RowCursor rows = new RowCursor(table.text().file(), lines, header);
    PlainLines plain =
        new PlainLines(
            header.dialect(), Math.min(TextLimits.FIELDS, header.names().size() + SPARE_CELLS));
    BatchCells cells = new BatchCells(table, plain);
    RowIntake intake = new RowIntake(table, this, plain, cells, batch);
    batch.setColumns(cells.asFields());
    while (lines.offset() < end && lines.hasMore() && !hasAnyFailed.get()) {
      byte[] window = lines.bytes();
      int stop = lines.stop(end);
      plain.lookAt(window, lines.position(), lines.limit());
      cells.setUtf8(lines.isUtf8());
      while (lines.bytes() == window && lines.position() < stop) {
        if (batch.isFull() || !plain.hasRoom(batch.size())) {
          batch.handOn();
        }
        if (!table.mayBePlain() || !intake.takeLines(lines, stop)) {
          // The parser may move the window on, while the batch still has cells in it.
          lines.keepBytes(true);
          Row row = rows.next();
          lines.keepBytes(false);
          cells.setParsed(batch.size(), row);
          intake.takeParsed(row.line());
        }
      }
      batch.handOn();
      cells.clear();
      reached = lines.offset();
    }
    reached = lines.offset();
    lineCount = lines.line() - 1;
    records = intake.count();
    dialect = rows.settled();
  }

  @Override
  public long lines() {
    return lineCount;
  }

  boolean isFirst() {
    return start == 0;
  }

  LocationReader locations() {
    return locations;
  }

  /** Any thread may ask. */
  long bytesRead() {
    return reached - start;
  }

  void noteShortRow(long record, long line) {
    shortRows++;
    shortRecord = record;
    shortLine = line;
  }

  /**
   * Checks that the parts fit together, and gives the line of the last row if no other lacks cells;
   * otherwise 0.
   *
   * @throws BatchReader.BadSplit unless one pass would have divided the text into the same rows
   */
  static long join(List<CsvPart> parts) {
    Set<Character> quotes = new HashSet<>();
    long offset = 0;
    long lines = 0;
    long records = 0;
    long shortRows = 0;
    long cutLine = 0;
    for (CsvPart part : parts) {
      if (part.dialect != null) {
        quotes.add(part.dialect.quote());
      }
      if (part.start != offset || quotes.size() > 1) {
        throw new BatchReader.BadSplit();
      }
      if (part.records > 0) {
        cutLine =
            part.shortRows > 0 && part.shortRecord == part.records - 1 ? lines + part.shortLine : 0;
      }
      offset = part.reached;
      lines += part.lineCount;
      records += part.records;
      shortRows += part.shortRows;
    }
    return shortRows == 1 && records > 1 ? cutLine : 0;
  }
}
