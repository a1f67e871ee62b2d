package io.github.octagonhull.bench.headline;

import io.github.octagonhull.bench.cli.CommandLineReport;
import io.github.octagonhull.bench.speed.SpeedReport;

/** {@code bin/benchmark headline}: what a user gets without flags, from files and in Java. */
public final class HeadlineReport {
  private HeadlineReport() {}

  /** Prints the tables. */
  public static void main(String[] args) throws Exception {
    CommandLineReport.main(new String[] {"files"});
    SpeedReport.main(new String[] {"awkward", "jts", "vector"});
  }
}
