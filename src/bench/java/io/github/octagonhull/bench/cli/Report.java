package io.github.octagonhull.bench.cli;

import java.io.IOException;

/** The name by which the speed report calls {@link CommandLineReport}. */
public final class Report {
  private Report() {}

  public static void main(String[] args) throws IOException {
    CommandLineReport.main(args);
  }
}
