package io.github.octagonhull.record.select;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.date.DateField;
import io.github.octagonhull.record.date.DateOrder;
import io.github.octagonhull.record.select.CellValues.DecimalMark;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a field's other cells say about 03/04/2021 or 2,500. A filter cannot wait for the end of the
 * input, so that takes a pass over the file, made when the question first comes up. Thread-safe.
 */
final class FieldHabits {
  private final RecordChoice.@Nullable SecondReader again;
  private final Map<Integer, DateOrder> orders = new ConcurrentHashMap<>();
  private final Map<Integer, DecimalMark> marks = new ConcurrentHashMap<>();

  FieldHabits(RecordChoice.@Nullable SecondReader again) {
    this.again = again;
  }

  /** As {@link DateField#order}. */
  DateOrder dateOrder(int column) {
    DateOrder known = orders.get(column);
    return known != null ? known : orders.computeIfAbsent(column, this::findOrder);
  }

  /** That of the field's first number which shows one. */
  DecimalMark decimalMark(int column) {
    DecimalMark known = marks.get(column);
    return known != null ? known : marks.computeIfAbsent(column, this::findMark);
  }

  private DateOrder findOrder(int column) {
    DateField dates = new DateField("", DateOrder.UNKNOWN);
    find(
        column,
        value -> {
          dates.read(value);
          return false;
        });
    return dates.order();
  }

  private DecimalMark findMark(int column) {
    return DecimalMark.of(find(column, value -> DecimalMark.of(value) != DecimalMark.UNKNOWN));
  }

  /** The first value that passes a test, or null. */
  private @Nullable Object find(int column, Predicate<Object> test) {
    if (again == null) {
      return null;
    }
    try (BatchReader reader = again.open()) {
      for (BatchReader.Part part : reader.parts(new int[] {column}, 1)) {
        part.read(new Batch(new Search(column, test)));
      }
      return null;
    } catch (Found found) {
      return found.value;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Looks at each record, and wants none. */
  private record Search(int column, Predicate<Object> test) implements Batch.Taker {
    @Override
    public void take(Batch batch) {
      for (int record = batch.first(); record < batch.size(); record++) {
        Object value = batch.columns().value(column, record);
        if (value != null && test.test(value)) {
          throw new Found(value);
        }
      }
    }

    @Override
    public boolean wants(Batch batch, int record) {
      return false;
    }
  }

  /** Ends a read early. */
  private static final class Found extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Object value;

    Found(Object value) {
      this.value = value;
    }
  }
}
