package io.github.octagonhull.engine;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.LonLatProjection;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The records that are one point at a {@link Placeholder}. Without cleaning they stay, and are
 * doubted. With it they are dropped, but many can be judged only once all is read, and wait here.
 */
final class SuspectRecords {
  private static final int NAMED = 3;

  /**
   * A few impossible positions are codes or slips of the pen. More than this are a sign of swapped
   * columns or a wrong system, where dropping them would hide the fault and shrink the range.
   */
  private static final int MOST_IMPOSSIBLE_PLACES = 1000;

  /** What becomes of a suspect record. */
  enum Verdict {
    KEEP,
    DROP,
    WAIT
  }

  /** A group's records at one place. */
  record Site(int group, double x, double y) {}

  /** So many waiting records, and the first of them. */
  static final class Waiting {
    final Placeholder place;
    final long origin;
    final @Nullable InputRecord record;
    long count;

    Waiting(Placeholder place, long origin, @Nullable InputRecord record) {
      this.place = place;
      this.origin = origin;
      this.record = record;
    }
  }

  Map<Site, Waiting> waiting = new LinkedHashMap<>();

  private final HullSettings settings;
  private final PointAudit audit;
  private final Map<Placeholder, RecordTally> tallies = new LinkedHashMap<>();
  private final Set<Coordinate> impossible = new LinkedHashSet<>();

  SuspectRecords(HullSettings settings, PointAudit audit) {
    this.settings = settings;
    this.audit = audit;
  }

  /** Of a usable point that the audit did not admit. */
  Placeholder placeAt(double x, double y) {
    Placeholder place = Placeholder.at(x, y, audit.isInDegrees);
    return place != null ? place : Placeholder.OFF_THE_GLOBE;
  }

  RecordTally tally(Placeholder place) {
    return tallies.computeIfAbsent(place, unused -> new RecordTally());
  }

  Verdict judge(Placeholder place, double x, double y) {
    boolean isOffTheGlobe = place.sort() == Placeholder.Sort.OFF_THE_GLOBE;
    if (isOffTheGlobe && impossible.size() <= MOST_IMPOSSIBLE_PLACES) {
      impossible.add(new Coordinate(x, y));
    }
    if (settings.clean && (!isOffTheGlobe || impossible.size() <= MOST_IMPOSSIBLE_PLACES)) {
      return audit.isInDegrees && place.sort() == Placeholder.Sort.FILLER
          ? Verdict.DROP
          : Verdict.WAIT;
    }
    requireOnTheGlobe(place, isOffTheGlobe ? firstImpossible() : new Coordinate(x, y));
    return Verdict.KEEP;
  }

  /** A record that stays must have a place, if any option needs one. */
  void requireOnTheGlobe(Placeholder place, Coordinate at) {
    if (settings.optionNeedingCrs() == null || audit.isPossible(at.x, at.y)) {
      return;
    }
    throw settings.refusal(
        place.sort() == Placeholder.Sort.FILLER
            ? "a record at "
                + place
                + " is a placeholder and no place on the globe; "
                + Option.CLEAN
                + " drops such records"
            : whyImpossible(at) + ": " + adviceOnImpossible(!settings.clean));
  }

  boolean hasImpossible() {
    return !impossible.isEmpty();
  }

  private Coordinate firstImpossible() {
    return impossible.iterator().next();
  }

  private String whyImpossible(Coordinate at) {
    boolean isNorthFirst = LayerCrs.of(audit.crs).isNorthFirst();
    return String.valueOf(
        LonLatProjection.impossibility(isNorthFirst ? at.y : at.x, isNorthFirst ? at.x : at.y));
  }

  private String adviceOnImpossible(boolean mayBeFew) {
    String misread = "check that x and y are not swapped, and " + settings.crsAdvice();
    return mayBeFew
        ? "if only a few records are wrong, " + Option.CLEAN + " drops them; otherwise " + misread
        : misread;
  }

  void append(SuspectRecords later) {
    later.tallies.forEach((place, records) -> tally(place).append(records));
    later.waiting.forEach(this::join);
    for (Coordinate place : later.impossible) {
      if (impossible.size() <= MOST_IMPOSSIBLE_PLACES) {
        impossible.add(place);
      }
    }
  }

  private void join(Site site, Waiting more) {
    waiting.merge(
        site,
        more,
        (a, b) -> {
          Waiting first = a.origin <= b.origin ? a : b;
          first.count = a.count + b.count;
          return first;
        });
  }

  /** Follows the groups to their new numbers, and the records to their later places. */
  void renumber(int[] groups, long recordsBefore) {
    Map<Site, Waiting> before = waiting;
    waiting = new LinkedHashMap<>();
    before.forEach(
        (site, held) -> {
          Waiting moved =
              new Waiting(
                  held.place, held.origin + (recordsBefore << PointArrays.FLAG_BITS), held.record);
          moved.count = held.count;
          join(new Site(groups[site.group], site.x, site.y), moved);
        });
  }

  /** Once all is read: whether the records at this place are taken for missing locations. */
  boolean isDoubted(Placeholder place) {
    if (place.sort() != Placeholder.Sort.OFF_THE_GLOBE) {
      return place.isDoubtedBeside(audit.bounds(), audit.points, audit.isInDegrees);
    }
    long swapped =
        impossible.stream()
            .filter(at -> audit.isPossible(at.y, at.x))
            .filter(at -> Math.max(Math.abs(at.x), Math.abs(at.y)) <= 180)
            .count();
    boolean looksSwapped = swapped > 2 && 2 * swapped > impossible.size();
    return !looksSwapped
        && impossible.size() <= MOST_IMPOSSIBLE_PLACES
        && impossible.size() < audit.features;
  }

  /** How many records cleaning has dropped. */
  long dropped() {
    long dropped = 0;
    for (Map.Entry<Placeholder, RecordTally> place : tallies.entrySet()) {
      dropped += settings.clean && isDoubted(place.getKey()) ? place.getValue().count() : 0;
    }
    return dropped;
  }

  /** How many records there are in all. */
  long count() {
    long count = 0;
    for (RecordTally records : tallies.values()) {
      count += records.count();
    }
    return count;
  }

  /** Says what was found, and gives whether every record that stays can be in its system. */
  boolean report(Warnings warnings) {
    RecordTally records = new RecordTally();
    StringJoiner places = new StringJoiner(" or ");
    int named = 0;
    for (Map.Entry<Placeholder, RecordTally> place : tallies.entrySet()) {
      if (place.getKey().sort() != Placeholder.Sort.OFF_THE_GLOBE && isDoubted(place.getKey())) {
        records.join(place.getValue());
        if (named++ < NAMED) {
          places.add(place.getKey().toString());
        }
      }
    }
    if (records.count() > 0) {
      String what = Words.count(records.count(), "record") + " at " + places + " " + records.rows();
      Diagnostic.Kind kind = Diagnostic.Kind.PLACEHOLDER;
      warnings.report(
          records.about(
              settings.clean
                  ? Diagnostic.notice(
                      kind,
                      Option.CLEAN + " dropped " + what + ", a placeholder for a missing location")
                  : Diagnostic.doubt(
                      kind,
                      (what
                              + (records.count() == 1 ? " looks" : " look")
                              + " like a placeholder for a missing location,")
                          + (" which would stretch a hull; "
                              + Option.CLEAN
                              + " drops such records"))));
    }
    return impossible.isEmpty() || reportImpossible(warnings);
  }

  private boolean reportImpossible(Warnings warnings) {
    RecordTally records = tally(Placeholder.OFF_THE_GLOBE);
    String what =
        Words.count(records.count(), "record")
            + " off the globe "
            + records.rows()
            + ", as "
            + whyImpossible(firstImpossible());
    boolean areFew = isDoubted(Placeholder.OFF_THE_GLOBE);
    Diagnostic.Kind kind = Diagnostic.Kind.OFF_THE_GLOBE;
    warnings.report(
        records.about(
            settings.clean && areFew
                ? Diagnostic.notice(kind, Option.CLEAN + " dropped " + what)
                : Diagnostic.doubt(kind, "kept " + what + "; " + adviceOnImpossible(areFew))));
    return settings.clean && areFew;
  }
}
