package io.github.octagonhull.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command says of the records that may make a range wrong, and of what it has read. */
class DoubtfulPlacesTest {
  private static final String WGS84 = "--crs=EPSG:4326";
  private static final String NOTE = "note: ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-1,-1; at -1,-1 (row 26)",
        "1,1; at 1,1 (row 26)",
        "0.0012,-0.0009; at nearly 0,0 (row 26)",
        "181,91; off the globe (row 26)"
      })
  void aPlaceholderIsDoubtedOrCleaned(String place, String words) throws IOException {
    String sound = grid("a", 10, 50);
    String table = sound + "a," + place + "\n";
    assertThat(run(table).assertDone().err()).contains(words, "--clean");
    assertThat(run(table, "--strict").exitCode()).isOne();
    Outcome cleaned = run(table, "--clean", "--strict");
    assertThat(cleaned.rows()).isEqualTo(run(sound).rows());
    assertThat(cleaned.err()).contains(words, "used 25 of them: --clean dropped 1");
  }

  @Test
  void recordsInTheGulfOfGuineaMayLieNearTheOrigin() throws IOException {
    String table = grid("a", 2, 2) + "a,1,1\na,1,1\n";
    assertThat(run(table, "--clean", "--strict", "--quiet").err()).doesNotContain("placeholder");
    assertThat(run(table, "--clean").rows()).isEqualTo(run(table).rows());
  }

  @Test
  void cleaningDoesNotHideSwappedColumns() throws IOException {
    // Two fifths of these longitudes cannot be latitudes.
    String swapped = grid("a", 40, 89.75);
    Outcome outcome = run(swapped, "--clean");
    assertThat(outcome.rows()).isEqualTo(run(swapped).rows());
    assertThat(outcome.err()).contains("kept 10 records off the globe", "swapped");
    assertThat(run(swapped, "--clean", "--strict").exitCode()).isOne();
    assertThat(run(swapped, "--clean", "--spherical", WGS84).err()).contains("error: ", "swapped");
  }

  @Test
  void norWhenAFewRecordsAreWrongInAnotherWayToo() throws IOException {
    String swapped = grid("a", 40, 89.75) + "a,181,91\n";
    assertThat(run(swapped, "--clean").err()).contains("kept 11 records off the globe", "swapped");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStrayPlaceDrawsANoteThatChangesNothing(boolean isSpherical) throws IOException {
    String table = grid("wolf", 10, 50) + "wolf,20,50.25\n".repeat(2);
    String surface = isSpherical ? "--spherical" : "--measure";
    Outcome outcome = run(table, "--group-by=g", WGS84, surface, "--strict", "--clean");
    assertThat(outcome.rows()).singleElement().asString().startsWith("wolf,27,");
    assertThat(notes(outcome))
        .singleElement()
        .asString()
        .contains("20,50.25 holds up 9", "wolf", "--corners");
  }

  @Test
  void aHomeRangeDrawsTheNoteOnlyIfItKeepsTheStray() throws IOException {
    String table = grid("a", 10, 50) + "a,13.5,50.25\n";
    assertThat(notes(run(table, "--percent=50,100")))
        .singleElement()
        .asString()
        .contains("13.5,50.25 holds up 75%");
    assertThat(notes(run(table, "--percent=95"))).isEmpty();
  }

  @Test
  void theShareIsExact() throws IOException {
    // The square has an area of 0.25, and the triangle beside it of 0.75.
    assertThat(notes(run(grid("a", 10, 50) + "a,13.5,50.25\n")))
        .singleElement()
        .asString()
        .contains("13.5,50.25 holds up 75%");
    assertThat(notes(run(grid("a", 10, 50) + "a,11.25,50.25\n"))).isEmpty();
  }

  @Test
  void aStrayIsFoundAcrossTheAntimeridian() throws IOException {
    // Enough records that most are dropped as they arrive, on both sides of the seam.
    String island = grid("a", 179.75, -17).repeat(40);
    assertThat(notes(run(island, WGS84, "--spherical"))).isEmpty();
    assertThat(notes(run(island + "a,-170,-17\n" + island, WGS84, "--spherical")))
        .singleElement()
        .asString()
        .contains("-170,-17 holds up 9");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,10,50\na,11,50\na,10.5,51\n",
        "a,10,50\na,11,50\na,10.5,51\na,10.5,50.3\n",
        "a,10,50\na,11,50\na,10.5,51\na,10.5,50\n"
      })
  void trapsInATriangleDrawNoNote(String traps) throws IOException {
    assertThat(notes(run(traps.repeat(100)))).isEmpty();
    assertThat(notes(run(traps.repeat(100), WGS84, "--spherical"))).isEmpty();
  }

  @Test
  void aSmallGroupDrawsNoNote() throws IOException {
    List<String> lines = grid("a", 10, 50).lines().toList();
    String stray = "\na,20,50\n";
    assertThat(notes(run(String.join("\n", lines.subList(0, 18)) + stray))).isEmpty();
    assertThat(notes(run(String.join("\n", lines.subList(0, 19)) + stray))).hasSize(1);
  }

  @Test
  void manyGroupsMakeOneShortNote() throws IOException {
    String table =
        IntStream.range(100, 300)
            .mapToObj(i -> grid("g" + i, 10, 50) + "g" + i + ",20,50\n")
            .collect(Collectors.joining());
    assertThat(notes(run(table, "--group-by=g")))
        .singleElement()
        .asString()
        .contains("in 200 groups", "g100", "g102", "197 more")
        .doesNotContain("g103");
  }

  @Test
  void theAccountNamesTheColumnsAndWhatEachStepDropped() throws IOException {
    String table = grid("a", 10, 50) + grid("b", 10, 50) + "a,0,0\na,,\na,,\nb,0,0\nc,11,51\n";
    String[] options = {"--where=g <> 'b'", "--clean", "--group-by=g", "--min-features=2"};
    assertThat(run(table, options).assertDone().err().lines())
        .endsWith(
            "read 55 records, with the location in lon and lat",
            "used 26 of them: --where dropped 26, --clean dropped 1, 2 had no usable location",
            "--min-features left out 1 group with fewer than 2 features",
            "wrote 1 hull to standard output");
    assertThat(run(grid("a", 10, 50), "--quiet").assertDone().err()).isEmpty();
  }

  @Test
  void aDistanceOnALocalMapDrawsNoAdvice() throws IOException {
    assertThat(
            run(grid("a", 10, 50), WGS84, "--to-crs=utm", "--buffer=2km", "-q").assertDone().err())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--percent=95; --percent measures distances in degrees",
        "--buffer=0.1; the buffer is in degrees",
        "--to-crs=3857 --buffer=2km; --buffer is measured on the map, whose kilometre is 639 m",
        "--to-crs=6933 --alpha=50km; --alpha is measured on the map",
        "--aoo; area is in square degrees",
        "--aoo --spherical --cell=2; --cell 2 is in metres",
        "--aoo --spherical --cell=100km; an extent below the area of occupancy"
      })
  void unitsThatMaySurpriseDrawAdviceAndPassAStrictRun(String options, String advice)
      throws IOException {
    String[] words = (options + " --strict " + WGS84).split(" ");
    assertThat(run(grid("a", 10, 50), words).assertDone().err()).contains(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--percent=95 --spherical",
        "--buffer=1km --spherical",
        "--percent=95 --buffer=100 --to-crs=EPSG:32632",
        "--aoo --spherical --cell=2km",
        "--aoo --measure --cell=2m"
      })
  void unitsOnTheGroundDrawNone(String options) throws IOException {
    String[] words = (options + " --quiet " + WGS84).split(" ");
    assertThat(run(grid("a", 10, 50), words).assertDone().err()).isEmpty();
  }

  /** Five by five records, half a degree across. */
  private static String grid(String group, double west, double south) {
    StringBuilder rows = new StringBuilder();
    for (int column = 0; column < 5; column++) {
      for (int row = 0; row < 5; row++) {
        double lon = Math.IEEEremainder(west + column / 8.0, 360);
        rows.append(group + "," + lon + "," + (south + row / 8.0) + "\n");
      }
    }
    return rows.toString();
  }

  private static List<String> notes(Outcome outcome) {
    return outcome.assertDone().err().lines().filter(line -> line.startsWith(NOTE)).toList();
  }

  private Outcome run(String rows, String... options) throws IOException {
    Path input = Files.writeString(folder.resolve("points.csv"), "g,lon,lat\n" + rows);
    return Outcome.of(Stream.concat(Stream.of(input, "-"), Stream.of(options)).toArray());
  }
}
