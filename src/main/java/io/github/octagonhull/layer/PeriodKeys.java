package io.github.octagonhull.layer;

import io.github.octagonhull.record.date.PeriodRule;
import io.github.octagonhull.record.date.Periods;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a period in place of the date that ends a key. */
final class PeriodKeys {
  private final Periods labels;

  PeriodKeys(PeriodRule rule) {
    labels = new Periods(rule);
  }

  /** While reading, when it may not yet be known whether the day or the month comes first. */
  List<@Nullable Object> provisional(List<? extends @Nullable Object> key) {
    if (key.isEmpty()) {
      throw new IllegalArgumentException("with a period, a key must end with the feature's date");
    }
    return endingWith(key, labels.numberOf(key.get(key.size() - 1)));
  }

  List<@Nullable Object> settled(List<@Nullable Object> key) {
    long number = ((Number) java.util.Objects.requireNonNull(key.get(key.size() - 1))).longValue();
    return endingWith(key, labels.label(labels.settle(number)));
  }

  void absorb(PeriodKeys later) {
    labels.absorb(later.labels);
  }

  void report(Warnings warnings) {
    labels.report(warnings);
  }

  private static List<@Nullable Object> endingWith(
      List<? extends @Nullable Object> key, @Nullable Object label) {
    List<@Nullable Object> values = new ArrayList<>(key);
    values.set(values.size() - 1, label);
    return values;
  }
}
