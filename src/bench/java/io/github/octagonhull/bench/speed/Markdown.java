package io.github.octagonhull.bench.speed;

import java.util.Locale;

/** Prints tables. */
final class Markdown {
  private Markdown() {}

  static void table(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row(columns);
    System.out.println("|---" + "|--:".repeat(columns.length - 1) + "|");
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String millis(double nanos) {
    return String.format(
        Locale.ROOT, nanos < 1e6 ? "%.2f" : nanos < 1e8 ? "%.1f" : "%,.0f", nanos / 1e6);
  }

  static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  static String times(double ratio) {
    return String.format(Locale.ROOT, ratio < 3 ? "%.2f×" : "%.1f×", ratio);
  }

  static String atLeast(double target, double ratio) {
    return marked(times(ratio), ratio >= target);
  }

  static String atMost(double target, double ratio) {
    return marked(times(ratio), ratio <= target);
  }

  static String marked(String figure, boolean met) {
    return met ? figure : "**" + figure + " missed**";
  }
}
