package io.github.octagonhull.bench.paper;

import io.github.octagonhull.bench.harness.Figures;
import java.math.BigDecimal;
import java.math.MathContext;

/** Figures to three digits, with a dash for what was not measured. */
final class PaperFigures {
  private PaperFigures() {}

  /** Three digits, which is more than a timing is good for; a dash for NaN. */
  static String figure(double value) {
    if (Double.isNaN(value)) {
      return "–";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(3));
    return Figures.decimals(
        Math.max(0, rounded.scale() + 3 - rounded.precision()), rounded.doubleValue());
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
