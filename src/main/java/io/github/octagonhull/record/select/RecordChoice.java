package io.github.octagonhull.record.select;

import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.RowTally;
import io.github.octagonhull.record.date.DateOrder;
import io.github.octagonhull.record.date.DateSpan;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides from its attributes whether a record is wanted. The filter comes first, so that a record
 * it drops is never doubted. Immutable: what is counted on the way is in the {@link Part}s.
 */
public final class RecordChoice {
  private final String file;
  private final List<Field> fields;
  private final @Nullable Condition filter;
  private final RecordFlag[] kinds;
  private final FieldNames names;
  private final boolean clean;
  private final DayMonthOrders orders;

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
      String file,
      List<Field> fields,
      @Nullable String where,
      boolean clean,
      @Nullable SecondReader again) {
    this.orders = new DayMonthOrders(again);
    this.file = file;
    this.fields = List.copyOf(fields);
    this.names = new FieldNames(file, this.fields);
    this.filter = where == null ? null : FilterBuilder.parse(where, names);
    this.kinds = RecordFlag.among(fields).toArray(new RecordFlag[0]);
    this.clean = clean;
  }

  /**
   * The choice for one file.
   *
   * @param where an ECQL filter, or null for all records
   * @param clean whether to drop the records that the file disowns, and not only to count them
   * @param again for finding whether dates have the day or the month first; null for a pipe
   * @throws UsageException if the filter has bad syntax or names an unknown field
   */
  public static RecordChoice of(
      String file,
      List<Field> fields,
      @Nullable String where,
      boolean clean,
      @Nullable SecondReader again) {
    return new RecordChoice(file, fields, where, clean, again);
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
    for (RecordFlag kind : kinds) {
      for (int column : kind.columns()) {
        read.set(column);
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
    return filter == null && kinds.length == 0;
  }

  /** Whether the filter names {@code row}, so that the input must be read as one part. */
  public boolean needsRowNumbers() {
    return names.usesRowNumber;
  }

  /** Starts on the records that one thread reads. */
  public Part part() {
    return new Part();
  }

  /** The same for a reader that does not yet fill batches. */
  public Part part(Cells cells) {
    Part part = new Part();
    part.cells = cells;
    part.bridge =
        new Columns() {
          @Override
          public @Nullable Object value(int column, int record) {
            return cells.value(column);
          }

          @Override
          public double number(int column, int record) {
            return cells.number(column);
          }
        };
    return part;
  }

  /** What these parts have left out. */
  public Dropped dropped(List<Part> parts) {
    long byWhere = 0;
    long disowned = 0;
    long incomparable = 0;
    for (Part part : parts) {
      byWhere += part.unmatched;
      for (RowTally tally : part.disowned) {
        disowned += tally.count();
      }
      for (int column = 0; column < fields.size(); column++) {
        incomparable += part.row.incomparable(column).count();
      }
    }
    return new Dropped(byWhere, clean ? disowned : 0, incomparable);
  }

  /** Gives a line for each field with cells that could not be compared, and each kind of doubt. */
  public void report(List<Part> partsInOrder, Warnings warnings) {
    for (int column = 0; filter != null && column < fields.size(); column++) {
      RowTally cells = new RowTally();
      for (Part part : partsInOrder) {
        cells.append(part.row.incomparable(column), part.records);
      }
      if (cells.count() > 0) {
        warnings.doubtful(
            (file + ": --where could not compare " + Words.count(cells.count(), "cell"))
                + (" of "
                    + fields.get(column).name()
                    + ", such as "
                    + Texts.quoted(cells.example()))
                + (" (" + cells.rows() + "), and took the comparison as false")
                + dateAdvice(cells.example(), fields.get(column)));
      }
    }
    for (int kind = 0; kind < kinds.length; kind++) {
      RowTally records = new RowTally();
      for (Part part : partsInOrder) {
        records.append(part.disowned[kind], part.records);
      }
      if (records.count() > 0) {
        reportDisowned(kinds[kind], records, warnings);
      }
    }
  }

  private static String dateAdvice(String example, Field field) {
    return DateSpan.readings(example, DateOrder.UNKNOWN).size() < 2
        ? ""
        : "; say which is the day, as in dateParse('dd/MM/yyyy', " + field.name() + ")";
  }

  private void reportDisowned(RecordFlag kind, RowTally records, Warnings warnings) {
    String what =
        Words.count(records.count(), "record") + " " + kind.wording() + " (" + records.rows() + ")";
    if (clean) {
      warnings.notice(file + ": --clean dropped " + what);
    } else {
      String them = records.count() == 1 ? "it" : "them";
      warnings.doubtful(file + ": has " + what + "; --clean drops " + them);
    }
  }

  /** The choice among the records of one thread. */
  public final class Part {
    private @Nullable Cells cells;
    private @Nullable Columns bridge;
    private final FilterRow row;
    private final RowTally[] disowned = new RowTally[kinds.length];
    private long unmatched;
    private long records;

    private Part() {
      this.row = new FilterRow(fields.size(), orders);
      for (int kind = 0; kind < disowned.length; kind++) {
        disowned[kind] = new RowTally();
      }
    }

    /** Whether the record that the cells are at is wanted. To be asked once for each. */
    public boolean wantsRecord() {
      row.moveTo(Objects.requireNonNull(bridge), 0, Objects.requireNonNull(cells).index());
      return wantsRow();
    }

    /** Whether a record is wanted. To be asked once for each, in order. */
    public boolean wants(Batch batch, int record) {
      row.moveTo(batch, record);
      return wantsRow();
    }

    private boolean wantsRow() {
      if (filter != null && !filter.holds(row)) {
        unmatched++;
        return false;
      }
      for (int kind = 0; kind < kinds.length; kind++) {
        if (kinds[kind].includes(row)) {
          disowned[kind].add(row.index());
          return !clean;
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
