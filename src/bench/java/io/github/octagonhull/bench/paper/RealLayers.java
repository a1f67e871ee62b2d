package io.github.octagonhull.bench.paper;

import io.github.octagonhull.io.csv.CsvLayerReader;
import io.github.octagonhull.io.geojson.GeoJsonReader;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The real data: every group of some point layers, with its points in the file's order. */
final class RealLayers {
  /** The size of the paper's smallest real data set. */
  private static final int SMALLEST_GROUP = 4;

  private final List<PointSet> groups = new ArrayList<>();
  private final List<String> descriptions = new ArrayList<>();

  void add(Path file, String field) throws IOException {
    Map<List<@Nullable Object>, Collector> collectors = new LinkedHashMap<>();
    try (BatchReader reader = open(file)) {
      reader.read(
          new int[] {column(file, reader.fields(), field)},
          key -> collectors.computeIfAbsent(key, unused -> new Collector()));
    }
    List<PointSet> found =
        collectors.values().stream()
            .map(Collector::toPointSet)
            .filter(group -> group.size() >= SMALLEST_GROUP)
            .toList();
    if (found.isEmpty()) {
      throw new DataException(
          file + ": no value of " + field + " has " + SMALLEST_GROUP + " points");
    }
    groups.addAll(found);
    descriptions.add(
        String.format(
            Locale.ROOT,
            "`%s` by `%s`, %,d points in %,d groups of %d to %,d",
            file.getFileName(),
            field,
            found.stream().mapToInt(PointSet::size).sum(),
            found.size(),
            found.stream().mapToInt(PointSet::size).min().orElseThrow(),
            found.stream().mapToInt(PointSet::size).max().orElseThrow()));
  }

  private static BatchReader open(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    Warnings warnings = System.err::println;
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "shp", "zip" -> Shapefile.open(file, ReadOptions.DEFAULTS, warnings);
      case "csv", "tsv" -> CsvLayerReader.open(file, ReadOptions.DEFAULTS, warnings);
      case "geojson", "json" -> GeoJsonReader.open(file, ReadOptions.DEFAULTS, warnings);
      default -> throw new DataException(file + ": not a shapefile, CSV or GeoJSON layer");
    };
  }

  private static int column(Path file, List<Field> fields, String name) {
    List<String> names = fields.stream().map(Field::name).toList();
    return IntStream.range(0, names.size())
        .filter(column -> names.get(column).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new DataException(file + ": no field " + name + "; it has " + names));
  }

  List<PointSet> groups() {
    return groups;
  }

  @Override
  public String toString() {
    return descriptions.isEmpty() ? "none given" : String.join("; ", descriptions);
  }

  private static final class Collector implements PointSink {
    /** From here on, a coordinate is a file's mark for "no location". */
    private static final double NO_DATA = 1e38;

    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();

    @Override
    public void add(double x, double y) {
      if (Math.abs(x) < NO_DATA && Math.abs(y) < NO_DATA) {
        xs.add(x);
        ys.add(y);
      }
    }

    @Override
    public void endFeature() {}

    PointSet toPointSet() {
      return new PointSet(xs.build().toArray(), ys.build().toArray());
    }
  }
}
