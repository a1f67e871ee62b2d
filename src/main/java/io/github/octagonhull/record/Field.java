package io.github.octagonhull.record;

/**
 * A column of attributes.
 *
 * @param width the width that the source declares, or 0; a writer widens it to fit the values
 * @param decimals the decimal places that the source declares, or 0
 */
public record Field(String name, FieldType type, int width, int decimals) {
  /** A field of no declared width. */
  public Field(String name, FieldType type) {
    this(name, type, 0, 0);
  }
}
