package io.github.octagonhull.layer;

import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One hull per group, in a single pass over a layer.
 *
 * <pre>{@code
 * GroupedHulls hulls = new GroupedHulls(HullOptions.defaults().crs(Crs.wgs84()).spherical(true));
 * for (Sighting sighting : sightings) {
 *   hulls.add(List.of(sighting.species()), sighting.geometry());
 * }
 * List<HullRow> rows = hulls.rows(System.err::println);
 * }</pre>
 *
 * <p>A key is a list of values of any type. Null is a value, numbers are compared by value, and the
 * empty list puts a whole layer in one group.
 *
 * <p>Not thread-safe: give each thread an instance and a part of the input, then {@link #merge}
 * them in input order. The rows do not depend on how the input was split.
 */
public final class GroupedHulls {
  private final HullOptions options;
  private final HullSettings settings;
  private final HullSteps steps;
  private final Map<GroupKey, Group> byKey = new HashMap<>();
  private final List<Group> keyed = new ArrayList<>();
  private final List<Group> ungrouped = new ArrayList<>();
  private final GroupKey probe = new GroupKey();

  /** One for each system that the input came in, of which {@link #intake} takes new points. */
  private final Map<Crs, RecordIntake> intakes = new LinkedHashMap<>();

  private RecordIntake intake;
  private final @Nullable PeriodKeys periods;

  /**
   * Starts with no groups.
   *
   * @throws DataException if the options need a CRS, and it is unknown or cannot be used
   */
  public GroupedHulls(HullOptions options) {
    this(options, options.settings.crs);
  }

  /**
   * Starts with no groups, for a part of the input that has a system of its own. It can be merged
   * with parts in other systems, as {@link HullOptions#toCrs} brings them into one.
   *
   * @throws IllegalArgumentException if that option is not set, and the system is not the options'
   * @throws DataException if the options need a CRS, and it is unknown or cannot be used
   */
  public GroupedHulls(HullOptions options, Crs crs) {
    this.options = options;
    settings = options.settings;
    Spelling spelling = settings.spelling;
    if (settings.toCrs == null && !crs.equals(settings.crs) && !crs.isSameAs(settings.crs)) {
      throw new IllegalArgumentException("input in another CRS needs " + spelling.of("toCrs"));
    }
    String option = settings.optionNeedingCrs();
    if (option != null && !crs.isKnown()) {
      throw new DataException(
          spelling.of(option)
              + " needs a coordinate reference system, and the layer has none: "
              + spelling.missingCrsAdvice());
    }
    steps = new HullSteps(settings);
    periods = settings.period == null ? null : new PeriodKeys(settings.period);
    intake = new RecordIntake(settings, crs);
    intakes.put(crs, intake);
  }

  /**
   * Names where features come from, for warnings and corners. Without this, a record's row is its
   * feature's place among those that were added.
   *
   * @param current gives the record of the feature that is being added, and is asked for few
   */
  public void follow(Supplier<InputRecord> current) {
    intake.follow(current);
  }

  /** Shows a watcher the points that are added to this instance from now on. */
  void watch(LayerInternals.PointWatcher watcher) {
    intake.watcher = watcher;
  }

  /** How many cells the groups hold for {@link HullOptions#aoo}; after a merge, at most so many. */
  long occupiedCells() {
    long cells = 0;
    for (RecordIntake each : intakes.values()) {
      cells += each.cells;
    }
    return cells;
  }

  /** The number of groups so far, those without a usable point too. */
  public int size() {
    return keyed.size() + ungrouped.size();
  }

  /**
   * The keys of the groups that have a point, in the order of their rows, without making a hull.
   */
  List<List<@Nullable Object>> keys() {
    List<List<@Nullable Object>> keys = new ArrayList<>();
    for (Group group : KeySort.sorted(keyed)) {
      if (group.features() > 0) {
        keys.add(periods == null ? group.key.values() : group.key.allButLast());
      }
    }
    return keys;
  }

  /**
   * Changes every group's key, of which a period is the last value. Groups whose keys become equal
   * are merged.
   */
  void replaceKeys(UnaryOperator<List<@Nullable Object>> change) {
    List<Group> before = List.copyOf(keyed);
    keyed.clear();
    byKey.clear();
    for (Group group : before) {
      group.key = GroupKey.copyOf(change.apply(group.key.values()));
      join(group);
    }
    for (Group group : ungrouped) {
      group.key = GroupKey.copyOf(change.apply(group.key.values()));
    }
  }

  /**
   * The sink of the group with this key. It stays valid until a merge, so a reader may keep it, and
   * the list is copied, so a reader may reuse it.
   *
   * @throws DataException if that makes too many groups
   */
  public PointSink group(List<? extends @Nullable Object> key) {
    List<? extends @Nullable Object> values = withPeriod(key);
    Group group = byKey.get(probe.set(values));
    if (group == null) {
      group = steps.newGroup(GroupKey.copyOf(values), intake);
      admit(group);
    }
    return group;
  }

  /**
   * Adds one feature, whose geometry may be null or empty, to the group with this key.
   *
   * @throws DataException if that makes too many groups, or a point does not fit the CRS
   */
  public void add(List<? extends @Nullable Object> key, @Nullable Geometry geometry) {
    group(key).addFeature(geometry);
  }

  /**
   * The sink of a new group that joins no other, whatever its values: one hull per feature. Such
   * rows keep their input order, and follow any that have a key.
   *
   * @throws DataException if that makes too many groups
   */
  public PointSink ungrouped(List<? extends @Nullable Object> values) {
    checkRoomFor(1);
    Group group = steps.newGroup(GroupKey.copyOf(withPeriod(values)), intake);
    ungrouped.add(group);
    return group;
  }

  /**
   * Moves in all that another instance holds, which leaves it empty.
   *
   * @param later made with the same options object, and given a later part of the input
   * @throws DataException if that makes too many groups; neither instance is then of any use
   * @throws IllegalArgumentException if it is this instance, or has another options object
   */
  public void merge(GroupedHulls later) {
    if (later.equals(this) || !later.options.equals(options)) {
      throw new IllegalArgumentException(
          "can only merge another instance that was made with the same HullOptions object");
    }
    // First, so that the groups can tell whose record is the earlier.
    intake.counter.append(later.intake.counter);
    for (Group theirs : later.keyed) {
      join(theirs);
    }
    checkRoomFor(later.ungrouped.size());
    for (Group theirs : later.ungrouped) {
      adopt(theirs);
      ungrouped.add(theirs);
    }
    if (periods != null && later.periods != null) {
      periods.absorb(later.periods);
    }
    for (RecordIntake theirs : later.intakes.values()) {
      RecordIntake ours = intakes.putIfAbsent(theirs.crs, theirs);
      if (ours != null) {
        ours.absorb(theirs);
      }
    }
    later.intake = new RecordIntake(settings, later.intake.crs);
    later.intakes.clear();
    later.intakes.put(later.intake.crs, later.intake);
    later.byKey.clear();
    later.keyed.clear();
    later.ungrouped.clear();
  }

  /**
   * The result, sorted by key with nulls last, then by percent. A group without a usable point has
   * no row. All warnings are given before this returns, but a row's geometry is built each time it
   * is read, so that a million rows need not be in memory together: add nothing while the list is
   * in use.
   *
   * @throws DataException if the coordinates do not fit the CRS; a sink or the reading of a row may
   *     be the first to find that out
   */
  public List<HullRow> rows(Warnings warnings) {
    return rows(warnings, () -> {});
  }

  /**
   * As {@link #rows(Warnings)}, for a job that may be cancelled.
   *
   * @param checkpoint is run many times a second, and may throw to stop the work
   */
  public List<HullRow> rows(Warnings warnings, Runnable checkpoint) {
    if (periods != null) {
      replaceKeys(periods::settled);
      periods.report(warnings);
    }
    List<Group> groups = KeySort.sorted(keyed);
    groups.addAll(ungrouped);
    LayerWarnings found = new LayerWarnings(settings);
    for (RecordIntake each : intakes.values()) {
      steps.checkRange(each.bounds());
    }
    List<Group> rows = new ArrayList<>();
    for (Group group : groups) {
      checkpoint.run();
      group.settle(intakes);
      if (group.features() > 0) {
        found.inspectInput(group);
        for (Group row : steps.rowsOf(group, checkpoint)) {
          found.inspectRow(row);
          rows.add(row);
        }
      }
    }
    boolean inputFits = true;
    for (RecordIntake each : intakes.values()) {
      each.report(warnings);
      inputFits &= each.checkBounds(warnings);
    }
    found.report(warnings, inputFits);
    return new LazyHullRows(rows, settings, steps.finisher(rows, warnings, checkpoint));
  }

  private List<? extends @Nullable Object> withPeriod(List<? extends @Nullable Object> key) {
    return periods == null ? key : periods.provisional(key);
  }

  private void join(Group group) {
    adopt(group);
    Group ours = byKey.get(group.key);
    if (ours == null) {
      admit(group);
    } else {
      ours.merge(group);
    }
  }

  private void adopt(Group group) {
    group.clearSuspect();
    group.intake = intake;
  }

  private void admit(Group group) {
    checkRoomFor(1);
    byKey.put(group.key, group);
    keyed.add(group);
  }

  private void checkRoomFor(int more) {
    if ((long) size() + more > settings.maxGroups) {
      throw new DataException(
          "more than "
              + Words.count(settings.maxGroups, "group")
              + ": group by a field with fewer values, or raise "
              + settings.spelling.of("maxGroups"));
    }
  }
}
