package io.github.octagonhull.record.select;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Diagnostic.Kind;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.RowTally;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides from its attributes whether a record is wanted. The filter comes first, so that a record
 * it drops is never doubted. Immutable: what is counted on the way is in the {@link Part}s.
 */
public final class RecordChoice {
  private final FieldNames names;
  private final @Nullable Condition filter;
  private final List<RecordFlag> flags;
  private final boolean clean;
  private final FieldHabits habits;

  /** Opens the file once more, beside the reader that is at work. */
  @FunctionalInterface
  public interface SecondReader {
    /** A reader with the same fields, whose warnings go unheard. */
    BatchReader open() throws IOException;
  }

  /**
   * How many records were left out, and why.
   *
   * @param incomparableCells how many cells the filter could not compare
   */
  public record Dropped(long byWhere, long byClean, long incomparableCells) {}

  private RecordChoice(
      FieldNames names, @Nullable String where, boolean clean, @Nullable SecondReader again) {
    this.names = names;
    this.filter = where == null ? null : FilterBuilder.parse(where, names);
    this.flags = RecordFlag.among(names.fields);
    this.clean = clean;
    this.habits = new FieldHabits(again);
  }

  /**
   * The choice for one file.
   *
   * @param where an ECQL filter, or null for all records
   * @param clean whether to drop the records that the file flags as wrong, and not only count them
   * @param again for finding how a field writes its dates and numbers; null for a pipe
   * @throws UsageException if the filter has bad syntax or names an unknown field
   */
  public static RecordChoice of(
      String file,
      List<Field> fields,
      @Nullable String where,
      boolean clean,
      @Nullable SecondReader again) {
    return new RecordChoice(new FieldNames(file, fields), where, clean, again);
  }

  /**
   * The fields that a filter names, for a reader that has not yet seen them all. Null if only the
   * fields can tell, as whether {@code a-b} is one name.
   */
  public static @Nullable List<String> fieldsNamed(String where) {
    return FilterBuilder.namesIn(where);
  }

  /** The columns that are read in nearly every record. */
  public int[] columns() {
    BitSet read = (BitSet) names.used.clone();
    for (RecordFlag flag : flags) {
      for (RecordFlag.Sign sign : flag.signs()) {
        read.set(sign.column());
        if (sign.unless() != null) {
          read.set(sign.unless().column());
        }
      }
    }
    int[] columns = new int[read.cardinality()];
    for (int i = 0, column = -1; i < columns.length; i++) {
      column = read.nextSetBit(column + 1);
      columns[i] = column;
    }
    return columns;
  }

  /** Whether there is nothing to ask of a record. */
  public boolean choosesAll() {
    return filter == null && flags.isEmpty();
  }

  /** Whether the filter names {@code row}, so that the input must be read as one part. */
  public boolean needsRowNumbers() {
    return names.usesRowNumber;
  }

  /** Starts on the records that one thread reads. */
  public Part part() {
    return new Part();
  }

  /** What these parts have left out. */
  public Dropped dropped(List<Part> parts) {
    long byWhere = 0;
    long byClean = 0;
    long incomparable = 0;
    for (Part part : parts) {
      byWhere += part.unmatched;
      byClean += part.cleaned;
      for (int column : columns()) {
        incomparable += part.row.tally(FilterFinding.INCOMPARABLE, column).count();
      }
    }
    return new Dropped(byWhere, byClean, incomparable);
  }

  /** Tells what the filter met in each field, and of the records with each flag. */
  public void report(List<Part> partsInOrder, Warnings warnings) {
    for (int column : columns()) {
      for (FilterFinding finding : FilterFinding.values()) {
        RowTally cells = new RowTally();
        for (Part part : partsInOrder) {
          cells.append(part.row.tally(finding, column), part.records);
        }
        if (cells.count() > 0) {
          warnings.report(finding.about(names.written(column), cells).in(names.file));
        }
      }
    }
    for (int flag = 0; flag < flags.size(); flag++) {
      RowTally records = new RowTally();
      for (Part part : partsInOrder) {
        records.append(part.flagged[flag], part.records);
      }
      if (records.count() > 0) {
        Diagnostic finding = describe(flags.get(flag), records);
        warnings.report(finding.in(names.file).about(records.count(), records.firstRows()));
      }
    }
  }

  private Diagnostic describe(RecordFlag flag, RowTally records) {
    String what =
        Words.count(records.count(), "record") + " " + flag.wording() + " (" + records.rows() + ")";
    String them = records.count() == 1 ? "it" : "them";
    if (!flag.isWrong()) {
      return Diagnostic.notice(
          Kind.UNUSUAL_RECORD, "kept " + what + "; " + Option.WHERE + " can drop " + them);
    }
    return clean
        ? Diagnostic.notice(Kind.FLAGGED_RECORD, Option.CLEAN + " dropped " + what)
        : Diagnostic.doubt(
            Kind.FLAGGED_RECORD, "has " + what + "; " + Option.CLEAN + " drops " + them);
  }

  /** The choice among the records of one thread. */
  public final class Part {
    private final FilterRow row = new FilterRow(names, habits);
    private final SignReader[][] signs = new SignReader[flags.size()][];
    private final RowTally[] flagged = new RowTally[flags.size()];
    private long unmatched;
    private long cleaned;
    private long records;

    private Part() {
      for (int flag = 0; flag < flagged.length; flag++) {
        flagged[flag] = new RowTally();
        signs[flag] = new SignReader[flags.get(flag).signs().size()];
        for (int sign = 0; sign < signs[flag].length; sign++) {
          signs[flag][sign] = new SignReader(flags.get(flag).signs().get(sign));
        }
      }
    }

    /** Whether a record is wanted. To be asked once for each, in order. */
    public boolean wants(Batch batch, int record) {
      if (filter != null && !row.passes(filter, batch, record)) {
        unmatched++;
        return false;
      }
      for (int flag = 0; flag < signs.length; flag++) {
        for (SignReader sign : signs[flag]) {
          if (sign.isIn(batch, record)) {
            flagged[flag].add(batch.index(record));
            if (flags.get(flag).isWrong()) {
              cleaned += clean ? 1 : 0;
              return !clean;
            }
          }
        }
      }
      return true;
    }

    /** Says how many records the part had, from which the rows of later parts are numbered. */
    public void end(long records) {
      this.records = records;
    }
  }
}
