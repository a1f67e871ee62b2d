package io.github.octagonhull.bench.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A Markdown table, and the ways in which its numbers are written. */
final class Table {
  private final List<String> lines = new ArrayList<>();

  /** A table of figures: every column but the first is aligned right. */
  static Table ofFigures(String... headings) {
    return new Table("--:", headings);
  }

  static Table ofClaims() {
    return new Table("---", "Claim", "Paper", "Measured", "Verdict");
  }

  private Table(String alignment, String... headings) {
    row(headings);
    lines.add("|---|" + String.join("", Collections.nCopies(headings.length - 1, alignment + "|")));
  }

  void row(String... cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }

  void claim(String claim, String paper, String measured, Verdict verdict) {
    row(claim, paper, measured, verdict.text);
  }

  @Override
  public String toString() {
    return String.join("\n", lines);
  }

  /** Three digits, which is more than a timing is good for; a dash for NaN. */
  static String figure(double value) {
    if (Double.isNaN(value)) {
      return "–";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(3));
    return String.format(
        Locale.ROOT, "%,." + Math.max(0, rounded.scale() + 3 - rounded.precision()) + "f", rounded);
  }

  static String percent(double share) {
    return withUnit(100 * share, "%");
  }

  static String times(double ratio) {
    return withUnit(ratio, "×");
  }

  static String withUnit(double value, String unit) {
    return figure(value) + (Double.isNaN(value) ? "" : unit);
  }

  static String power(double exponent) {
    return Double.isNaN(exponent) ? "–" : "N^" + BigDecimal.valueOf(Math.round(100 * exponent), 2);
  }
}
