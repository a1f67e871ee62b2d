package io.github.octagonhull.bench.cli;

import io.github.octagonhull.bench.cli.Workshop.Entrant;
import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.harness.Race;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** What each option costs, on a CSV of 10 million dated rows in 1,200 groups. */
final class OptionTable {
  private final Workshop shop;
  private final SightingFiles files;
  private final Map<String, Entrant> ours = new LinkedHashMap<>();
  private final Map<String, Entrant> others = new HashMap<>();

  OptionTable(Workshop shop) {
    this.shop = shop;
    files = shop.sightings(10_000_000, 1200);
  }

  void print() throws IOException {
    Sightings sightings = files.sightings();
    Map<Object, Geometry> hulls = sightings.hulls();
    Consumer<Path> same = output -> WrittenHulls.check(output, hulls);
    Entrant plain = shop.bySpecies(shop.launcher, "", files.dated(), same, "--crs=4326");
    add("--where \"lat<80\"", true, same, "--where=lat<80");
    add("--clean", true, same, "--clean");
    Map<Object, Set<Coordinate>> corners = sightings.sphericalCorners();
    add("--spherical", true, output -> WrittenHulls.checkCorners(output, corners), "--spherical");
    Map<Object, Geometry> yearly = sightings.yearlyHulls();
    add(
        "--period seen:year",
        false,
        output -> WrittenHulls.checkByPeriod(output, yearly),
        "--period=seen:year");
    Map<Object, Geometry> central = sightings.centralHulls(95);
    add("--percent 95", false, output -> WrittenHulls.check(output, central), "--percent=95");
    add("--corners c.csv", false, same, "--corners", shop.folder.resolve("corners.csv"));
    add("--aoo", false, same, "--aoo");
    add("--plot p.html", false, same, "--plot", shop.folder.resolve("plot.html"));
    Map<Object, Geometry> projected = sightings.equalAreaHulls();
    add(
        "--to-crs 6933",
        false,
        output -> WrittenHulls.checkAreas(output, projected),
        "--to-crs=6933");

    List<Entrant> all = new ArrayList<>(List.of(plain));
    all.addAll(ours.values());
    all.addAll(others.values());
    Workshop.cached(files.dated());
    Race<Entrant> race = Workshop.race(Workshop.ROUNDS, all);
    MarkdownTable table =
        MarkdownTable.print(
            "Options",
            shop.cells("Over the other build", "Option", "Seconds", "Over the run without it"));
    table.row(shop.cells("", "None", Workshop.range(race, plain), ""));
    ours.forEach(
        (name, entrant) -> {
          Entrant other = others.get(name);
          String ofOther = other == null ? "" : Workshop.ratio(race, entrant, other);
          table.row(
              shop.cells(
                  ofOther,
                  "`" + name + "`",
                  Workshop.range(race, entrant),
                  Workshop.ratio(race, entrant, plain)));
        });
  }

  private void add(String name, boolean alsoOther, Consumer<Path> check, Object... options)
      throws IOException {
    Object[] all = Stream.concat(Stream.of("--crs=4326"), Stream.of(options)).toArray();
    ours.put(name, shop.bySpecies(shop.launcher, "", files.dated(), check, all));
    if (alsoOther && shop.other != null) {
      others.put(name, shop.bySpecies(shop.other, "", files.dated(), check, all));
    }
  }
}
