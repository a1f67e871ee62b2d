package io.github.octagonhull.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.ExactHull;
import io.github.octagonhull.engine.Sighting.Fault;
import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic.Kind;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.HeldDiagnostics;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The same records, faults and all, give the same rows and diagnostics in every format and on any
 * number of threads, and the rows are those of exact arithmetic.
 */
class SameInEveryFormatTest {
  /** A shapefile of fewer points is not split. */
  private static final List<Sighting> ALL = Sighting.random(20, 76_000);

  private static final HullOptions CORNERS = HullOptions.defaults().corners(true);

  private static List<Path> files = List.of();

  /**
   * @param rows every column, and the geometry
   * @param corners for each key, its count of features and its corners with their rows
   */
  private record Answer(
      List<String> rows, Map<String, String> corners, List<String> found, List<Long> account) {}

  @BeforeAll
  static void write(@TempDir Path folder) throws IOException {
    files = SightingFiles.write(ALL, folder);
  }

  @Test
  void doubtedRecordsStay() throws IOException {
    Answer answer = sameAnswer(CORNERS, List.of("species", "herd"), null);
    assertThat(answer.corners)
        .isEqualTo(exact(Sighting::hasLocation, each -> each.species() + "/" + each.herd()));
    assertThat(answer.found)
        .contains(
            expected("DOUBT", Kind.NO_LOCATION, each -> !each.hasLocation()),
            expected("DOUBT", Kind.PLACEHOLDER, each -> each.fault() == Fault.PLACEHOLDER),
            expected("DOUBT", Kind.OFF_THE_GLOBE, each -> each.fault() == Fault.OFF_THE_GLOBE),
            expected("DOUBT", Kind.FLAGGED_RECORD, each -> each.fault() == Fault.ABSENT));
  }

  @Test
  void filteredAndCleanedByMonth() throws IOException {
    HullOptions options = CORNERS.clean(true).period("day:month").summaries("depth:sum");
    Answer answer = sameAnswer(options, List.of("species"), "depth < 75.5");
    Predicate<Sighting> chosen = each -> each.depth() < 75.5;
    Predicate<Sighting> used = chosen.and(each -> each.fault() == Fault.NONE);
    assertThat(answer.corners)
        .isEqualTo(
            exact(
                used,
                each ->
                    each.species()
                        + "/"
                        + (each.day() == null ? null : YearMonth.from(each.day()))));
    Predicate<Sighting> cleaned = chosen.and(Sighting::hasLocation).and(used.negate());
    assertThat(answer.account)
        .containsExactly(
            count(chosen.negate()),
            count(cleaned),
            count(chosen.and(each -> !each.hasLocation())),
            count(used));
  }

  @Test
  void onTheSphere() throws IOException {
    HullOptions options = HullOptions.defaults().clean(true).spherical(true).aoo(true);
    Answer answer = sameAnswer(options, List.of("herd"), null);
    assertThat(answer.rows).hasSize(6).allMatch(row -> row.contains("POLYGON"));
    assertThat(answer.found)
        .contains(
            expected("NOTICE", Kind.PLACEHOLDER, each -> each.fault() == Fault.PLACEHOLDER),
            expected("NOTICE", Kind.FLAGGED_RECORD, each -> each.fault() == Fault.ABSENT));
  }

  private static Answer sameAnswer(HullOptions options, List<String> keys, @Nullable String where)
      throws IOException {
    Answer first = null;
    for (Path file : files) {
      // To stay quick, only the run with a filter is made twice for every file.
      for (int threads : first == null || where != null ? List.of(1, 3) : List.of(3)) {
        HullRequest request =
            new HullRequest(
                HullSettings.of(options), keys, false, where, Crs.wgs84(), false, threads);
        Answer answer = answer(file, request);
        first = first == null ? answer : first;
        String run = file.getFileName() + " on " + threads;
        assertThat(answer.found).as(run).containsExactlyInAnyOrderElementsOf(first.found);
        assertThat(answer.rows).as(run).containsExactlyElementsOf(first.rows);
        assertThat(answer).as(run).isEqualTo(first);
      }
    }
    return Objects.requireNonNull(first);
  }

  private static Answer answer(Path file, HullRequest request) throws IOException {
    HeldDiagnostics found = new HeldDiagnostics();
    List<Integer> parts = new ArrayList<>();
    Input.Opener opener =
        heard -> outOfTurn(Format.of(file).open(file, ReadOptions.DEFAULTS, heard), parts);
    Input input = new Input("input", "input", true, opener, found);
    try (HullJob job = new HullJob(request, List.of(input), found)) {
      job.read();
      HullTable table = job.finish(true);
      // A GeoJSON is read in one part, and so is the one row group of our GeoParquet.
      boolean isWhole = file.endsWith("a.geojson") || file.endsWith("geo.parquet");
      assertThat(parts.get(0) > 1)
          .as("%s is split", file)
          .isEqualTo(request.threads() > 1 && !isWhole);
      Map<String, String> corners = new HashMap<>();
      for (FinishedRow row : table.rows) {
        Object last = row.key().size() > 1 ? row.key().get(1) : row.period();
        List<String> places =
            row.corners().stream()
                .map(at -> Objects.requireNonNull(at.record()).row() + ":" + at.x() + " " + at.y())
                .sorted()
                .toList();
        corners.put(row.key().get(0) + "/" + last, row.features() + " " + places);
      }
      RunAccount account = table.account;
      return new Answer(
          table.stream()
              .map(
                  row ->
                      (row.values() + " " + row.geometry())
                          + Arrays.toString(
                              Objects.requireNonNull(row.geometry()).getCoordinates()))
              .toList(),
          corners,
          found.all().stream()
              .map(each -> each.level() + " " + each.kind() + " " + each.count() + each.firstRows())
              .sorted()
              .toList(),
          List.of(
              account.droppedByWhere,
              account.droppedByClean,
              account.withoutLocation,
              account.used));
    }
  }

  /** Holds the first part back until the last has begun, so that records arrive out of order. */
  private static BatchReader outOfTurn(BatchReader reader, List<Integer> counts) {
    return (BatchReader)
        Proxy.newProxyInstance(
            BatchReader.class.getClassLoader(),
            new Class<?>[] {BatchReader.class},
            (proxy, method, arguments) -> {
              if (!method.getName().equals("parts")) {
                try {
                  return method.invoke(reader, arguments);
                } catch (InvocationTargetException e) {
                  throw e.getCause();
                }
              }
              List<BatchReader.Part> parts =
                  new ArrayList<>(reader.parts((int[]) arguments[0], (int) arguments[1]));
              counts.add(parts.size());
              CompletableFuture<Boolean> hasBegun = new CompletableFuture<>();
              parts.set(0, after(hasBegun::join, parts.get(0)));
              int last = parts.size() - 1;
              parts.set(last, after(() -> hasBegun.complete(true), parts.get(last)));
              return parts;
            });
  }

  private static BatchReader.Part after(Runnable first, BatchReader.Part part) {
    return batch -> {
      first.run();
      return part.read(batch);
    };
  }

  private static Map<String, String> exact(
      Predicate<Sighting> isUsed, Function<Sighting, String> key) {
    Map<String, List<Integer>> groups = new HashMap<>();
    positions(isUsed)
        .forEach(i -> groups.computeIfAbsent(key.apply(ALL.get(i)), k -> new ArrayList<>()).add(i));
    Map<String, String> corners = new HashMap<>();
    groups.forEach(
        (name, members) -> {
          double[] xs = members.stream().mapToDouble(i -> ALL.get(i).x()).toArray();
          double[] ys = members.stream().mapToDouble(i -> ALL.get(i).y()).toArray();
          List<String> places =
              Arrays.stream(ExactHull.indices(xs, ys))
                  .mapToObj(i -> members.get(i) + 1 + ":" + xs[i] + " " + ys[i])
                  .sorted()
                  .toList();
          corners.put(name, members.size() + " " + places);
        });
    return corners;
  }

  private static String expected(String level, Kind kind, Predicate<Sighting> isOne) {
    List<Integer> rows = positions(isOne).limit(3).mapToObj(i -> i + 1).toList();
    return level + " " + kind + " " + count(isOne) + rows;
  }

  private static long count(Predicate<Sighting> isOne) {
    return positions(isOne).count();
  }

  private static IntStream positions(Predicate<Sighting> isOne) {
    return IntStream.range(0, ALL.size()).filter(i -> isOne.test(ALL.get(i)));
  }
}
