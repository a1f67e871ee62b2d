package io.github.octagonhull.layer;

import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  private final HullSteps steps;
  private final Map<GroupKey, Group> byKey = new HashMap<>();
  private final List<Group> keyed = new ArrayList<>();
  private final List<Group> ungrouped = new ArrayList<>();
  private final GroupKey probe = new GroupKey();

  /**
   * Starts with no groups.
   *
   * @throws DataException if the options need a CRS, and it is unknown or cannot be used
   */
  public GroupedHulls(HullOptions options) {
    this.options = options;
    steps = new HullSteps(options);
  }

  /**
   * The sink of the group with this key. It stays valid until a merge, so a reader may keep it, and
   * the list is copied, so a reader may reuse it.
   *
   * @throws DataException if that makes too many groups
   */
  public PointSink group(List<? extends @Nullable Object> key) {
    Group group = byKey.get(probe.set(key));
    if (group == null) {
      group = steps.newGroup(GroupKey.copyOf(key));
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
    Group group = steps.newGroup(GroupKey.copyOf(values));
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
    for (Group theirs : later.keyed) {
      Group ours = byKey.get(theirs.key);
      if (ours == null) {
        admit(theirs);
      } else {
        ours.merge(theirs);
      }
    }
    checkRoomFor(later.ungrouped.size());
    ungrouped.addAll(later.ungrouped);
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
    List<Group> groups = new ArrayList<>(keyed);
    groups.sort(Comparator.comparing(group -> group.key));
    groups.addAll(ungrouped);
    LayerWarnings found = new LayerWarnings(options);
    List<Group> rows = new ArrayList<>();
    for (Group group : groups) {
      found.inspectInput(group);
      if (group.features() > 0) {
        for (Group row : steps.rowsOf(group)) {
          found.inspectRow(row);
          rows.add(row);
        }
      }
    }
    found.report(warnings);
    return new LazyHullRows(rows, options.percents());
  }

  private void admit(Group group) {
    checkRoomFor(1);
    byKey.put(group.key, group);
    keyed.add(group);
  }

  private void checkRoomFor(int more) {
    if ((long) keyed.size() + ungrouped.size() + more > options.maxGroups()) {
      throw new DataException(
          "more than "
              + Words.count(options.maxGroups(), "group")
              + ": group by a field with fewer values, or raise "
              + options.spelling().of("maxGroups"));
    }
  }
}
