package io.github.octagonhull.layer;

import java.util.Locale;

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

  /** The name as the command line spells it, in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
