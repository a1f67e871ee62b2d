package io.github.octagonhull.layer;

import io.github.octagonhull.engine.Corner;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** A corner of a hull, with the first record that lies there. */
public final class HullCorner {
  /** The order of the corners' records in the input, across hulls and files. */
  public static final Comparator<HullCorner> INPUT_ORDER =
      Comparator.comparingLong(each -> each.corner.order());

  private final Corner corner;

  HullCorner(Corner corner) {
    this.corner = corner;
  }

  /** The corner's position, in the hulls' coordinate system. */
  public Point point() {
    return corner.point();
  }

  /** The first record at this place. */
  public InputRecord record() {
    return Objects.requireNonNull(corner.record());
  }

  /**
   * The share of the hull's area, from 0 to 1, that is lost if every record at this place is
   * removed; null for a hull that has no area.
   */
  public @Nullable Double areaDrop() {
    return corner.areaDrop();
  }

  @Override
  public String toString() {
    return "row " + record().row() + " at " + point();
  }
}
