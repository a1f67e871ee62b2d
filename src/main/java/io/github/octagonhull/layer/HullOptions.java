package io.github.octagonhull.layer;

import io.github.octagonhull.HullEngine;
import io.github.octagonhull.crs.Distance;
import io.github.octagonhull.engine.HullSettings;
import io.github.octagonhull.engine.SummaryRule;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.range.MaskLayer;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.date.PeriodRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.PolygonExtracter;

/**
 * What {@link GroupedHulls} computes. Immutable and thread-safe: each setting returns a copy, and
 * throws {@link IllegalArgumentException} for a value that makes no sense. The options act in the
 * order of the methods below, whatever order you call them in.
 */
public final class HullOptions {
  private static final HullOptions DEFAULTS = new HullOptions(new HullSettings());

  static {
    HullSettings.findBehindFaceWith(face -> face.settings);
  }

  /** These settings never change, and the final field shares them safely among threads. */
  final HullSettings settings;

  private HullOptions(HullSettings settings) {
    settings.validate();
    this.settings = settings;
  }

  /** Planar hulls of all points, in an unknown CRS, for any number of groups. */
  public static HullOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the layer's coordinate reference system. The hulls are in it too, unless {@link #toCrs} is
   * set.
   */
  public HullOptions crs(Crs crs) {
    HullSettings next = settings.clone();
    next.crs = Objects.requireNonNull(crs, "crs");
    return new HullOptions(next);
  }

  /**
   * Drops the features that are a single point at a placeholder for a missing location. Otherwise
   * they are kept with a warning. In degrees, 0,0 and no-data nines such as -9999 are always
   * placeholders, and so are a few positions off the globe; -1,-1, 1,1 and nearly 0,0 count if they
   * lie far from all other points. In other units, 0,0 and the nines count only if they lie far
   * from all other points.
   */
  public HullOptions clean(boolean clean) {
    HullSettings next = settings.clone();
    next.clean = clean;
    return new HullOptions(next);
  }

  /** Projects the points to this system before the hull is made. Needs a known {@link #crs}. */
  public HullOptions toCrs(Crs target) {
    if (!target.isKnown()) {
      throw settings.senseless(Option.TO_CRS + " must be a known CRS");
    }
    HullSettings next = settings.clone();
    next.toCrs = target;
    return new HullOptions(next);
  }

  /**
   * Makes one hull for each group and period. The last value of every key is then the feature's
   * date, as a date, a time or text; a row has {@link HullRow#period} in its place.
   *
   * @param rule the date field's name and {@code year}, {@code quarter}, {@code season}, {@code
   *     month}, {@code week} or {@code day}, as in {@code eventDate:month}; {@code :dmy} or {@code
   *     :mdy} may follow
   */
  public HullOptions period(String rule) {
    HullSettings next = settings.clone();
    next.period = PeriodRule.parse(rule);
    return new HullOptions(next);
  }

  /** Refuses a layer with more groups than this, before they exhaust the memory. */
  public HullOptions maxGroups(int limit) {
    if (limit < 1) {
      throw refusal(Option.MAX_GROUPS, "1 or more", limit);
    }
    HullSettings next = settings.clone();
    next.maxGroups = limit;
    return new HullOptions(next);
  }

  /**
   * Makes a home range for each group and percent, in rising order. It is the hull of the points
   * whose distance to the group's mean is at most that percentile of all such distances. A percent
   * must be above 0 and at most 100. Every point is then kept in memory, at 20 bytes or more.
   * Without values, each group has one hull of all its points.
   */
  public HullOptions percents(double... percents) {
    Set<Double> distinct = new TreeSet<>();
    for (double percent : percents) {
      if (!(percent > 0 && percent <= 100)) {
        throw refusal(Option.PERCENT, "above 0 and at most 100", percent);
      }
      distinct.add(percent);
    }
    HullSettings next = settings.clone();
    next.percents = List.copyOf(distinct);
    return new HullOptions(next);
  }

  /**
   * Makes the hulls on the sphere, with great-circle edges, and measures them. Needs a known CRS.
   */
  public HullOptions spherical(boolean spherical) {
    HullSettings next = settings.clone();
    next.spherical = spherical;
    return new HullOptions(next);
  }

  /**
   * Makes the alpha hull of the IUCN Red List's guidelines: the Delaunay triangles of a group's
   * distinct places that have no edge longer than a limit. It may have parts and holes, or be
   * empty. It adds {@link HullColumn#MAX_EDGE}, and keeps every point in memory. It cannot be
   * combined with {@link #concave}, {@link #corners} or {@link #shape}.
   *
   * @param limit a multiple of the mean edge, such as {@code 2}, or a length with its unit, such as
   *     {@code 1.5km}
   */
  public HullOptions alpha(String limit) {
    Distance alpha = settings.distanceOf(limit, Option.ALPHA);
    if (!(alpha.value() > 0 && alpha.value() < Batch.NO_DATA)) {
      throw refusal(Option.ALPHA, "above 0 and below 1e38", alpha.value());
    }
    HullSettings next = settings.clone();
    next.alpha = alpha;
    return new HullOptions(next);
  }

  /**
   * Makes the concave hull of JTS and PostGIS: one polygon without holes that holds every point.
   * Below 1 it keeps every point in memory, and cannot be combined with {@link #corners} or {@link
   * #shape}.
   *
   * @param ratio from 0, the most concave, to 1, the convex hull
   */
  public HullOptions concave(double ratio) {
    if (!(ratio >= 0 && ratio <= 1)) {
      throw refusal(Option.CONCAVE, "from 0 to 1", ratio);
    }
    HullSettings next = settings.clone();
    next.concave = ratio;
    return new HullOptions(next);
  }

  /**
   * Keeps every point, and hands each group's points unfiltered to this engine. It is for comparing
   * algorithms: without it, points stream into accumulators that hold little more than the hulls.
   * Engines are planar, so it cannot be combined with {@link #spherical(boolean)}.
   */
  public HullOptions engine(HullEngine engine) {
    HullSettings next = settings.clone();
    next.engine = Objects.requireNonNull(engine, "engine");
    return new HullOptions(next);
  }

  /**
   * Finds each hull's {@link HullRow#corners}. Each group then keeps the records of its two outer
   * layers of points in memory. With {@link #percents}, every point's record is kept.
   */
  public HullOptions corners(boolean corners) {
    HullSettings next = settings.clone();
    next.corners = corners;
    return new HullOptions(next);
  }

  /**
   * Adds the area of occupancy, and keeps each group's occupied cells in memory. Needs a known CRS.
   */
  public HullOptions aoo(boolean aoo) {
    HullSettings next = settings.clone();
    next.aoo = aoo;
    return new HullOptions(next);
  }

  /**
   * The side of a cell for {@link #aoo}, in metres on the ground. The Red List's 2,000 is the
   * default.
   */
  public HullOptions cell(double metres) {
    return cell(Distance.bare(metres));
  }

  /** The side of a cell for {@link #aoo} with its unit, such as {@code 2km}. */
  public HullOptions cell(String distance) {
    return cell(settings.distanceOf(distance, Option.CELL));
  }

  private HullOptions cell(Distance side) {
    if (!(side.value() >= 0.01 && side.value() <= 1e6)) {
      throw refusal(Option.CELL, "from 0.01 to 1,000,000 metres", side.value());
    }
    HullSettings next = settings.clone();
    next.cell = side;
    return new HullOptions(next);
  }

  /**
   * Adds a field for each rule, such as {@code cost_sum} for {@code cost:sum}. It covers all of a
   * group's features, whatever the percent, and skips blank values. This needs features with
   * attributes, so {@link GroupedHulls} refuses it.
   *
   * @param rules a field's name and {@code sum}, {@code mean}, {@code min}, {@code max} or {@code
   *     first}
   */
  public HullOptions summaries(String... rules) {
    Set<SummaryRule> distinct = new LinkedHashSet<>();
    for (String text : rules) {
      SummaryRule rule = SummaryRule.parse(text);
      if (rule == null) {
        throw settings.senseless(
            Option.SUMMARY
                + " takes a field and one of sum, mean, min, max or first, as in cost:sum, not '"
                + text
                + "'");
      }
      distinct.add(rule);
    }
    HullSettings next = settings.clone();
    next.summaries = List.copyOf(distinct);
    return new HullOptions(next);
  }

  /** Leaves out the groups that have fewer features than this. */
  public HullOptions minFeatures(long least) {
    if (least < 1) {
      throw refusal(Option.MIN_FEATURES, "1 or more", (double) least);
    }
    HullSettings next = settings.clone();
    next.minFeatures = least;
    return new HullOptions(next);
  }

  /** Draws this shape around each planar hull, and adds its length, width and azimuth. */
  public HullOptions shape(HullShape shape) {
    HullSettings next = settings.clone();
    next.shape = Objects.requireNonNull(shape, "shape");
    return new HullOptions(next);
  }

  /** Grows every hull by a distance: in its own units, or in metres when it is spherical. */
  public HullOptions buffer(double distance) {
    return buffer(Distance.bare(distance));
  }

  /**
   * Grows every hull by a distance with its unit, such as {@code 2km} or {@code 500ft}. A unit
   * needs spherical hulls or a projected CRS, and a bare number means what it does for {@link
   * #buffer(double)}.
   */
  public HullOptions buffer(String distance) {
    return buffer(settings.distanceOf(distance, Option.BUFFER));
  }

  private HullOptions buffer(Distance distance) {
    if (!(distance.value() >= 0 && distance.value() < Batch.NO_DATA)) {
      throw refusal(Option.BUFFER, "a distance of 0 or more, and below 1e38", distance.value());
    }
    HullSettings next = settings.clone();
    next.buffer = distance;
    return new HullOptions(next);
  }

  /**
   * Cuts each hull to the polygons among these geometries before it is measured. Invalid ones are
   * repaired, with a warning.
   *
   * @param crs the mask's system; if it is unknown, the mask is taken to be in the layer's system
   */
  public HullOptions clip(Collection<? extends Geometry> mask, Crs crs) {
    List<Geometry> polygons = new ArrayList<>();
    for (Geometry geometry : mask) {
      PolygonExtracter.getPolygons(geometry, polygons);
    }
    polygons.removeIf(Geometry::isEmpty);
    if (polygons.isEmpty()) {
      throw settings.senseless(Option.CLIP + " needs a layer with polygons, and this has none");
    }
    HullSettings next = settings.clone();
    next.clip = new MaskLayer(List.copyOf(polygons), crs);
    return new HullOptions(next);
  }

  /** Adds each hull's area and perimeter on the ground. Needs a known CRS. */
  public HullOptions measure(boolean measure) {
    HullSettings next = settings.clone();
    next.measure = measure;
    return new HullOptions(next);
  }

  /**
   * Sets how messages name the options. It also applies to the errors of settings made after it.
   */
  public HullOptions spelling(Spelling spelling) {
    HullSettings next = settings.clone();
    next.spelling = Objects.requireNonNull(spelling, "spelling");
    return new HullOptions(next);
  }

  /** The coordinate reference system of the hulls under these options. */
  public Crs hullCrs() {
    return settings.hullCrs();
  }

  /** The columns that follow a row's key under these options, in order. */
  public List<HullColumn> columns() {
    return settings.columns();
  }

  private IllegalArgumentException refusal(Option option, String expected, double given) {
    return settings.senseless(option + " must be " + expected + ", not " + Words.number(given));
  }
}
