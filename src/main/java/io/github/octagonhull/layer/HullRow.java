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

  HullRow(GroupKey key, @Nullable Double percent, long features, FinishedHull shape) {
    this.key = key;
    this.percent = percent;
    this.features = features;
    this.shape = shape;
  }

  /** The group's values, as they were first given. */
  public List<@Nullable Object> key() {
    return key.values();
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
   * The hull in the layer's CRS, with clockwise shells: a Polygon, LineString or Point, and null
   * for a global group. A spherical hull that the map's edge cuts is a MultiPolygon or
   * MultiLineString.
   */
  public @Nullable Geometry geometry() {
    return shape.geometry();
  }

  /** The geometry's area in layer units; null for a global group. */
  public @Nullable Double area() {
    Geometry geometry = geometry();
    return geometry == null ? null : geometry.getArea();
  }

  /** The geometry's length in layer units; null for a global group. */
  public @Nullable Double perimeter() {
    Geometry geometry = geometry();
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

  @Override
  public String toString() {
    return key() + (percent == null ? " " : " " + Words.number(percent) + "% ") + kind().label();
  }
}
