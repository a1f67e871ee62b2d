package io.github.octagonhull.bench.cli;

import io.github.octagonhull.bench.harness.Figures;
import io.github.octagonhull.bench.harness.Race;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the command line's tables share: the launchers, the folder of files, and the races. */
final class Workshop {
  static final int ROUNDS = 3;

  /**
   * A contender. A turn gives its nanoseconds, and what the last turn wrote is checked after the
   * race.
   */
  record Entrant(DoubleSupplier turn, Runnable check) {}

  final Path root;
  final Path launcher;
  final Path folder;

  /** Another build to time beside this one. */
  final @Nullable Path other;

  final int shrink;
  private int outputs;

  Workshop(Path root, @Nullable Path other, int shrink) throws IOException {
    this.root = root;
    this.other = other;
    this.shrink = shrink;
    launcher = root.resolve("bin/octagon-hull");
    folder = Files.createDirectories(root.resolve("target/bench/layers"));
    // The first run builds the project.
    TimedCommand.of(launcher, "--version").nanos();
  }

  SightingFiles sightings(int rows, int groups) {
    return new SightingFiles(folder, new Sightings(rows / shrink, groups / shrink));
  }

  Path nextOutput(String extension) {
    return folder.resolve("hulls" + ++outputs % 16 + "." + extension);
  }

  /** Reads a file, so that the first contender does not have to fetch it from the disk. */
  static Path cached(Path file) {
    TimedCommand.of("cat", file).nanos();
    return file;
  }

  /** A run that writes a shapefile of each species' hull. */
  Entrant bySpecies(
      Path program, String heap, Path input, Consumer<Path> check, Object... options) {
    Path output = nextOutput("shp");
    TimedCommand command =
        TimedCommand.of(program, input, output, "--group-by", "species", "--force")
            .with(options)
            .withHeap(heap);
    return new Entrant(command::nanos, () -> check.accept(output));
  }

  /** The contenders take turns, and then each one's result is checked. */
  static Race<Entrant> race(int rounds, List<Entrant> entrants) {
    Race<Entrant> race = Race.run(entrants, 0, rounds, each -> each.turn().getAsDouble());
    entrants.forEach(each -> each.check().run());
    return race;
  }

  static String range(Race<Entrant> race, Entrant entrant) {
    return Figures.decimals(2, race.best(entrant) / 1e9)
        + " to "
        + Figures.decimals(2, race.worst(entrant) / 1e9);
  }

  static String ratio(Race<Entrant> race, Entrant entrant, Entrant yardstick) {
    return Figures.times(race.median(entrant) / race.median(yardstick));
  }

  /** The cells of a row, with a last one only if there is another build. */
  String[] cells(String ofOther, String... cells) {
    return other == null
        ? cells
        : Stream.concat(Stream.of(cells), Stream.of(ofOther)).toArray(String[]::new);
  }
}
