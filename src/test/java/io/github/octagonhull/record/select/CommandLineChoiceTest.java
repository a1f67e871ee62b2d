package io.github.octagonhull.record.select;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.cli.Main;
import io.github.octagonhull.io.shapefile.RawLayer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the file to the row, as a user runs it. */
class CommandLineChoiceTest {
  /**
   * x, y, dop and presence: a triangle of area 6, then one record that is extinct and one vague.
   */
  private static final String[][] RECORDS = {
    {"1", "1", "2.5", "1"},
    {"5", "1", "9", "1"},
    {"1", "4", "10", "1"},
    {"5", "4", "3", "5"},
    {"50", "50", "100", "1"}
  };

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"csv", "shp", "geojson"})
  void everyFormatIsChosenFromAlike(String format) throws IOException {
    Path input = write(format);
    Run kept = run(input, "--where", "DOP <= 10");
    assertThat(kept.field("area")).isEqualTo("12");
    assertThat(kept.err()).contains("has 1 record whose IUCN presence is not extant (row 4)");

    Run refused = run(input, "--strict");
    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).hasLineCount(1).contains("--clean");

    Run cleaned = run(input, "--where", "dop <= 10", "--clean", "--strict");
    assertThat(cleaned.field("area")).isEqualTo("6");
    assertThat(cleaned.err()).contains("--clean dropped 1 record");

    Run chosen = run(input, "--where", "dop <= 10 AND presence = 1", "--strict");
    assertThat(chosen.field("area")).isEqualTo("6");
    assertThat(chosen.err()).isEmpty();

    assertThat(run(input, "--where", "hdop < 5").exit()).isEqualTo(2);
    assertThat(run(input, "--where", "dop > 500").err()).contains("--where dropped 5 records");
  }

  @Test
  void threadsChangeNeitherRowsNorWarnings() throws IOException {
    StringBuilder csv = new StringBuilder("x,y,dop,occurrenceStatus\n");
    for (int row = 1; row <= 200_000; row++) {
      csv.append(1 + row % 991).append(',').append(1 + row % 997).append(',');
      csv.append(row == 190_000 ? "NA" : "1.5").append(',');
      csv.append(row % 70_000 == 0 ? "absent" : "present").append('\n');
    }
    Path input = Files.writeString(folder.resolve("many.csv"), csv);
    Run one = run(input, "--where", "dop < 2", "--clean", "--threads=1");
    assertThat(one.field("features")).isEqualTo("199997");
    assertThat(one.err()).contains("(row 190000)", "(rows 70000, 140000)");
    assertThat(run(input, "--where", "dop < 2", "--clean", "--threads=3")).isEqualTo(one);
  }

  @Test
  void aLaterRowSettlesWhichIsTheDay() throws IOException {
    String rows = "x,y,seen\n1,1,03/04/2021\n2,1,05/03/2021\n1,2,06/03/2021\n";
    Path input = Files.writeString(folder.resolve("days.csv"), rows + "3,3,25/12/2020\n");
    assertThat(run(input, "--where", "seen >= 2021-04-01", "--strict").field("features"))
        .isEqualTo("1");
    Files.writeString(input, rows + "3,3,12/25/2020\n");
    assertThat(run(input, "--where", "seen >= 2021-04-01", "--strict").field("features"))
        .isEqualTo("2");
  }

  private Path write(String format) throws IOException {
    RawLayer layer =
        new RawLayer(1)
            .field("dop", 'N', 5, 1)
            .field("presence", 'N', 1, 0)
            .field("seasonal", 'N', 1, 0);
    StringJoiner csv = new StringJoiner("\n").add("x;y;dop;presence;seasonal");
    StringJoiner json = new StringJoiner(",", "{'type':'FeatureCollection','features':[", "]}");
    for (String[] cells : RECORDS) {
      layer.point(Double.parseDouble(cells[0]), Double.parseDouble(cells[1]));
      layer.row(cells[2], cells[3], "1");
      csv.add(String.join(";", cells).replace('.', ',') + ";1");
      json.add(
          ("{'type':'Feature','geometry':{'type':'Point','coordinates':[%s,%s]},"
                  + "'properties':{'dop':%s,'presence':%s,'seasonal':1}}")
              .formatted((Object[]) cells));
    }
    String text = format.equals("csv") ? csv.toString() : json.toString().replace('\'', '"');
    return format.equals("shp")
        ? layer.writeTo(folder)
        : Files.writeString(folder.resolve("layer." + format), text);
  }

  private static Run run(Path input, String... options) {
    List<String> arguments = new ArrayList<>(List.of(input.toString(), "-", "--quiet"));
    arguments.addAll(List.of(options));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Main.run(arguments.toArray(String[]::new), out, new PrintStream(err, true, UTF_8));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  private record Run(int exit, String out, String err) {
    /** Of the only row, in which nothing before the geometry has a comma. */
    String field(String name) {
      assertThat(exit).as(err).isZero();
      List<String> lines = out.lines().toList();
      return lines.get(1).split(",", -1)[List.of(lines.get(0).split(",", -1)).indexOf(name)];
    }
  }
}
