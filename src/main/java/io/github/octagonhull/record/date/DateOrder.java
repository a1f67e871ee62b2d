package io.github.octagonhull.record.date;

/** Which of day and month comes first in a date that ends with its year. */
public enum DateOrder {
  /**
   * Nobody has said. A date with dots then has its day first, as in the countries that use them.
   */
  UNKNOWN,
  DMY,
  MDY
}
