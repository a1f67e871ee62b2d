package io.github.octagonhull.io.shapefile;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

class DbfCellsTest {
  @TempDir Path folder;

  @Test
  void deletedRowsAreNumberedAndUnwantedOnesSkipped() throws IOException {
    Follower follower = new Follower(cells -> !"c".equals(cells.value(0)), false);
    read(RawLayer.of("a", "b", "c", "d").delete(1).point(4, 16), follower);
    assertThat(follower.seen).containsExactly("0 a 0", "3 d 3", "4 null 4");
  }

  @Test
  void theCellsFollowThePointsInEveryPartThoughRowsAreWide() throws IOException {
    RawLayer layer = new RawLayer(1).field("v", 'C', 6, 0).field("filler", 'C', 254, 0);
    IntStream.range(0, 80_000).forEach(i -> layer.point(i, 0).row("v" + i % 777, ""));
    try (Shapefile file = Shapefile.open(layer.writeTo(folder), ReadOptions.DEFAULTS, w -> {})) {
      List<BatchReader.SinkPart> parts = file.split(new int[0], 2);
      assertThat(parts).hasSize(2);
      for (int part = 0; part < 2; part++) {
        int first = 40_000 * part;
        Follower follower = new Follower(cells -> cells.value(0) != null, false);
        assertThat(parts.get(part).readInto(follower)).isEqualTo(40_000);
        assertThat(follower.seen)
            .isEqualTo(
                IntStream.range(first, first + 40_000)
                    .mapToObj(i -> (i - first) + " v" + i % 777 + " " + i)
                    .toList());
      }
    }
  }

  @Test
  void theShortCutGivesWhatAParserDoes() throws IOException {
    Random random = new Random(3);
    List<String> texts = new ArrayList<>(List.of("", "-", ".", "1.2.3", "1e3", "***", "1 2"));
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(1, 19), 0, 10).forEach(text::append);
      text.append("0".repeat(random.nextInt(12)));
      text.insert(random.nextInt(text.length() + 1), i % 4 == 0 ? "" : ".");
      texts.add((i % 3 == 0 ? "-" : "") + text);
    }
    texts.add("12.500000000000000");
    List<Double> numbers = new ArrayList<>();
    read(
        RawLayer.of('N', 32, 15, texts.stream().map("%32s"::formatted).toArray(String[]::new)),
        new Follower(cells -> !numbers.add(cells.number(0)), false));
    assertThat(numbers.subList(0, 7)).allMatch(number -> number.isNaN());
    assertThat(numbers).endsWith(12.5);
    for (int i = 7; i < texts.size(); i++) {
      if (!numbers.get(i).isNaN() || texts.get(i).length() <= 15) {
        assertThat(numbers.get(i) + 0.0)
            .as(texts.get(i))
            .isEqualTo(Double.parseDouble(texts.get(i)) + 0.0);
      }
    }
  }

  @Test
  void aMaskArrivesWithItsHoles() throws IOException {
    Follower follower = new Follower(cells -> true, true);
    read(
        new RawLayer(5)
            .shape(new int[] {2, 8, 0, 4}, 0, 0, 0, 9, 9, 0, 0, 0, 1, 1, 2, 1, 1, 2, 1, 1),
        follower);
    assertThat(follower.seen)
        .containsExactly("MULTIPOLYGON (((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1)))");
  }

  private void read(RawLayer layer, Sinks sinks) throws IOException {
    try (Shapefile file = Shapefile.open(layer.writeTo(folder), ReadOptions.DEFAULTS, w -> {})) {
      file.read(new int[0], sinks);
    }
  }

  /** Notes each point's x beside the index and the first value that the cells then have. */
  private static final class Follower implements Sinks, PointSink {
    final List<String> seen = new ArrayList<>();
    private final Predicate<Cells> wanted;
    private final boolean shapes;
    private @Nullable Cells cells;

    Follower(Predicate<Cells> wanted, boolean shapes) {
      this.wanted = wanted;
      this.shapes = shapes;
    }

    @Override
    public void begin(Cells record) {
      cells = record;
    }

    @Override
    public boolean wantsRecord() {
      return wanted.test(cells);
    }

    @Override
    public boolean wantsShapes() {
      return shapes;
    }

    @Override
    public PointSink sinkFor(List<@Nullable Object> values) {
      return this;
    }

    @Override
    public void add(double x, double y) {
      Cells at = Objects.requireNonNull(cells);
      seen.add(at.index() + " " + at.value(0) + " " + (long) x);
    }

    @Override
    public void endFeature() {}

    @Override
    public void addFeature(@Nullable Geometry geometry) {
      seen.add(String.valueOf(geometry));
    }
  }
}
