package io.github.octagonhull.io.shapefile;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.io.Batches;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DbfCellsTest {
  @TempDir Path folder;

  @Test
  void deletedRowsAreNumberedAndUnwantedOnesSkipped() throws IOException {
    Batches batches = new Batches((cells, record) -> !"c".equals(cells.value(0, record)), false);
    batches.from(open(RawLayer.of("a", "b", "c", "d").delete(1).point(4, 16)), 1, 0);
    assertThat(batches.lines).containsExactly("[a] 0 0", "[d] 3 9", "[null] 4 16");
    assertThat(batches.rows).containsExactly(0L, 3L, 4L);
  }

  @Test
  void theCellsFollowThePointsInEveryPartThoughRowsAreWide() throws IOException {
    RawLayer layer = new RawLayer(1).field("v", 'C', 6, 0).field("filler", 'C', 254, 0);
    IntStream.range(0, 80_000).forEach(i -> layer.point(i, 0).row("v" + i % 777, ""));
    Batches batches = new Batches();
    assertThat(batches.from(open(layer), 2, 0))
        .isEqualTo(
            IntStream.range(0, 80_000).mapToObj(i -> "[v" + i % 777 + "] " + i + " 0").toList());
    assertThat(batches.rows).isEqualTo(LongStream.range(0, 80_000).boxed().toList());
  }

  /** {@link Batches} compares each short cut with the value. */
  @ParameterizedTest
  @CsvSource({"C, UTF-8", "C, 1252", "C, ''", "N, ''", "D, ''"})
  void plainCellsAreTheirValues(char code, String cpg) throws IOException {
    List<String> pieces =
        List.of(
            " ",
            " ",
            "\0",
            "\t",
            "-",
            "a",
            "é",
            "Ã©",
            "ã\u0080\u0080",
            "í\u00a0\u0080",
            "2024",
            "02",
            "30",
            "1");
    Random random = new Random(5);
    String[] cells = new String[5000];
    Arrays.setAll(
        cells,
        i ->
            random
                .ints(random.nextInt(5), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(joining()));
    Files.writeString(folder.resolve("layer.cpg"), cpg);
    assertThat(Batches.all(open(RawLayer.of(code, 17, 0, cells)))).hasSize(cells.length);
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
    String[] padded = texts.stream().map("%32s"::formatted).toArray(String[]::new);
    new Batches((cells, record) -> !numbers.add(cells.number(0, record)), false)
        .from(open(RawLayer.of('N', 32, 15, padded)), 1);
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
    Batches batches = new Batches((cells, record) -> true, true);
    int[] parts = {2, 8, 0, 4};
    batches.from(
        open(new RawLayer(5).shape(parts, 0, 0, 0, 9, 9, 0, 0, 0, 1, 1, 2, 1, 1, 2, 1, 1)), 1);
    assertThat(batches.shapes)
        .hasToString("[MULTIPOLYGON (((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1)))]");
  }

  private Shapefile open(RawLayer layer) throws IOException {
    return Shapefile.open(layer.writeTo(folder), ReadOptions.DEFAULTS, warning -> {});
  }
}
