package io.github.octagonhull.layer;

import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Counts the records at each placeholder, and remembers the first few. */
final class PlaceholderTally {
  private static final int NAMED = 3;

  private final Map<Placeholder, Long> counts = new LinkedHashMap<>();
  private final List<Sighting> first = new ArrayList<>();

  void add(Placeholder place, Supplier<OrderedRecord> record) {
    if (counts.merge(place, 1L, Long::sum) <= NAMED) {
      first.add(new Sighting(place, record.get().record()));
    }
  }

  void addAll(PlaceholderTally later) {
    for (Map.Entry<Placeholder, Long> count : later.counts.entrySet()) {
      counts.merge(count.getKey(), count.getValue(), Long::sum);
    }
    first.addAll(later.first);
  }

  long total() {
    long total = 0;
    for (long count : counts.values()) {
      total += count;
    }
    return total;
  }

  /** Says one thing of all the records whose place is doubted, if there are any. */
  void report(Predicate<Placeholder> isDoubted, HullSettings settings, Warnings warnings) {
    List<Placeholder> places = counts.keySet().stream().filter(isDoubted).toList();
    long total = places.stream().mapToLong(counts::get).sum();
    if (total == 0) {
      return;
    }
    String what =
        (Words.count(total, "record") + " at ")
            + places.stream().limit(NAMED).map(String::valueOf).collect(Collectors.joining(" or "))
            + (" (" + rowsOf(places, total) + ")");
    String clean = settings.spelling.of("clean");
    if (settings.clean) {
      warnings.notice(clean + " dropped " + what + ", a placeholder for a missing location");
    } else {
      warnings.doubtful(
          (what + (total == 1 ? " looks" : " look") + " like a placeholder for a missing location,")
              + (" which would stretch a hull; " + clean + " drops such records"));
    }
  }

  private String rowsOf(List<Placeholder> places, long total) {
    return (total == 1 ? "row " : "rows ")
        + first.stream()
            .filter(sighting -> places.contains(sighting.place()))
            .limit(NAMED)
            .map(Sighting::record)
            .map(record -> record.row() + (record.file() == null ? "" : " of " + record.file()))
            .collect(Collectors.joining(", "))
        + (total > NAMED ? ", ..." : "");
  }

  private record Sighting(Placeholder place, InputRecord record) {}
}
