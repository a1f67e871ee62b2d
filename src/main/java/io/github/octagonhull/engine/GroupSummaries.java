package io.github.octagonhull.engine;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The summaries of a run's groups. Thread-safe while the input is read. */
final class GroupSummaries {
  private final List<FieldSummary> fields = new ArrayList<>();

  /**
   * The same for the suspect records that wait for a verdict, each numbered as a group would be.
   */
  private final List<FieldSummary> ofSuspects = new ArrayList<>();

  private final Map<SuspectRecords.Site, Integer> suspects = new HashMap<>();

  /** Each rule has the field at its position. */
  GroupSummaries(List<SummaryRule> rules, List<Field> inputFields) {
    for (int i = 0; i < rules.size(); i++) {
      fields.add(new FieldSummary(rules.get(i), inputFields.get(i)));
      ofSuspects.add(fields.get(i).another());
    }
  }

  /** Takes the records whose features start in a block of points. */
  void add(PointBlock points, Batch batch, Intake part, MatchedFields.Source source) {
    for (int at = 0; at < fields.size(); at++) {
      FieldSummary field = fields.get(at);
      synchronized (field) {
        for (int i = 0; i < points.count; i++) {
          int record = points.records[i];
          if (points.starts[i] != 0) {
            field.add(
                points.groups[i],
                part.originOf(batch, record),
                source,
                at,
                batch.columns(),
                record);
          }
        }
      }
    }
  }

  synchronized void addSuspect(
      SuspectRecords.Site site, Batch batch, int record, long origin, MatchedFields.Source source) {
    int number = suspects.computeIfAbsent(site, unused -> suspects.size());
    for (int at = 0; at < fields.size(); at++) {
      ofSuspects.get(at).add(number, origin, source, at, batch.columns(), record);
    }
  }

  /** Counts the suspects at a site after all. */
  void letIn(SuspectRecords.Site site) {
    Integer number = suspects.remove(site);
    for (int at = 0; number != null && at < fields.size(); at++) {
      fields.get(at).add(site.group(), ofSuspects.get(at), number);
    }
  }

  /** Follows the groups to their new numbers. */
  void renumber(int[] groups) {
    Map<SuspectRecords.Site, Integer> before = new HashMap<>(suspects);
    suspects.clear();
    before.forEach(
        (site, number) -> {
          Integer same =
              suspects.putIfAbsent(
                  new SuspectRecords.Site(groups[site.group()], site.x(), site.y()), number);
          for (int at = 0; same != null && at < fields.size(); at++) {
            ofSuspects.get(at).add(same, ofSuspects.get(at), number);
          }
        });
    fields.replaceAll(
        old -> {
          FieldSummary moved = old.another();
          for (int group = 0; group < groups.length; group++) {
            moved.add(groups[group], old, group);
          }
          return moved;
        });
  }

  /** Once all is read: gives the output's fields, for the input's as they have turned out. */
  List<Field> settle(int groups, List<Field> inputFields) {
    List<Field> output = new ArrayList<>();
    for (int at = 0; at < fields.size(); at++) {
      fields.get(at).settle(groups);
      output.add(fields.get(at).output(inputFields.get(at)));
    }
    return output;
  }

  void addResults(int group, List<@Nullable Object> row) {
    for (FieldSummary field : fields) {
      row.add(field.resultOf(group));
    }
  }
}
