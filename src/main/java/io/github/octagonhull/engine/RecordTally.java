package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.record.Batch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Counts records of some kind across the parts of a run, and remembers the first few. */
final class RecordTally {
  private static final int NAMED = 3;

  /**
   * @param line in the record's part, or 0 if its format has no lines
   * @param example the cells at fault, or nothing
   */
  private record Entry(
      long part, InputRecord record, RecordSource source, long line, String example) {
    String place() {
      return (line > 0 ? source.linesBefore() + line : record.row())
          + (record.file() == null ? "" : " of " + record.file());
    }

    String unit() {
      return line > 0 ? "line" : "row";
    }
  }

  private final List<Entry> first = new ArrayList<>();
  private @Nullable Entry example;
  private long count;

  /** Counts the record at a position of a part's batch. */
  void add(Intake part, Batch batch, int position, long line, String cells) {
    if (++count <= NAMED || (example == null && !cells.isEmpty())) {
      InputRecord record = part.source.recordAt(batch, position, false);
      Entry entry =
          new Entry(
              part.originOf(batch, position) >>> PointArrays.PART_SHIFT,
              record,
              part.source,
              line,
              cells);
      if (count <= NAMED) {
        first.add(entry);
      }
      example = example == null && !cells.isEmpty() ? entry : example;
    }
  }

  /** Adds the tally of a later part. */
  void append(RecordTally later) {
    count += later.count;
    first.addAll(later.first.subList(0, Math.min(later.first.size(), NAMED - first.size())));
    example = example != null ? example : later.example;
  }

  /** Adds the tally of other records, which may lie among these. */
  void join(RecordTally other) {
    count += other.count;
    first.addAll(other.first);
    first.sort(
        Comparator.comparingLong(Entry::part).thenComparingLong(entry -> entry.record.row()));
    first.subList(Math.min(NAMED, first.size()), first.size()).clear();
  }

  long count() {
    return count;
  }

  /** Such as "(rows 3, 8, 21, ...)". Thousands separators would read as more rows. */
  String rows() {
    boolean hasLines = first.stream().allMatch(entry -> entry.line > 0);
    StringJoiner rows =
        new StringJoiner(", ", (hasLines ? "(line" : "(row") + (count == 1 ? " " : "s "), ")");
    for (Entry entry : first) {
      rows.add((hasLines ? entry : new Entry(0, entry.record, entry.source, 0, "")).place());
    }
    return (count > NAMED ? rows.add("...") : rows).toString();
  }

  /** Such as "; line 3 has "abc"", or nothing. */
  String example() {
    return example == null
        ? ""
        : "; " + example.unit() + " " + example.place() + " has " + example.example;
  }

  /** A diagnostic with this count and these rows. */
  Diagnostic about(Diagnostic diagnostic) {
    return diagnostic.about(count, first.stream().map(entry -> entry.record.row()).toList());
  }
}
