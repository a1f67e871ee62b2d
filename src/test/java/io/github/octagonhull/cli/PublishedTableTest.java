package io.github.octagonhull.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Summaries, selected fields, units and overlaps, as a user types them. */
class PublishedTableTest {
  private static final String SQUARE =
      "g,x,y\na,5e5,6e6\na,501000,6e6\na,501000,6001000\na,5e5,6001000\n";
  private static final String BOXES =
      """
      g,seen,WKT
      ann,2020,"MULTIPOINT (0 0, 4 0, 4 4, 0 4)"
      bob,2020,"MULTIPOINT (2 1, 8 1, 8 4, 2 4)"
      inside,2021,"MULTIPOINT (0 0, 1 0, 1 1, 0 1)"
      line,2020,"MULTIPOINT (0 0, 3 3)"
      touching,2020,"MULTIPOINT (0 4, 4 4, 4 9, 0 9)"
      """;

  @TempDir Path folder;

  /** The options are separated by spaces. */
  private Outcome run(String table, String options) throws IOException {
    List<Object> words = new ArrayList<>();
    words.add(Files.writeString(folder.resolve("in.csv"), table));
    words.addAll(List.of(options.replace("@", folder + "/").split(" ")));
    return Outcome.of(words.toArray());
  }

  private Outcome summary(String how, String cells) throws IOException {
    StringBuilder table = new StringBuilder("x,y,v\n");
    for (String cell : cells.split(";", -1)) {
      table.append("5,7,\"").append(cell).append("\"\n");
    }
    return run(table.toString(), "- --summary v:" + how + " --select v_" + how);
  }

  private static double number(Outcome outcome) {
    return Double.parseDouble(outcome.rows().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sum   | 0.1;0.2                          | 0.3
          sum   | 1e20;1;-1e20                     | 1
          mean  | 1;;NA;4                          | 2.5
          min   | 10;9;;100                        | 9
          max   | -10;-9;n/a                       | -9
          sum   | 2,500;1.5                        | 2501.5
          sum   | 1.5;2,500                        | 2501.5
          sum   | 2,500;1,5                        | 4
          sum   | 1,234,567;2,500                  | 1237067
          max   | 2,500;30.5                       | 2500
          min   | 03/04/2021;25/03/2021            | 2021-03-25
          min   | 03/04/2021;03/25/2021            | 2021-03-04
          max   | 4 March 2021;2020-12-31;         | 2021-03-04
          max   | 2021-03-04T08:00;2021-03-04T09:30 | 2021-03-04T09:30
          min   | 2021-03-04;2019                  | 2019
          first | ;oak;ash                         | oak
          first | 007;8                            | "007"
          """)
  void aSummaryReadsCellsAsPeopleWriteThem(String how, String cells, String expected)
      throws IOException {
    assertThat(summary(how, cells).rows()).containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sum | 1;oak                 | oak
          sum | 2021-03-04            | needs numbers
          max | 1;oak                 | v:first
          sum | 2,500;7               | thousands or decimals
          min | 03/04/2021;05/06/2021 | 2021-03-04
          """)
  void aSummaryThatWouldBeAGuessIsRefused(String how, String cells, String part)
      throws IOException {
    summary(how, cells).assertFails(1, part);
  }

  @Test
  void summariesAreTheSameOnAnyThreads() throws IOException {
    Random random = new Random(23);
    StringBuilder table = new StringBuilder("g,x,y,v\n");
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < 200_000; i++) {
      double value = random.nextGaussian() * 1e10;
      sum = i % 7 == 0 ? sum.add(new BigDecimal(value)) : sum;
      table.append(i % 7 + "," + random.nextDouble() + "," + random.nextDouble());
      table.append(',').append(value).append('\n');
    }
    String options =
        "- --group-by g --summary v:sum --summary v:mean --summary v:min --summary v:first"
            + " --select v_sum,v_mean,v_min,v_first --threads ";
    List<String> rows = run(table.toString(), options + 1).rows();
    assertThat(run(table.toString(), options + 3).rows()).hasSize(7).isEqualTo(rows);
    assertThat(Double.parseDouble(rows.get(0).split(",", -1)[0])).isEqualTo(sum.doubleValue());
  }

  @Test
  void aSummaryCoversTheRecordsOfItsHull() throws IOException {
    String table =
        "lon,lat,seen,v\n20,50,03/04/2021,1\n21,50,25/04/2021,2\n0,0,26/04/2021,4\n"
            + "20,51,25/05/2021,8\n,,25/05/2021,16\n";
    String options = "- --crs 4326 --period seen:month --summary v:sum --select period,v_sum";
    assertThat(run(table, options).rows()).containsExactly("2021-04,7", "2021-05,8");
    assertThat(run(table, options + " --clean").rows()).containsExactly("2021-04,3", "2021-05,8");
  }

  @Test
  void selectedFieldsComeInTheirOrder() throws IOException {
    assertThat(run(SQUARE, "- --group-by g --select area,G").out().lines())
        .containsExactly("area,g", "1000000,a");
    assertThat(run(SQUARE, "- --select WKT,features").rows().get(0)).matches("\"POLYGON .*\",4");
    assertThat(number(run(SQUARE, "- --crs 32633 --select area_ha")))
        .isCloseTo(100 / (0.9996 * 0.9996), withinPercentage(1e-3));
    run(SQUARE, "- --select aera").assertFails(2, "'aera'");
    run(SQUARE, "- --select area,area").assertFails(2, "twice");
  }

  @Test
  void aCellTooLongForExcelIsWarnedOfUnlessItIsLeftOut() throws IOException {
    StringBuilder circle = new StringBuilder("x,y\n");
    for (int i = 0; i < 2000; i++) {
      circle.append(Math.cos(i)).append(',').append(Math.sin(i)).append('\n');
    }
    assertThat(run(circle.toString(), "-").err()).contains("32,767", "--select");
    assertThat(run(circle.toString(), "- --select area").assertDone().err())
        .doesNotContain("Excel");
  }

  @Test
  void distancesAreConvertedToTheUnitsOfTheMap() throws IOException {
    String options = "- --select area --crs ";
    assertThat(run(SQUARE, options + "32633 --buffer 2km").rows())
        .isEqualTo(run(SQUARE, options + "32633 --buffer 2000").rows());
    assertThat(number(run("x,y\n6e6,2e6\n", options + "2227 --buffer 1mi")))
        .isCloseTo(Math.PI * 5280 * 5280, withinPercentage(1));
    assertThat(run(SQUARE, "- --crs 32633 --aoo --cell 0.1km --select aoo_km2").rows())
        .containsExactly("0.04");
    run("x,y\n20,50\n", options + "4326 --buffer 2km").assertFails(1, "--spherical");
    run(SQUARE, "- --alpha 2km").assertFails(1, "--crs");
  }

  @Test
  void percentsMayBeAList() throws IOException {
    assertThat(run(SQUARE, "- --percent 95,50 --select percent").rows())
        .containsExactly("50", "95");
  }

  @Test
  void theUtmZoneIsThatOfTheChosenRecords() throws IOException {
    String table = "lon,lat\n151,-33\n151.2,-33\n151,-34\n20,50\n";
    String options = "- --crs 4326 --where lon>100 --to-crs ";
    Outcome chosen = run(table, options + "utm");
    assertThat(chosen.err()).contains("EPSG:32756");
    assertThat(chosen.rows()).isEqualTo(run(table, options + "32756").rows());
    run(table, "- --crs 4326 --to-crs utm").assertFails(1, "zone");
  }

  @Test
  void smallGroupsAreLeftOutAndCounted() throws IOException {
    Outcome outcome = run(SQUARE + "b,1,1\n", "- --group-by g --select g --min-features 4");
    assertThat(outcome.rows()).containsExactly("a");
    assertThat(outcome.err()).contains("left out 1 group");
    run(SQUARE, "- --min-features 5").assertFails(1, "--min-features");
  }

  @Test
  void onlyHullsThatShareAreaOverlap() throws IOException {
    Outcome outcome = run(BOXES, "@out.csv --group-by g --overlaps -");
    assertThat(outcome.out().lines())
        .containsExactly(
            "g_a,g_b,area,share_a,share_b,WKT",
            "ann,bob,6,0.375,0.3333333333333333,\"POLYGON ((2 1, 2 4, 4 4, 4 1, 2 1))\"",
            "ann,inside,1,0.0625,1,\"POLYGON ((0 0, 0 1, 1 1, 1 0, 0 0))\"");
    assertThat(outcome.err()).contains("wrote 2 overlaps");
  }

  @Test
  void overlapsStayWithinAPeriodAndAPercent() throws IOException {
    assertThat(
            run(BOXES, "@out.csv --group-by g --period seen:year --percent 99,100 --overlaps -")
                .rows())
        .map(row -> row.substring(0, row.indexOf(",6,")))
        .containsExactly("ann,bob,2020,99", "ann,bob,2020,100");
  }

  @ParameterizedTest
  @CsvSource({"shp", "gpkg", "geojson", "csv"})
  void overlapsAreWrittenInAnyFormatEvenIfThereAreNone(String extension) throws IOException {
    String options = "- --crs 4326 --group-by g --overlaps @pairs." + extension;
    Path pairs = folder.resolve("pairs." + extension);
    run(BOXES, options).assertDone();
    assertThat(Outcome.of(pairs, "-", "--group-by=g_b", "--select=g_b,area").rows())
        .containsExactly("bob,6", "inside,1");
    assertThat(run(BOXES, options).err()).contains("error: ", "--force");
    assertThat(run(BOXES, options + " --force --where g='ann'").assertDone().err())
        .contains("wrote 0 overlaps");
  }

  @Test
  void overlapsThatCannotBeMadeAreRefusedBeforeAnyRow() throws IOException {
    run(BOXES, "- --overlaps @pairs.csv").assertFails(2, "--group-by");
    run(BOXES, "- --group-by g --overlaps -").assertFails(2, "two names");
    run(BOXES, "- --group-by g --overlaps @in.csv --force").assertFails(2, "is the input");
    run("x,y\n" + "5,7\n".repeat(1500), "- --each --buffer 1 --overlaps @pairs.csv")
        .assertFails(1, "1,000,000 pairs");
    assertThat(folder.resolve("pairs.csv")).doesNotExist();
  }
}
