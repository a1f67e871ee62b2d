package io.github.octagonhull.layer;

import io.github.octagonhull.range.PeriodLabels;
import io.github.octagonhull.range.PeriodRule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a period in place of the date that ends a key. */
final class PeriodKeys {
  private final PeriodLabels labels;

  PeriodKeys(PeriodRule rule) {
    labels = new PeriodLabels(rule);
  }

  /** While reading, when it may not yet be known whether the day or the month comes first. */
  List<@Nullable Object> provisional(List<? extends @Nullable Object> key) {
    if (key.isEmpty()) {
      throw new IllegalArgumentException("with a period, a key must end with the feature's date");
    }
    try {
      return endingWith(key, labels.provisional(key.get(key.size() - 1)));
    } catch (IllegalArgumentException noDate) {
      throw faultOf(noDate);
    }
  }

  List<@Nullable Object> settled(List<@Nullable Object> key) {
    try {
      return endingWith(key, labels.settle((String) key.get(key.size() - 1)));
    } catch (IllegalArgumentException ambiguous) {
      throw faultOf(ambiguous);
    }
  }

  void absorb(PeriodKeys later) {
    labels.addAll(later.labels);
  }

  void report(Warnings warnings) {
    List<String> doubts;
    try {
      doubts = labels.warnings();
    } catch (IllegalArgumentException noDates) {
      throw faultOf(noDates);
    }
    doubts.forEach(warnings::doubtful);
  }

  private static List<@Nullable Object> endingWith(
      List<? extends @Nullable Object> key, @Nullable String label) {
    List<@Nullable Object> values = new ArrayList<>(key);
    values.set(values.size() - 1, label);
    return values;
  }

  private static DataException faultOf(IllegalArgumentException cause) {
    return new DataException(String.valueOf(cause.getMessage()), cause);
  }
}
