package io.github.octagonhull.layer;

import io.github.octagonhull.engine.FinishedRow;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One hull with its group's key and its figures. */
public final class HullRow {
  final FinishedRow row;

  HullRow(FinishedRow row) {
    this.row = row;
  }

  /** The group's values, as they were first given. */
  public List<@Nullable Object> key() {
    return Collections.unmodifiableList(row.key());
  }

  /**
   * The period's label; null without {@link HullOptions#period}, and for records without a date.
   */
  public @Nullable String period() {
    return row.period();
  }

  /** The percent that this hull is for; null unless {@link HullOptions#percents} were given. */
  public @Nullable Double percent() {
    return row.percent();
  }

  /**
   * How many features gave the hull a point. With a percent, only the points that were kept count.
   */
  public long features() {
    return row.features();
  }

  /** The number of the hull's corners, before any buffer or densifying; 0 for a global group. */
  public int vertices() {
    return row.hull().vertices();
  }

  /** Whether the geometry, buffer included, is a polygon, a line, a point, or absent. */
  public HullKind kind() {
    return row.hull().kind();
  }

  /**
   * The hull in the hulls' CRS, with clockwise shells: a Polygon, LineString or Point, and null for
   * a global group or an empty hull. An alpha hull, and a hull that the map's edge or a mask cuts,
   * may be a MultiPolygon or MultiLineString.
   */
  public @Nullable Geometry geometry() {
    return row.geometry();
  }

  /** The geometry's area in layer units; null for a global group. */
  public @Nullable Double area() {
    return measure(HullColumn.AREA);
  }

  /** The geometry's length in layer units; null for a global group. */
  public @Nullable Double perimeter() {
    return measure(HullColumn.PERIMETER);
  }

  /** The area on the ellipsoid; null for a global group, and unless measures were asked for. */
  public @Nullable Double areaKm2() {
    return measure(HullColumn.AREA_KM2);
  }

  /** The length on the ellipsoid; null for a global group, and unless measures were asked for. */
  public @Nullable Double perimeterKm() {
    return measure(HullColumn.PERIM_KM);
  }

  /** The longest edge that an alpha hull may have: see {@link HullColumn#MAX_EDGE}. */
  public @Nullable Double maxEdge() {
    return row.maxEdge();
  }

  /** The area of the occupied cells; null unless {@link HullOptions#aoo} was asked for. */
  public @Nullable Double aooKm2() {
    return row.aooKm2();
  }

  /**
   * The shape's long side or diameter, after any buffer and before clipping; null unless a shape
   * was chosen.
   */
  public @Nullable Double length() {
    return measure(HullColumn.LENGTH);
  }

  /**
   * The shape's short side or least width, after any buffer and before clipping; null unless a
   * shape was chosen.
   */
  public @Nullable Double width() {
    return measure(HullColumn.WIDTH);
  }

  /**
   * The length's direction, 0 to 180 degrees clockwise from north; null for a circle or a point,
   * and if no shape was chosen.
   */
  public @Nullable Double azimuth() {
    return measure(HullColumn.AZIMUTH);
  }

  /**
   * The records that make the convex hull, before any shape, buffer or clipping, in input order.
   * Empty unless {@link HullOptions#corners} were asked for.
   */
  public List<HullCorner> corners() {
    return row.corners().stream().map(HullCorner::new).toList();
  }

  private @Nullable Double measure(HullColumn column) {
    return (Double) row.value(column);
  }

  @Override
  public String toString() {
    List<@Nullable Object> values = new ArrayList<>(row.key());
    if (row.period() != null) {
      values.add(row.period());
    }
    Double percent = row.percent();
    return values + (percent == null ? " " : " " + Words.number(percent) + "% ") + kind().label();
  }
}
