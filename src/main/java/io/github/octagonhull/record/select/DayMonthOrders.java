package io.github.octagonhull.record.select;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.date.DateField;
import io.github.octagonhull.record.date.DateOrder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Asks {@link DateField} what 03/04/2021 means. A filter cannot wait for the end of the input, so
 * that takes a pass over the file, which is made when the question first comes up. Thread-safe.
 */
final class DayMonthOrders {
  private final RecordChoice.@Nullable SecondReader again;
  private final Map<Integer, DateOrder> settled = new ConcurrentHashMap<>();

  DayMonthOrders(RecordChoice.@Nullable SecondReader again) {
    this.again = again;
  }

  /** As {@link DateField#order}. */
  DateOrder of(int column) {
    DateOrder known = settled.get(column);
    return known != null ? known : settled.computeIfAbsent(column, this::read);
  }

  private DateOrder read(int column) {
    if (again == null) {
      return DateOrder.UNKNOWN;
    }
    DateField dates = new DateField("", DateOrder.UNKNOWN);
    try (BatchReader reader = again.open()) {
      for (BatchReader.Part part : reader.parts(new int[] {column}, 1)) {
        part.read(new Batch(new Evidence(column, dates)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return dates.order();
  }

  /** Looks at each record, and wants none. */
  private record Evidence(int column, DateField dates) implements Batch.Taker {
    @Override
    public void take(Batch batch) {
      for (int record = batch.first(); record < batch.size(); record++) {
        Object value = batch.columns().value(column, record);
        if (value != null) {
          dates.read(value);
        }
      }
    }

    @Override
    public boolean wants(Batch batch, int record) {
      return false;
    }
  }
}
