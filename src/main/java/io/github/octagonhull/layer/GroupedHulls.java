package io.github.octagonhull.layer;

import io.github.octagonhull.engine.FeatureFeed;
import io.github.octagonhull.engine.HullRows;
import io.github.octagonhull.engine.HullSettings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.record.HeldDiagnostics;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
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
  private FeatureFeed feed;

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
   * @throws IllegalArgumentException if that option is not set, and the system is not the options';
   *     or if they ask for summaries
   * @throws DataException if the options need a CRS, and it is unknown or cannot be used
   */
  public GroupedHulls(HullOptions options, Crs crs) {
    this.options = options;
    HullSettings settings = options.settings;
    if (settings.toCrs == null && !crs.equals(settings.crs) && !crs.isSameAs(settings.crs)) {
      throw settings.senseless("input in another CRS needs " + Option.TO_CRS);
    }
    if (!settings.summaries.isEmpty()) {
      throw settings.senseless(
          Option.SUMMARY
              + " needs features with attributes, and GroupedHulls takes only keys and points");
    }
    feed = new FeatureFeed(settings, crs);
  }

  /**
   * Lets warnings and corners name your own records. Without this call, the features are numbered
   * in the order in which they were added.
   *
   * @param current gives the record of the feature that is being added, and is called for only some
   *     features
   */
  public void follow(Supplier<InputRecord> current) {
    feed.follow(current);
  }

  /** The number of groups so far, including those without a usable point. */
  public int size() {
    return feed.size();
  }

  /**
   * The sink of the group with this key. It stays valid until a merge, so a reader may keep it, and
   * the list is copied, so a reader may reuse it.
   *
   * @throws DataException if that makes too many groups
   */
  public PointSink group(List<? extends @Nullable Object> key) {
    return feed.group(key);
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
   * Starts a group that is never joined with another, even if their values are equal. Use it to
   * make one hull for each feature. Such rows keep their input order, and follow any that have a
   * key.
   *
   * @throws DataException if that makes too many groups
   */
  public PointSink ungrouped(List<? extends @Nullable Object> values) {
    return feed.ungrouped(values);
  }

  /**
   * Moves all the groups of another instance into this one, and leaves the other empty.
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
    feed.append(later.feed);
    later.feed = later.feed.another();
  }

  /**
   * The result, sorted by key with nulls last, then by percent. A group without a usable point has
   * no row. All warnings are given before this returns, but a row's geometry is built each time it
   * is read, so that a million rows need not be in memory together: add nothing while the list is
   * in use.
   *
   * @throws DataException if the coordinates do not fit the CRS; adding a point or reading a row
   *     may also throw it for that reason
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
    HeldDiagnostics found = new HeldDiagnostics();
    HullRows rows = feed.rows(found, checkpoint);
    Spelling spelling = options.settings.spelling;
    for (Diagnostic diagnostic : found.all()) {
      warnings.report(spelling == Spelling.JAVA ? diagnostic : diagnostic.wordedFor(spelling));
    }
    return new Rows(rows);
  }

  /** Builds each row as it is read. */
  private static final class Rows extends AbstractList<HullRow> implements RandomAccess {
    private final HullRows rows;

    Rows(HullRows rows) {
      this.rows = rows;
    }

    @Override
    public HullRow get(int index) {
      return new HullRow(rows.get(index));
    }

    @Override
    public int size() {
      return rows.size();
    }
  }
}
