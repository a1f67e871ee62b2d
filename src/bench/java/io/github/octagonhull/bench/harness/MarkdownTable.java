package io.github.octagonhull.bench.harness;

import java.util.function.Consumer;

/** Writes a Markdown table row by row, so that a long benchmark shows each result as it comes. */
public final class MarkdownTable {
  private final Consumer<String> lines;
  private final int columns;

  private MarkdownTable(Consumer<String> lines, String alignment, String... headings) {
    this.lines = lines;
    this.columns = headings.length;
    row(headings);
    lines.accept("|---|" + (alignment + "|").repeat(columns - 1));
  }

  /** A table of figures on standard output, under a heading. */
  public static MarkdownTable print(String title, String... headings) {
    System.out.println("\n### " + title + "\n");
    return ofFigures(System.out::println, headings);
  }

  /** Every column but the first is aligned right. */
  public static MarkdownTable ofFigures(Consumer<String> lines, String... headings) {
    return new MarkdownTable(lines, "--:", headings);
  }

  /** Every column is aligned left. */
  public static MarkdownTable ofText(Consumer<String> lines, String... headings) {
    return new MarkdownTable(lines, "---", headings);
  }

  /** Takes one cell for each heading. */
  public void row(String... cells) {
    if (cells.length != columns) {
      throw new IllegalArgumentException(cells.length + " cells for " + columns + " columns");
    }
    lines.accept("| " + String.join(" | ", cells) + " |");
  }
}
