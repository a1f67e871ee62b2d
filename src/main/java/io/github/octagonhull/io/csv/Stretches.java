package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Divides a file among threads. Where a row starts has to be guessed, as a line break may be within
 * quotes, and what a row means can depend on those before it. So the last thread to finish checks
 * that the stretches fit together, and only then are the warnings given, with the file's own lines.
 */
final class Stretches {
  private final List<RowScan> scans = new ArrayList<>();
  private final Warnings warnings;
  private final AtomicLong bytesRead = new AtomicLong();
  private final AtomicInteger finished = new AtomicInteger();
  private final AtomicBoolean hasFailed = new AtomicBoolean();

  Stretches(CsvTable table, int[] keyCells, int most, Warnings warnings) throws IOException {
    this.warnings = warnings;
    int count = Math.min(most, table.mostStretches());
    Samples samples = new Samples(table);
    if (count > 1 && keyCells.length > 0 && table.tuning().countsGroups()) {
      count = samples.readers(keyCells, count);
    }
    long start = 0;
    for (int i = 1; i < count; i++) {
      long next = samples.rowAfter(table.text().size() / count * i);
      if (next > start) {
        scans.add(new RowScan(table, keyCells, start, next));
        start = next;
      }
    }
    scans.add(new RowScan(table, keyCells, start, Long.MAX_VALUE));
  }

  List<BatchReader.SinkPart> parts() {
    List<BatchReader.SinkPart> parts = new ArrayList<>();
    for (int i = 0; i < scans.size(); i++) {
      int stretch = i;
      parts.add(sinks -> read(stretch, sinks, new SinkTable(scans.size(), PlainRows.BATCH)));
    }
    return parts;
  }

  long read(int stretch, Sinks sinks, @Nullable SinkTable known) throws IOException {
    long count = -1;
    try {
      count = scans.get(stretch).read(sinks, known, bytesRead, hasFailed);
    } catch (DataException e) {
      // A later stretch does not know its line numbers, and may have begun inside a row.
      throw stretch == 0 ? e : new BatchReader.BadSplit();
    } finally {
      if (count < 0) {
        hasFailed.set(true);
      }
    }
    if (finished.incrementAndGet() == scans.size()) {
      for (RowScan later : scans.subList(1, scans.size())) {
        scans.get(0).append(later);
      }
      scans.get(0).deliver(warnings);
    }
    return count;
  }

  long bytesRead() {
    return bytesRead.get();
  }
}
