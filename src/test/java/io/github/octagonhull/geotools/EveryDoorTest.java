package io.github.octagonhull.geotools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.cli.Main;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.message.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.SchemaException;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** The command line, GroupedHulls and the process give the same rows and the same diagnostics. */
class EveryDoorTest {
  private final List<Sighting> sightings = new ArrayList<>();
  private boolean clean;
  private int minFeatures;
  private double percent;

  private record Sighting(@Nullable Point place, String name, String seen, String status) {}

  private record Answer(List<String> rows, List<String> diagnostics) {}

  static IntStream seeds() {
    return IntStream.range(0, 16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void faultyRecordsGetOneAnswer(int seed, @TempDir Path folder) throws Exception {
    Random random = new Random(seed);
    clean = (seed & 1) != 0;
    percent = (seed & 2) != 0 ? 90 : 100;
    minFeatures = (seed & 4) != 0 ? 30 : 1;
    boolean hasAbsences = (seed & 8) != 0;
    for (int i = 1100 + random.nextInt(1500); i > 0; i--) {
      Point place = place(random);
      // GroupedHulls reads a date before it sees the point, so it would also count a skipped one.
      boolean isSound = place != null && Math.abs(place.getY() - 50) < 10;
      sightings.add(
          new Sighting(
              place,
              "Łoś " + (int) (12 * Math.pow(random.nextDouble(), 3)),
              isSound && random.nextInt(100) == 0
                  ? "spring"
                  : (2019 + random.nextInt(3)) + "-05-17",
              hasAbsences && random.nextInt(50) == 0 ? "absent" : "present"));
    }

    Answer expected = ofCommandLine(folder.resolve("layer.geojson"));
    assertThat(expected.rows()).hasSizeGreaterThan(3);
    assertThat(expected.diagnostics()).hasSizeGreaterThan(hasAbsences ? 4 : 3);
    assertThat(ofProcess()).isEqualTo(expected);
    // GroupedHulls sees no attribute but those of the key.
    if (!hasAbsences) {
      assertThat(ofGroupedHulls()).isEqualTo(expected);
    }
  }

  private static @Nullable Point place(Random random) {
    Coordinate place =
        switch (random.nextInt(150)) {
          case 0 -> null;
          case 1 -> new Coordinate(0, 0);
          case 2 -> new Coordinate(15, 510);
          default -> new Coordinate(15 + random.nextGaussian(), 50 + random.nextGaussian());
        };
    return place == null ? null : new GeometryFactory().createPoint(place);
  }

  private Answer ofCommandLine(Path file) throws IOException {
    Files.write(file, sightings.stream().map(EveryDoorTest::geoJson).toList());
    String options =
        ("- --group-by name --period seen:year --select name,period,features,vertices,area")
            + (" --crs 4326 --min-features " + minFeatures + " --percent " + percent)
            + (clean ? " --clean" : "");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words =
        Stream.concat(Stream.of(file.toString()), Stream.of(options.split(" ")))
            .toArray(String[]::new);
    assertThat(Main.run(words, out, new PrintStream(err, true, UTF_8))).as("%s", err).isZero();
    String told =
        err.toString(UTF_8)
            .lines()
            .filter(line -> line.matches("(warning:|note:|--min-features) .*"))
            // This is the GeoJSON reader's remark on the latitudes of 510.
            .filter(line -> !line.contains("declares no usable CRS"))
            .map(line -> line.replaceFirst("^\\w+: ", "").replace(file + ": ", ""))
            .collect(Collectors.joining("\n"))
            .replace("name the layer's true CRS with --crs", "give the layer its true CRS");
    for (Option option : Option.values()) {
      told = told.replace(option.flag(), option.javaName());
    }
    return new Answer(
        out.toString(UTF_8).lines().skip(1).map(line -> row((Object[]) line.split(","))).toList(),
        told.lines().toList());
  }

  private static String geoJson(Sighting each) {
    Point place = each.place();
    return """
        {"type":"Feature","geometry":%s,"properties":{"name":"%s","seen":"%s","occurrenceStatus":"%s"}}"""
        .formatted(
            place == null
                ? null
                : "{\"type\":\"Point\",\"coordinates\":["
                    + place.getX()
                    + ","
                    + place.getY()
                    + "]}",
            each.name(),
            each.seen(),
            each.status());
  }

  private Answer ofProcess() throws SchemaException {
    String spec = "geom:Point,name:String,seen:String,occurrenceStatus:String";
    var type =
        SimpleFeatureTypeBuilder.retype(
            DataUtilities.createType("layer", spec), DefaultGeographicCRS.WGS84);
    var features = new ListFeatureCollection(type);
    for (Sighting each : sightings) {
      Object[] values = {each.place(), each.name(), each.seen(), each.status()};
      features.add(SimpleFeatureBuilder.build(type, values, null));
    }
    Map<String, Object> inputs = new HashMap<>(Map.of("clean", clean, "pointsAndLines", true));
    inputs.putAll(Map.of("groupBy", List.of("name"), "period", "seen:year"));
    inputs.putAll(Map.of("minFeatures", minFeatures, "percent", List.of(percent)));
    return new Answer(
        Features.rows(
                Features.hulls(features, inputs), "name", "period", "features", "vertices", "area")
            .stream()
            .map(line -> row((Object[]) line.split("\\|")))
            .toList(),
        Features.warnings(features, inputs).stream()
            .map(warning -> warning.replaceFirst("^layer: ", ""))
            .toList());
  }

  private Answer ofGroupedHulls() {
    HullOptions options = HullOptions.defaults().crs(Crs.wgs84()).clean(clean).period("seen:year");
    GroupedHulls hulls = new GroupedHulls(options.minFeatures(minFeatures).percents(percent));
    sightings.forEach(each -> hulls.add(List.of(each.name(), each.seen()), each.place()));
    List<String> told = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (HullRow row : hulls.rows(told::add)) {
      rows.add(row(row.key().get(0), row.period(), row.features(), row.vertices(), row.area()));
    }
    return new Answer(rows, told);
  }

  /** The last cell is the area, which each door prints in its own way. */
  private static String row(@Nullable Object... cells) {
    Object[] values = Arrays.copyOf(cells, cells.length, Object[].class);
    values[values.length - 1] = Double.valueOf(String.valueOf(values[values.length - 1]));
    return Arrays.stream(values)
        .map(value -> Objects.toString(value, ""))
        .collect(Collectors.joining("|"));
  }
}
