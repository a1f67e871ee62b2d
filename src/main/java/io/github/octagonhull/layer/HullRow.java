package io.github.octagonhull.layer;

import io.github.octagonhull.message.Words;
import io.github.octagonhull.sphere.GroundSize;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One hull with its group's key and its figures. */
public final class HullRow {
  private final GroupKey key;
  private final @Nullable Double percent;
  private final long features;
  private final FinishedHull shape;
  private final boolean hasPeriod;
  private final @Nullable GroupExtras extras;

  HullRow(Group group, boolean hasPeriod, @Nullable Double percent, FinishedHull shape) {
    this.key = group.key;
    this.hasPeriod = hasPeriod;
    this.extras = group.extras;
    this.percent = percent;
    this.features = group.features();
    this.shape = shape;
  }

  /** The group's values, as they were first given. */
  public List<@Nullable Object> key() {
    return hasPeriod ? key.allButLast() : key.values();
  }

  /**
   * The period's label; null without {@link HullOptions#period}, and for records without a date.
   */
  public @Nullable String period() {
    return hasPeriod ? (String) key.last() : null;
  }

  /** The percent that this hull is for; null unless {@link HullOptions#percents} were given. */
  public @Nullable Double percent() {
    return percent;
  }

  /** How many features gave the hull a point; with a percent, a point that was kept. */
  public long features() {
    return features;
  }

  /** The hull's true corners, before any buffer or densifying; 0 for a global group. */
  public int vertices() {
    return shape.vertices();
  }

  /** Whether the geometry, buffer included, is a polygon, a line, a point, or absent. */
  public HullKind kind() {
    return shape.kind();
  }

  /**
   * The hull in the hulls' CRS, with clockwise shells: a Polygon, LineString or Point, and null for
   * a global group or one that was cut away. A hull that the map's edge or a mask cuts may be a
   * MultiPolygon or MultiLineString.
   */
  public @Nullable Geometry geometry() {
    return kind() == HullKind.EMPTY ? null : shape.geometry();
  }

  /** The geometry's area in layer units; null for a global group. */
  public @Nullable Double area() {
    Geometry geometry = shape.geometry();
    return geometry == null ? null : geometry.getArea();
  }

  /** The geometry's length in layer units; null for a global group. */
  public @Nullable Double perimeter() {
    Geometry geometry = shape.geometry();
    return geometry == null ? null : geometry.getLength();
  }

  /** The area on the ellipsoid; null for a global group, and unless measures were asked for. */
  public @Nullable Double areaKm2() {
    GroundSize size = shape.size();
    return size == null ? null : size.areaKm2();
  }

  /** The length on the ellipsoid; null for a global group, and unless measures were asked for. */
  public @Nullable Double perimeterKm() {
    GroundSize size = shape.size();
    return size == null ? null : size.perimeterKm();
  }

  /** The area of the occupied cells; null unless {@link HullOptions#aoo} was asked for. */
  public @Nullable Double aooKm2() {
    return extras == null ? null : extras.aooKm2();
  }

  /** The long side or diameter, with the buffer but uncut; null unless a shape was chosen. */
  public @Nullable Double length() {
    FinishedHull.Extent extent = shape.extent();
    return extent == null ? null : extent.length();
  }

  /** The short side or least width, with the buffer but uncut; null unless a shape was chosen. */
  public @Nullable Double width() {
    FinishedHull.Extent extent = shape.extent();
    return extent == null ? null : extent.width();
  }

  /**
   * The length's direction, 0 to 180 degrees clockwise from north; null for a circle or a point
   * too.
   */
  public @Nullable Double azimuth() {
    FinishedHull.Extent extent = shape.extent();
    return extent == null ? null : extent.azimuth();
  }

  /**
   * The records that make the convex hull, before any shape, buffer or clipping, in input order.
   * Worked out at each call; empty unless {@link HullOptions#corners} were asked for.
   */
  public List<HullCorner> corners() {
    return extras == null ? List.of() : extras.corners();
  }

  @Override
  public String toString() {
    return key.values()
        + (percent == null ? " " : " " + Words.number(percent) + "% ")
        + kind().label();
  }
}
