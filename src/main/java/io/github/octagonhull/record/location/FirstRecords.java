package io.github.octagonhull.record.location;

import io.github.octagonhull.record.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The first records of a table, whose values settle what the names of its columns leave open. */
public final class FirstRecords {
  /** How many a reader should give, if it has them. */
  public static final int MOST = 1000;

  /** A column that starts with so many cells of another kind is not of the kind that is sought. */
  private static final int ENOUGH_MISSES = 16;

  private final Source source;

  /** Records that may be read on demand: an ordinary table needs only a few. */
  public interface Source extends Columns {
    /** Whether there is such a record among the first. */
    boolean has(int record);

    /** Whether the table has no other record. */
    boolean areAll();
  }

  /** Cells are only read while the location is being found. */
  public FirstRecords(Source source) {
    this.source = source;
  }

  /** The same for records that are at hand. With {@code areAll}, the table has no other. */
  public FirstRecords(Columns cells, int count, boolean areAll) {
    this(new AtHand(cells, count, areAll));
  }

  private record AtHand(Columns cells, int count, boolean areAll) implements Source {
    @Override
    public boolean has(int record) {
      return record < count;
    }

    @Override
    public @Nullable Object value(int column, int record) {
      return cells.value(column, record);
    }
  }

  List<RecordCells> all() {
    List<RecordCells> records = new ArrayList<>();
    for (int record = 0; source.has(record); record++) {
      records.add(at(record));
    }
    return records;
  }

  private RecordCells at(int record) {
    return new RecordCells(source, record, 0);
  }

  boolean areAll() {
    return source.areAll();
  }

  /** How many cells of a column pass a test. */
  int count(int column, Predicate<String> test) {
    int count = 0;
    for (int record = 0; source.has(record); record++) {
      count += test.test(at(record).text(column)) ? 1 : 0;
    }
    return count;
  }

  /** Whether more than half of a column's filled cells pass a test. */
  boolean mostly(int column, Predicate<String> test) {
    return count(column, test) > count(column, cell -> !cell.isEmpty()) / 2;
  }

  /** Whether a column starts with filled cells that all fail a test. It reads few records. */
  boolean startsWithout(int column, Predicate<String> test) {
    for (int record = 0; record < ENOUGH_MISSES; record++) {
      if (!source.has(record) || at(record).isEmpty(column) || test.test(at(record).text(column))) {
        return false;
      }
    }
    return true;
  }

  /** Whether some cell of a column holds more than a word for nothing, such as NA. */
  boolean hasValue(int column) {
    for (int record = 0; source.has(record); record++) {
      if (source.value(column, record) instanceof byte[]
          || RecordCells.hasDigit(at(record).text(column))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the format stores a column as numbers, to judge by its first value. */
  boolean holdsNumbers(int column) {
    int record = 0;
    while (source.has(record) && source.value(column, record) == null) {
      record++;
    }
    return source.has(record) && source.value(column, record) instanceof Number;
  }
}
