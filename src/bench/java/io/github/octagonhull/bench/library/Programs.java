package io.github.octagonhull.bench.library;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;

/** Runs another program for what it prints. */
final class Programs {
  private Programs() {}

  /** The lines of its standard output. Throws, with its standard error, if it fails. */
  static List<String> output(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (BufferedReader reader = process.inputReader()) {
      List<String> lines = reader.lines().filter(line -> !line.startsWith("WARNING: ")).toList();
      if (process.waitFor() != 0) {
        throw new IOException(command[0] + " failed: " + String.join("\n", lines));
      }
      return lines;
    }
  }
}
