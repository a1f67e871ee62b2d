package io.github.octagonhull.bench.paper;

import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
    try (BatchReader reader =
        Format.of(file).open(file, ReadOptions.DEFAULTS, System.err::println)) {
      int column = column(file, reader.fields(), field);
      Batch.Taker taker =
          batch -> {
            for (int record = batch.first(); record < batch.size(); record++) {
              List<@Nullable Object> key =
                  Collections.singletonList(batch.columns().value(column, record));
              collectors.computeIfAbsent(key, unused -> new Collector()).add(batch, record);
            }
          };
      for (BatchReader.Part part : reader.parts(new int[] {column}, 1)) {
        part.read(new Batch(taker));
      }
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

  private static final class Collector {

    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();

    void add(Batch batch, int record) {
      for (int i = batch.start(record); i < batch.endOf(record); i++) {
        if (Batch.isUsable(batch.xs()[i], batch.ys()[i])) {
          xs.add(batch.xs()[i]);
          ys.add(batch.ys()[i]);
        }
      }
    }

    PointSet toPointSet() {
      return new PointSet(xs.build().toArray(), ys.build().toArray());
    }
  }
}
