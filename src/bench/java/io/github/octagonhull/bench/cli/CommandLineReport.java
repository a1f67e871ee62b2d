package io.github.octagonhull.bench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times {@code bin/octagon-hull} and prints Markdown tables.
 *
 * <p>{@code bin/benchmark cli [--toy] [--against LAUNCHER] [files] [options] [formats] [groups]}
 * runs the named parts, or all of them. {@code --toy} uses a hundredth of the data, to try the
 * benchmark itself. {@code --against} also times another build, such as a release. The generated
 * files take 11 GB, and stay in {@code target/bench/layers} for the next run.
 */
public final class CommandLineReport {
  private static final List<String> PARTS = List.of("files", "options", "formats", "groups");

  private CommandLineReport() {}

  /** Prints the tables. */
  public static void main(String[] args) throws IOException {
    List<String> parts = new ArrayList<>(List.of(args));
    int shrink = parts.remove("--toy") ? 100 : 1;
    int against = parts.indexOf("--against");
    Path other = against < 0 ? null : Path.of(parts.remove(against + 1));
    parts.remove("--against");
    if (!PARTS.containsAll(parts)) {
      throw new IllegalArgumentException(
          "the arguments are --toy, --against LAUNCHER and " + PARTS);
    }
    Path root = Path.of(System.getProperty("project.root", "."));
    Workshop shop = new Workshop(root, other, shrink);
    for (String part : parts.isEmpty() ? PARTS : parts) {
      switch (part) {
        case "files" -> new FileTables(shop).printBesideDuckDb();
        case "options" -> new OptionTable(shop).print();
        case "formats" -> new FileTables(shop).printOtherFormats();
        default -> new GroupTable(shop).print();
      }
    }
  }
}
