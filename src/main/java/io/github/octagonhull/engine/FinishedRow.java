package io.github.octagonhull.engine;

import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullKind;
import io.github.octagonhull.sphere.GroundSize;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One hull with its group's key and its figures.
 *
 * @param key without the period
 * @param corners empty unless they were asked for
 */
public record FinishedRow(
    List<@Nullable Object> key,
    @Nullable String period,
    @Nullable Double percent,
    long features,
    FinishedHull hull,
    @Nullable Double maxEdge,
    @Nullable Double aooKm2,
    List<Corner> corners) {

  /** Null for a global group, and for an empty hull. */
  public @Nullable Geometry geometry() {
    return hull.kind() == HullKind.EMPTY ? null : hull.geometry();
  }

  public @Nullable Object value(HullColumn column) {
    Geometry geometry = hull.geometry();
    GroundSize size = hull.size();
    FinishedHull.Extent extent = hull.extent();
    return switch (column) {
      case PERIOD -> period;
      case PERCENT -> percent;
      case FEATURES -> features;
      case VERTICES -> hull.vertices();
      case KIND -> hull.kind().label();
      case AREA -> geometry == null ? null : geometry.getArea();
      case PERIMETER -> geometry == null ? null : geometry.getLength();
      case AREA_KM2 -> size == null ? null : size.areaKm2();
      case PERIM_KM -> size == null ? null : size.perimeterKm();
      case AOO_KM2 -> aooKm2;
      case LENGTH -> extent == null ? null : extent.length();
      case WIDTH -> extent == null ? null : extent.width();
      case AZIMUTH -> extent == null ? null : extent.azimuth();
      case MAX_EDGE -> maxEdge;
    };
  }
}
