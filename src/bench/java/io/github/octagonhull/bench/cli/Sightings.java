package io.github.octagonhull.bench.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Generated records of species, longitude and latitude with six decimals. Each species is a normal
 * cluster some 700 km across. The species come in random order, the first are the commonest, and
 * their names have 18 to 33 bytes.
 */
record Sightings(int rows, int groups) {
  private static final int WIDE_COLUMNS = 40;
  private static final double MICRO = 1e6;

  /** A prime, so that its multiples visit every group once. */
  private static final long SCATTER = 2_147_483_647;

  private static final long SECONDS_IN_SIX_YEARS = 6 * 365 * 86_400;
  private static final long START_OF_2018 = 1_514_764_800;

  private interface Visitor {
    void visit(int group, long microLon, long microLat) throws IOException;
  }

  private void forEach(Visitor visitor) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double[] lons = random.doubles(groups, -165, 165).toArray();
    double[] lats = random.doubles(groups, -60, 65).toArray();
    int spacing = rows / groups;
    for (int row = 0; row < rows; row++) {
      double draw = random.nextDouble();
      // Rows at even distances make sure that every group has one.
      boolean isDue = row % spacing == 0 && row / spacing < groups;
      int group = isDue ? (int) (row / spacing * SCATTER % groups) : (int) (draw * draw * groups);
      visitor.visit(
          group,
          Math.round(MICRO * (lons[group] + random.nextGaussian())),
          Math.round(MICRO * (lats[group] + random.nextGaussian())));
    }
  }

  void writeNarrow(Path file) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("species,lon,lat\n");
      forEach(
          (group, lon, lat) -> out.write(name(group) + "," + text(lon) + "," + text(lat) + "\n"));
    }
  }

  /** With the time of each sighting, within six years. */
  void writeDated(Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("species,lon,lat,seen\n");
      forEach(
          (group, lon, lat) -> {
            Instant seen = nextTime(random);
            out.write(name(group) + "," + text(lon) + "," + text(lat) + "," + seen + "\n");
          });
    }
  }

  /** Among 40 columns of text, with tabs, as in a download from GBIF. */
  void writeWide(Path file) throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    String[] halves = new String[1000];
    Arrays.setAll(halves, unused -> cells(random));
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      for (int column = 0; column < WIDE_COLUMNS; column++) {
        out.write(
            (column == WIDE_COLUMNS / 2 ? "species\tlon\tlat\t" : "")
                + "text"
                + column
                + (column + 1 < WIDE_COLUMNS ? "\t" : "\n"));
      }
      forEach(
          (group, lon, lat) ->
              out.write(
                  String.join(
                          "\t",
                          halves[random.nextInt(halves.length)],
                          name(group),
                          text(lon),
                          text(lat),
                          halves[random.nextInt(halves.length)])
                      + "\n"));
    }
  }

  private static String cells(SplittableRandom random) {
    StringJoiner cells = new StringJoiner("\t");
    for (int column = 0; column < WIDE_COLUMNS / 2; column++) {
      cells.add(
          random
              .ints(random.nextInt(33), 'a', 'z' + 1)
              .mapToObj(Character::toString)
              .collect(Collectors.joining()));
    }
    return cells.toString();
  }

  private static String name(int group) {
    // Eight species share a genus, whose first five letters tell it from every other.
    StringBuilder name = new StringBuilder();
    long genus = group / 8 * 7_368_787L % 11_881_376;
    for (int i = 0; i < 5; i++, genus /= 26) {
      name.append((char) ((i == 0 ? 'A' : 'a') + genus % 26));
    }
    name.append("omys ").append((char) ('a' + group % 8));
    int more = 7 + (group * 0x9E3779B1 >>> 28);
    return name.append("ustralisoccidentalisrufus", 0, more).toString();
  }

  private static String text(long micro) {
    return BigDecimal.valueOf(micro, 6).toPlainString();
  }

  /** JTS's hull of each species. */
  Map<Object, Geometry> hulls() throws IOException {
    return byName(Sightings::hull);
  }

  /** JTS's hull of each species and year, by a list of the two. */
  Map<Object, Geometry> yearlyHulls() throws IOException {
    SplittableRandom times = new SplittableRandom(3);
    Map<Object, List<Coordinate>> points = new HashMap<>();
    String[] names = IntStream.range(0, groups).mapToObj(Sightings::name).toArray(String[]::new);
    forEach(
        (group, lon, lat) -> {
          String year = Integer.toString(nextTime(times).atOffset(ZoneOffset.UTC).getYear());
          points
              .computeIfAbsent(List.of(names[group], year), unused -> new ArrayList<>())
              .add(new Coordinate(lon / MICRO, lat / MICRO));
        });
    Map<Object, Geometry> hulls = new HashMap<>();
    points.forEach((key, own) -> hulls.put(key, hull(own)));
    return hulls;
  }

  private static Instant nextTime(SplittableRandom random) {
    return Instant.ofEpochSecond(START_OF_2018 + random.nextLong(SECONDS_IN_SIX_YEARS));
  }

  /** JTS's hull of the points that lie nearest to each species' mean. */
  Map<Object, Geometry> centralHulls(int percent) throws IOException {
    return byName(
        points -> {
          Coordinate mean =
              new Coordinate(
                  points.stream().mapToDouble(at -> at.x).average().orElseThrow(),
                  points.stream().mapToDouble(at -> at.y).average().orElseThrow());
          double[] distances =
              points.stream().mapToDouble(at -> at.distance(mean)).sorted().toArray();
          double limit = distances[(int) (percent * (points.size() - 1L) / 100)];
          return hull(points.stream().filter(at -> at.distance(mean) <= limit).toList());
        });
  }

  /**
   * JTS's hull of each species in EPSG:6933, by Snyder's formulas for the cylindrical equal-area
   * map.
   */
  Map<Object, Geometry> equalAreaHulls() throws IOException {
    double e = 0.08181919084262149;
    double scale = Math.cos(Math.PI / 6) / Math.sqrt(1 - e * e / 4);
    UnaryOperator<Coordinate> project =
        at -> {
          double sine = Math.sin(Math.toRadians(at.y));
          double q =
              (1 - e * e)
                  * (sine / (1 - e * e * sine * sine)
                      - Math.log((1 - e * sine) / (1 + e * sine)) / (2 * e));
          return new Coordinate(
              6_378_137 * scale * Math.toRadians(at.x), 6_378_137 * q / (2 * scale));
        };
    return byName(points -> hull(points.stream().map(project).toList()));
  }

  /**
   * The corners on the sphere, by JTS in a gnomonic projection, where great circles are straight.
   */
  Map<Object, Set<Coordinate>> sphericalCorners() throws IOException {
    return byName(
        points -> {
          Map<Coordinate, Coordinate> sources = new HashMap<>();
          points.forEach(point -> sources.put(gnomonic(point, points.get(0)), point));
          return Stream.of(hull(List.copyOf(sources.keySet())).getCoordinates())
              .map(sources::get)
              .collect(Collectors.toSet());
        });
  }

  private static Coordinate gnomonic(Coordinate point, Coordinate centre) {
    double lon = Math.toRadians(point.x - centre.x);
    double lat = Math.toRadians(point.y);
    double tilt = Math.toRadians(centre.y);
    double out = Math.cos(lat) * Math.cos(lon);
    double depth = Math.sin(tilt) * Math.sin(lat) + Math.cos(tilt) * out;
    return new Coordinate(
        Math.cos(lat) * Math.sin(lon) / depth,
        (Math.cos(tilt) * Math.sin(lat) - Math.sin(tilt) * out) / depth);
  }

  private static Geometry hull(List<Coordinate> points) {
    return new ConvexHull(points.toArray(Coordinate[]::new), new GeometryFactory()).getConvexHull();
  }

  private <T> Map<Object, T> byName(Function<List<Coordinate>, T> answer) throws IOException {
    List<List<Coordinate>> points =
        Stream.<List<Coordinate>>generate(ArrayList::new).limit(groups).toList();
    forEach((group, lon, lat) -> points.get(group).add(new Coordinate(lon / MICRO, lat / MICRO)));
    Map<Object, T> answers = new HashMap<>();
    for (int group = 0; group < groups; group++) {
      answers.put(name(group), answer.apply(points.get(group)));
    }
    return answers;
  }
}
