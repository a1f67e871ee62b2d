package io.github.octagonhull.layer;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The columns that follow a row's key in every output. See {@link HullOptions#columns}. */
public enum HullColumn {
  /** The percent of the group's points that the hull is for. */
  PERCENT(Double.class),
  /** How many features gave the hull a point. */
  FEATURES(Long.class),
  /** The number of the hull's corners, before any buffer or densifying; 0 for a global group. */
  VERTICES(Integer.class),
  /** The label of the {@link HullKind}. */
  KIND(String.class),
  /** The geometry's area in layer units; null for a global group. */
  AREA(Double.class),
  /** The geometry's length in layer units; null for a global group. */
  PERIMETER(Double.class),
  /** The area on the ellipsoid, in square kilometres; null for a global group. */
  AREA_KM2(Double.class),
  /** The length on the ellipsoid, in kilometres; null for a global group. */
  PERIM_KM(Double.class),
  /** The label of the period, such as {@code 2021-03}; null for the records without a date. */
  PERIOD(String.class),
  /** The area of occupancy, in square kilometres. */
  AOO_KM2(Double.class),
  /** The chosen shape's long side or diameter, in the hulls' units. */
  LENGTH(Double.class),
  /** The chosen shape's short side or least width, in the hulls' units. */
  WIDTH(Double.class),
  /**
   * The direction of the length, from 0 to 180 degrees clockwise from north; null if it has none.
   */
  AZIMUTH(Double.class),
  /**
   * The longest edge that an alpha hull may have, in the hulls' units, or in metres if they are
   * spherical; null if it is a multiple of the mean edge and the points make no triangle.
   */
  MAX_EDGE(Double.class);

  // Class objects are immutable, whatever their type argument.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Class<?> type;

  HullColumn(Class<?> type) {
    this.type = type;
  }

  /** The column's usual name, such as {@code area_km2}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * The column's name beside the key's fields. If one of those fields has this label in any letter
   * case, the column becomes {@code area_1}, {@code perimete_1} or the like.
   */
  public String labelBeside(Collection<String> fieldNames) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(fieldNames);
    String label = label();
    String free = label;
    for (int number = 1; taken.contains(free); number++) {
      String suffix = "_" + number;
      // A shapefile allows ten characters.
      free = label.substring(0, Math.min(label.length(), 10 - suffix.length())) + suffix;
    }
    return free;
  }

  /** The class of the values: Double, Long, Integer or String. */
  public Class<?> type() {
    return type;
  }

  /** This column's value in a row. */
  public @Nullable Object valueIn(HullRow row) {
    return row.row.value(this);
  }
}
