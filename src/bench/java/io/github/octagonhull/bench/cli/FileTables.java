package io.github.octagonhull.bench.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.github.octagonhull.bench.cli.Workshop.Entrant;
import io.github.octagonhull.bench.harness.Figures;
import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.harness.Race;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The whole command on large files, without flags, each beside a yardstick of the same run. */
final class FileTables {
  private static final String ANY_HEAP = "";

  /** A run of a third of a second needs more repeats to rise above the noise. */
  private static final int START_ROUNDS = 15;

  private final Workshop shop;

  FileTables(Workshop shop) {
    this.shop = shop;
  }

  void printBesideDuckDb() throws IOException {
    MarkdownTable table = heading("Beside DuckDB");
    for (int groups : new int[] {1200, 100_000, 1_000_000}) {
      SightingFiles files = shop.sightings(10_000_000, groups);
      String heap = groups < 1_000_000 ? ANY_HEAP : "1g";
      String name =
          "CSV, 10 M rows in "
              + Figures.count(groups)
              + " groups"
              + (heap.isEmpty() ? "" : ", in a 1 GB heap");
      besideDuckDb(table, name, heap, files.csv(), files.sightings().hulls());
    }
    SightingFiles wide = shop.sightings(2_000_000, 1200);
    besideDuckDb(
        table, "TSV, 2 M rows of 43 columns", ANY_HEAP, wide.wideTsv(), wide.sightings().hulls());
    Trips trips = new Trips(shop.folder, 6_000_000 / shop.shrink, 21_000 / shop.shrink);
    Path output = shop.nextOutput("csv");
    TimedCommand command =
        TimedCommand.of(
                shop.launcher,
                Workshop.cached(trips.parquet()),
                output,
                "--force",
                "--geometry=end_wkb",
                "--group-by=rider")
            .with("--period=began:month", "--min-features=" + Trips.FEWEST);
    Entrant ours = new Entrant(command::nanos, () -> trips.check(output));
    row(
        table,
        "Parquet, 6 M trips by rider and month",
        Workshop.ROUNDS,
        ours,
        null,
        "DuckDB",
        new Entrant(trips::collect, () -> {}));
  }

  private void besideDuckDb(
      MarkdownTable table, String name, String heap, Path file, Map<Object, Geometry> hulls) {
    Entrant duckDb = new Entrant(() -> DuckDb.scan(file, hulls.values()), () -> {});
    bySpecies(table, name, heap, file, hulls, "DuckDB", duckDb);
  }

  void printOtherFormats() throws IOException {
    MarkdownTable table = heading("Other formats");
    SightingFiles large = shop.sightings(10_000_000, 1200);
    Map<Object, Geometry> all = large.sightings().hulls();
    besideDuckDb(table, "Parquet, 10 M rows", ANY_HEAP, large.parquet(), all);
    Entrant gunzip = new Entrant(TimedCommand.of("gzip", "-dc", large.gzip())::nanos, () -> {});
    bySpecies(table, "Gzipped CSV, 10 M rows", ANY_HEAP, large.gzip(), all, "`gzip -dc`", gunzip);
    SightingFiles files = shop.sightings(2_000_000, 1200);
    Map<Object, Geometry> hulls = files.sightings().hulls();
    Path shp = files.converted("shp");
    bySpecies(
        table,
        "Shapefile, 2 M points",
        ANY_HEAP,
        shp,
        hulls,
        "`ogr2ogr`",
        gdal(shp, "geometry", hulls));
    Path gpkg = files.converted("gpkg");
    bySpecies(
        table,
        "GeoPackage, 2 M points",
        ANY_HEAP,
        gpkg,
        hulls,
        "`ogr2ogr`",
        gdal(gpkg, "geom", hulls));
    Path json = files.converted("geojson");
    Entrant jackson = new Entrant(() -> Race.time(() -> skim(json)), () -> {});
    bySpecies(
        table, "GeoJSON, 2 M points", ANY_HEAP, json, hulls, "Jackson, only skipping", jackson);
    start(table);
  }

  private Entrant gdal(Path input, String geometry, Map<Object, Geometry> hulls) {
    Path output = shop.nextOutput("shp");
    String sql =
        "select species, ST_ConvexHull(ST_Collect(" + geometry + ")) from points group by species";
    TimedCommand command =
        TimedCommand.of("ogr2ogr", "-overwrite", output, input, "-dialect", "sqlite", "-sql", sql);
    return new Entrant(command::nanos, () -> WrittenHulls.check(output, hulls));
  }

  private void start(MarkdownTable table) {
    Function<Path, Entrant> sample =
        program -> {
          Path cities = shop.root.resolve("test-data/cities.shp");
          return new Entrant(
              TimedCommand.of(
                      program, cities, shop.nextOutput("shp"), "--group-by=region", "--force")
                  ::nanos,
              () -> {});
        };
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    TimedCommand oneLine =
        TimedCommand.of(
            java,
            "-cp",
            shop.root.resolve("target/bench/test-classes"),
            OneLineProgram.class.getName());
    row(
        table,
        "The sample, `cities.shp`",
        START_ROUNDS,
        sample.apply(shop.launcher),
        shop.other == null ? null : sample.apply(shop.other),
        "A JVM that prints a line",
        new Entrant(oneLine::nanos, () -> {}));
  }

  private MarkdownTable heading(String title) {
    return MarkdownTable.print(
        title,
        shop.cells("Over the other build", "Work", "Seconds", "Beside", "Its seconds", "Ratio"));
  }

  private void bySpecies(
      MarkdownTable table,
      String name,
      String heap,
      Path file,
      Map<Object, Geometry> hulls,
      String beside,
      Entrant yardstick) {
    Workshop.cached(file);
    Consumer<Path> check = output -> WrittenHulls.check(output, hulls);
    Entrant other = shop.other == null ? null : shop.bySpecies(shop.other, heap, file, check);
    row(
        table,
        name,
        Workshop.ROUNDS,
        shop.bySpecies(shop.launcher, heap, file, check),
        other,
        beside,
        yardstick);
  }

  private void row(
      MarkdownTable table,
      String name,
      int rounds,
      Entrant ours,
      @Nullable Entrant other,
      String beside,
      Entrant yardstick) {
    Race<Entrant> race =
        Workshop.race(
            rounds, other == null ? List.of(ours, yardstick) : List.of(ours, yardstick, other));
    table.row(
        shop.cells(
            other == null ? "" : Workshop.ratio(race, ours, other),
            name,
            Workshop.range(race, ours),
            beside,
            Workshop.range(race, yardstick),
            Workshop.ratio(race, ours, yardstick)));
  }

  private static void skim(Path json) {
    try (JsonParser parser = new JsonFactory().createParser(json.toFile())) {
      parser.nextToken();
      parser.skipChildren();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
