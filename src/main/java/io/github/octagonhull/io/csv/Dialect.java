package io.github.octagonhull.io.csv;

/**
 * How a file divides into rows and cells.
 *
 * @param quote what may enclose a cell, or {@link #NO_QUOTE}
 * @param titleLines the number of lines above the header, or above the data if there is none
 */
record Dialect(char separator, char quote, int titleLines, boolean hasHeader) {
  /** Separators and line ends count inside quotes too, as in GBIF's files. No text holds this. */
  static final char NO_QUOTE = '\uFFFF';

  boolean bareQuotes() {
    return quote == NO_QUOTE;
  }

  Dialect withBareQuotes() {
    return new Dialect(separator, NO_QUOTE, titleLines, hasHeader);
  }
}
