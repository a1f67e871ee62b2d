package io.github.octagonhull.io.csv;

/**
 * How a file divides into rows and cells.
 *
 * @param separator a character, or {@link #SPACES}
 * @param quote what may enclose a cell, or {@link #NO_QUOTE}
 * @param titleLines the number of lines above the header, or above the data if there is none
 */
record Dialect(char separator, char quote, int titleLines, boolean hasHeader) {
  /** Any run of spaces. Like the next, this is no character, so no text holds it. */
  static final char SPACES = '\uFFFE';

  /** Separators and line ends count inside quotes too, as in GBIF's files. */
  static final char NO_QUOTE = '\uFFFF';

  boolean hasBareQuotes() {
    return quote == NO_QUOTE;
  }

  Dialect withQuote(char other) {
    return new Dialect(separator, other, titleLines, hasHeader);
  }
}
