package io.github.octagonhull.layer;

import java.util.Locale;

/** The shape of a group's hull. */
public enum HullKind {
  /** It has area, as every buffered hull does. */
  POLYGON,
  /** All points lie on one line, or on one great circle. */
  LINE,
  /** All points are the same. */
  POINT,
  /** No hemisphere holds the points, so their spherical hull has no outline. */
  GLOBAL,
  /** The hull lies wholly outside its mask, or is an alpha hull that keeps no triangle. */
  EMPTY;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** The text of the {@code kind} column: the name in lower case. */
  public String label() {
    return label;
  }
}
