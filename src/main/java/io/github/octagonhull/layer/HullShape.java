package io.github.octagonhull.layer;

import java.util.Locale;

/** What is drawn around a group's points. See {@link HullOptions#shape}. */
public enum HullShape {
  /**
   * The convex hull. Its length is its diameter, and its width is measured where it is narrowest.
   */
  HULL,
  /** The rectangle of least area, at any angle. */
  RECTANGLE,
  /** The smallest circle around the points, drawn as a polygon that covers that circle. */
  CIRCLE,
  /** The smallest rectangle whose sides are parallel to the axes. */
  ENVELOPE;

  /** The name as the command line spells it, in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
