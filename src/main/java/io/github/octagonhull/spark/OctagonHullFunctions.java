package io.github.octagonhull.spark;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;

/**
 * The aggregates {@code octagon_hull(x, y)}, {@code octagon_hull_wkb(geometry)} and {@code
 * octagon_hull_sphere(lon, lat)}. For many groups, {@link HullsByGroup} is faster.
 *
 * <p>Each task keeps one hull per group, and only the vertices of those hulls are shuffled. The
 * planar aggregates return two-dimensional, little-endian WKB: a polygon, or a line or a point when
 * the hull has no area. Nulls and points that are not finite are skipped, and a group with no other
 * point gives null. The bytes do not depend on how the rows are ordered or partitioned, which is
 * why {@code -0.0} is read as {@code 0.0}.
 */
public final class OctagonHullFunctions {
  private static final String OF_POINTS = "octagon_hull";
  private static final String OF_WKB = "octagon_hull_wkb";
  private static final String ON_SPHERE = "octagon_hull_sphere";

  private OctagonHullFunctions() {}

  /** Makes the aggregates available to the SQL of one session. */
  public static void register(SparkSession spark) {
    register(new SessionRegistry(spark, true));
  }

  static void register(SessionRegistry registry) {
    registry.register(OF_POINTS, ofPoints(), List.of("x", "y"));
    registry.register(OF_WKB, ofWkb(), List.of("geometry"));
    registry.register(ON_SPHERE, onSphere(), List.of("lon", "lat"));
  }

  /** The hull of a group's points, as WKB. Numbers of any type are cast to double. */
  public static Column octagonHull(Column x, Column y) {
    return ofPoints().apply(x, y);
  }

  /**
   * The hull of a group's geometries, from WKB to WKB. Z, M and the SRID of extended WKB are
   * dropped. Malformed WKB fails the query.
   */
  public static Column octagonHullWkb(Column geometry) {
    return ofWkb().apply(geometry);
  }

  /**
   * The hull of a group's WGS84 points on the sphere, as a struct of {@code hull} (WKB, cut at the
   * antimeridian), {@code kind}, {@code area_km2} and {@code perim_km}. A group that no hemisphere
   * holds has only the kind {@code global}, and one without a point has four nulls. A coordinate
   * that cannot be in degrees fails the query. Needs GeographicLib's jar.
   */
  public static Column octagonHullSphere(Column lon, Column lat) {
    return onSphere().apply(lon, lat);
  }

  private static UserDefinedFunction onSphere() {
    return new SphereAggregator().toFunction().withName(ON_SPHERE);
  }

  private static UserDefinedFunction ofPoints() {
    return new PointAggregator().toFunction().withName(OF_POINTS);
  }

  private static UserDefinedFunction ofWkb() {
    return new WkbAggregator().toFunction().withName(OF_WKB);
  }
}
