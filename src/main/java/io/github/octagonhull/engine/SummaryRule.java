package io.github.octagonhull.engine;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One figure to give for each group: which field, and what of it. */
public record SummaryRule(String field, Statistic statistic) {
  /** What can be said of a group's values. */
  public enum Statistic {
    SUM,
    MEAN,
    MIN,
    MAX,
    FIRST;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reads {@code FIELD:STATISTIC}; null if the text is no such thing. */
  public static @Nullable SummaryRule parse(String text) {
    int colon = text.lastIndexOf(':');
    for (Statistic statistic : Statistic.values()) {
      if (colon > 0 && text.substring(colon + 1).strip().equalsIgnoreCase(statistic.name())) {
        return new SummaryRule(text.substring(0, colon), statistic);
      }
    }
    return null;
  }

  boolean adds() {
    return statistic == Statistic.SUM || statistic == Statistic.MEAN;
  }
}
