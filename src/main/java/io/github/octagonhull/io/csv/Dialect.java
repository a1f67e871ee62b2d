package io.github.octagonhull.io.csv;

/**
 * How a file divides into rows and cells.
 *
 * @param bareQuotes whether separators and line ends count inside quotes too, as in GBIF's files
 * @param titleLines the number of lines above the header
 */
record Dialect(char separator, boolean bareQuotes, int titleLines) {}
