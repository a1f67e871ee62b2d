package io.github.octagonhull.bench.harness;

import java.util.Locale;

/** Measurements as the tables show them, in any locale. */
public final class Figures {
  private Figures() {}

  public static String decimals(int places, double value) {
    return String.format(Locale.ROOT, "%,." + places + "f", value);
  }

  public static String count(double value) {
    return decimals(0, value);
  }

  /** Without the unit, which stands in the heading. */
  public static String millis(double nanos) {
    return decimals(nanos < 1e6 ? 2 : nanos < 1e8 ? 1 : 0, nanos / 1e6);
  }

  public static String seconds(double nanos) {
    return decimals(2, nanos / 1e9) + " s";
  }

  public static String times(double ratio) {
    return decimals(ratio < 3 ? 2 : ratio < 100 ? 1 : 0, ratio) + "×";
  }
}
