package io.github.octagonhull.layer;

import io.github.octagonhull.range.BoundingShape;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;

/** What is drawn around a group's points. See {@link HullOptions#shape}. */
public enum HullShape {
  /** The convex hull, whose length is its diameter and whose width is its least. */
  HULL,
  /** The rectangle of least area, at any angle. */
  RECTANGLE,
  /** The least circle, as a polygon that covers it. */
  CIRCLE,
  /** The least upright rectangle. */
  ENVELOPE;

  BoundingShape around(Geometry hull) {
    return switch (this) {
      case HULL -> BoundingShape.hull(hull);
      case RECTANGLE -> BoundingShape.rectangle(hull);
      case CIRCLE -> BoundingShape.circle(hull);
      case ENVELOPE -> BoundingShape.envelope(hull);
    };
  }

  /** The name as the command line spells it, in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
