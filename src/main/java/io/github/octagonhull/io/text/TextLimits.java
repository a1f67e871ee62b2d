package io.github.octagonhull.io.text;

/** Bounds on one CSV row or GeoJSON feature, set so that reaching them fits in a 256 MB heap. */
public final class TextLimits {
  /** The most characters in the cells of a row, or in the properties of a feature. */
  public static final int RECORD_CHARS = 16_000_000;

  /** The most columns or property names: as many as a spreadsheet holds. */
  public static final int FIELDS = 16_384;

  /** The deepest nesting of brackets in JSON or WKT. */
  public static final int NESTING = 100;

  private TextLimits() {}
}
