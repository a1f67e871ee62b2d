package io.github.octagonhull.record;

/**
 * A column of attributes.
 *
 * @param width the width that the source declares, or 0; a writer widens it to fit the values
 * @param decimals the decimal places that the source declares, or 0; text has some only if it is
 *     declared to hold timestamps
 */
public record Field(String name, FieldType type, int width, int decimals) {
  /** A field of no declared width. */
  public Field(String name, FieldType type) {
    this(name, type, 0, 0);
  }

  /** Text that the source declares as dates with times, to the millisecond. */
  public static Field ofTimestamps(String name) {
    return new Field(name, FieldType.TEXT, 0, 3);
  }

  public boolean holdsTimestamps() {
    return type == FieldType.TEXT && decimals > 0;
  }
}
