package io.github.octagonhull.io.parquet;

import io.github.octagonhull.io.csv.SpelledCells;
import io.github.octagonhull.io.csv.SpelledPoints;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Sinks;
import io.github.octagonhull.record.wkb.FeatureSender;
import io.github.octagonhull.record.wkb.MalformedWkb;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One thread's pass over some row groups. */
final class ParquetScan implements Cells {
  /** A loop that returns this often is compiled once, and not again for each way into it. */
  private static final int ROWS_PER_CALL = 256;

  private final int[] fields;
  private final Sinks sinks;
  private final boolean reuseSinks;
  private final AtomicLong done;
  private final FeatureSender sender;
  private final @Nullable SpelledCells textCells;
  private final Set<String> doubts = new HashSet<>();
  private @Nullable RowGroupCells cells;
  private long rowsBefore;
  private long row;

  ParquetScan(
      int[] fields,
      Sinks sinks,
      boolean reuseSinks,
      AtomicLong done,
      @Nullable SpelledCells textCells) {
    this.textCells = textCells == null ? null : textCells.copy();
    this.fields = fields;
    this.sinks = sinks;
    this.reuseSinks = reuseSinks;
    this.done = done;
    this.sender = new FeatureSender(sinks);
    sinks.begin(this);
  }

  /**
   * Reads the row group that some cells are at.
   *
   * @param spelling null for plain numbers or a geometry
   * @param firstRow how many rows of its file come before it
   */
  void read(
      RowGroupCells group,
      LocationColumns location,
      @Nullable SpelledPoints spelling,
      long firstRow) {
    cells = group;
    RowLocations locations = locations(group, location, spelling);
    DictionarySinks keys = new DictionarySinks(group, fields, sinks, reuseSinks);
    try {
      for (long from = 0; from < group.rows(); from += ROWS_PER_CALL) {
        send(from, (int) Math.min(ROWS_PER_CALL, group.rows() - from), keys, locations);
      }
    } catch (MalformedWkb e) {
      throw new DataException(
          ("the geometry in row " + Words.count(firstRow + row + 1) + " is not WKB, as ")
              + (e.getMessage() + "; write the file again, or choose with --x and --y"),
          e);
    }
    done.addAndGet(group.rows());
    rowsBefore += group.rows();
    row = 0;
  }

  private RowLocations locations(
      RowGroupCells group, LocationColumns location, @Nullable SpelledPoints points) {
    ColumnCursor xs = group.cursor(location.x());
    ColumnCursor ys = group.cursor(location.y());
    if (location.form() == LocationColumns.Form.TEXT) {
      SpelledCells text = textCells;
      return text == null
          ? (at, sink) -> sink.addFeature(null)
          : (at, sink) -> text.send(LocationColumns.text(xs, at), sink, sinks.wantsShapes());
    }
    if (points == null) {
      return RowLocations.of(location, xs, ys, sender);
    }
    return (at, sink) -> {
      points.read(
          xs.coordinate(xs.seek(at)), ys.coordinate(ys.seek(at)), location.texts(group, at));
      sender.sendPoint(sink, points.x(), points.y());
      String doubt = points.doubt();
      if (doubt != null) {
        doubts.add(doubt);
      }
    };
  }

  /** Says what was doubtful or guessed, once all is read. */
  void explain(Object file, Warnings warnings) {
    doubts.forEach(doubt -> warnings.doubtful(file + ": " + doubt));
    if (textCells != null) {
      textCells.explain(warnings);
    }
    if (sender.metArcs()) {
      warnings.notice(file + ": " + FeatureSender.ARCS_NOTICE);
    }
  }

  private void send(long from, int count, DictionarySinks keys, RowLocations locations) {
    for (int i = 0; i < count; i++) {
      row = from + i;
      if (sinks.wantsRecord()) {
        locations.send(from + i, keys.sinkOf(from + i));
      }
    }
  }

  Set<Integer> srids() {
    Set<Integer> srids = new HashSet<>(sender.srids());
    if (textCells != null && textCells.srid() != 0) {
      srids.add(textCells.srid());
    }
    return srids;
  }

  @Override
  public long index() {
    return rowsBefore + row;
  }

  @Override
  public @Nullable Object value(int column) {
    return Objects.requireNonNull(cells).value(column, row);
  }

  @Override
  public double number(int column) {
    return Objects.requireNonNull(cells).number(column, row);
  }
}
