package io.github.octagonhull.io.select;

import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.range.DateOrder;
import io.github.octagonhull.range.DateSpan;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Settles what 03/04/2021 means by a 25/03/2021 anywhere in its field. That takes a pass over the
 * file, which is made when the question first comes up. Thread-safe.
 */
final class DayMonthOrders {
  private final RecordChoice.@Nullable SecondReader again;
  private final Map<Integer, DateOrder> settled = new ConcurrentHashMap<>();

  DayMonthOrders(RecordChoice.@Nullable SecondReader again) {
    this.again = again;
  }

  /** Unknown if the field shows neither order, or both. */
  DateOrder of(int column) {
    DateOrder known = settled.get(column);
    return known != null ? known : settled.computeIfAbsent(column, this::read);
  }

  private DateOrder read(int column) {
    if (again == null) {
      return DateOrder.UNKNOWN;
    }
    Evidence evidence = new Evidence(column);
    try (BatchReader reader = again.open()) {
      reader.read(new int[0], evidence);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return evidence.shown.size() == 1 ? evidence.shown.iterator().next() : DateOrder.UNKNOWN;
  }

  /** Looks at each record, and wants none. */
  private static final class Evidence implements Sinks {
    private final int column;
    private final Set<DateOrder> shown = EnumSet.noneOf(DateOrder.class);
    private @Nullable Cells cells;

    Evidence(int column) {
      this.column = column;
    }

    @Override
    public void begin(Cells record) {
      cells = record;
    }

    @Override
    public boolean wantsRecord() {
      if (cells != null && cells.value(column) instanceof String text) {
        note(text, DateOrder.DMY, DateOrder.MDY);
        note(text, DateOrder.MDY, DateOrder.DMY);
      }
      return false;
    }

    private void note(String text, DateOrder fitting, DateOrder unfit) {
      if (!shown.contains(fitting)
          && DateSpan.readings(text, unfit).isEmpty()
          && !DateSpan.readings(text, fitting).isEmpty()) {
        shown.add(fitting);
      }
    }

    @Override
    public PointSink sinkFor(List<@Nullable Object> values) {
      throw new IllegalStateException("no record was wanted");
    }
  }
}
