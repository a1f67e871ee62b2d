package io.github.octagonhull.bench.cli;

import static io.github.octagonhull.bench.harness.Figures.decimals;
import static io.github.octagonhull.bench.harness.Figures.times;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.harness.Race;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The whole command on large files, without flags, each beside a yardstick of the same run. */
final class FileTable {
  private static final int ROUNDS = 5;

  private final Path launcher;
  private final Path folder;
  private final int shrink;
  private final MarkdownTable table =
      MarkdownTable.print("Files", "Work", "Seconds", "Beside", "Its seconds", "Ratio of medians");
  private int outputs;

  /** A turn gives its nanoseconds. What the last one wrote is checked after the race. */
  private record Entrant(String name, DoubleSupplier turn, Runnable check) {}

  FileTable(Path launcher, Path folder, int shrink) {
    this.launcher = launcher;
    this.folder = folder;
    this.shrink = shrink;
  }

  void print() throws IOException {
    narrow(files(10_000_000, 1000));
    otherFormats(files(2_000_000, 1000));
    SightingFiles many = files(10_000_000, 1_000_000 / shrink);
    Map<Object, Geometry> hulls = many.sightings().hulls();
    Path output = nextOutput();
    TimedCommand command = command(many.csv(), output).withHeap("1g");
    race(
        new Entrant(
            "Narrow CSV in 1 M groups, 1 GB heap",
            command::nanos,
            () -> WrittenHulls.check(output, hulls)),
        duckDb(many.csv(), hulls));
  }

  private void narrow(SightingFiles files) throws IOException {
    Map<Object, Geometry> hulls = files.sightings().hulls();
    Path csv = files.csv();
    Entrant plain = ours("Narrow CSV, 10 M rows", csv, hulls);
    race(plain, duckDb(csv, hulls));
    race(
        spherical("The same, `--spherical`", csv, files.sightings()),
        ours("The same, `--where`", csv, hulls, "--where", "lat < 89"),
        ours("The same, `--clean`", csv, hulls, "--clean"),
        ours("The same rows as Parquet", files.parquet(), hulls),
        new Entrant("The plain CSV run", plain.turn(), plain.check()));
    race(
        ours("The same as `.csv.gz`", files.gzip(), hulls),
        new Entrant("`gzip -dc`", TimedCommand.of("gzip", "-dc", files.gzip())::nanos, () -> {}));
  }

  private void otherFormats(SightingFiles files) throws IOException {
    Map<Object, Geometry> hulls = files.sightings().hulls();
    race(
        ours("Wide TSV, 2 M rows, 1.4 GB", files.wideTsv(), hulls), duckDb(files.wideTsv(), hulls));
    Path shp = files.converted("shp");
    race(
        spherical("Shapefile, 2 M points, `--spherical`", shp, files.sightings()),
        ours("The planar run", shp, hulls));
    Path json = files.converted("geojson");
    race(
        ours("GeoJSON, 2 M points", json, hulls),
        new Entrant(
            "Jackson passing over its tokens", () -> Race.time(() -> skim(json)), () -> {}));
    Path gpkg = files.converted("gpkg");
    Path theirs = nextOutput();
    String sql = "select species, ST_ConvexHull(ST_Collect(geom)) from points group by species";
    race(
        ours("GeoPackage, 2 M points", gpkg, hulls),
        new Entrant(
            "`ogr2ogr`",
            TimedCommand.of("ogr2ogr", "-overwrite", theirs, gpkg, "-sql", sql)::nanos,
            () -> WrittenHulls.check(theirs, hulls)));
  }

  /** The last is the yardstick of the others. */
  private void race(Entrant... entrants) {
    Race<Entrant> race = Race.run(List.of(entrants), 1, ROUNDS, each -> each.turn().getAsDouble());
    Entrant beside = entrants[entrants.length - 1];
    beside.check().run();
    for (Entrant ours : List.of(entrants).subList(0, entrants.length - 1)) {
      ours.check().run();
      table.row(
          ours.name(),
          range(race, ours),
          beside.name(),
          range(race, beside),
          times(race.median(ours) / race.median(beside)));
    }
  }

  private static String range(Race<Entrant> race, Entrant entrant) {
    return decimals(2, race.best(entrant) / 1e9) + " to " + decimals(2, race.worst(entrant) / 1e9);
  }

  private Entrant ours(String name, Path input, Map<Object, Geometry> hulls, Object... options) {
    Path output = nextOutput();
    return new Entrant(
        name, command(input, output, options)::nanos, () -> WrittenHulls.check(output, hulls));
  }

  private Entrant spherical(String name, Path input, Sightings sightings) throws IOException {
    Path output = nextOutput();
    Map<Object, Set<Coordinate>> corners = sightings.sphericalCorners();
    return new Entrant(
        name,
        command(input, output, "--spherical", "--crs", "EPSG:4326")::nanos,
        () -> WrittenHulls.checkCorners(output, corners));
  }

  private static Entrant duckDb(Path file, Map<Object, Geometry> hulls) {
    return new Entrant("DuckDB's scan", () -> DuckDb.scan(file, hulls.values()), () -> {});
  }

  private static void skim(Path json) {
    try (JsonParser parser = new JsonFactory().createParser(json.toFile())) {
      parser.nextToken();
      parser.skipChildren();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private TimedCommand command(Path input, Path output, Object... options) {
    return TimedCommand.of(
        Stream.concat(
                Stream.of(launcher, input, output, "--group-by", "species", "--force"),
                Stream.of(options))
            .toArray());
  }

  private Path nextOutput() {
    return folder.resolve("hulls" + ++outputs + ".shp");
  }

  private SightingFiles files(int rows, int groups) {
    return new SightingFiles(folder, new Sightings(rows / shrink, groups));
  }
}
