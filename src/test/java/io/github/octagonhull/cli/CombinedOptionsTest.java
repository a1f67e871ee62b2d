package io.github.octagonhull.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CombinedOptionsTest {
  @TempDir Path folder;
  private Path fiji;

  @BeforeEach
  void writeFiji() throws IOException {
    fiji = file("fiji.csv", "lon,lat\n178,-17\n-179,-17\n-179,-19\n178,-19\n");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path box(double west, double east, double south, double north) throws IOException {
    return file(
        "mask.geojson",
        "{\"type\":\"Polygon\",\"coordinates\":[[[%1$s,%3$s],[%2$s,%3$s],[%2$s,%4$s],[%1$s,%4$s],[%1$s,%3$s]]]}"
            .formatted(west, east, south, north));
  }

  private static double perimeterKm(Object... arguments) {
    return Double.parseDouble(Outcome.of(arguments).rows().get(0).split(",", -1)[6]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4326", "6933", "3857", "8857", "3832"})
  void theEdgeOfTheMapIsNoBorderOfAClippedHull(String crs) throws IOException {
    Path inGulf = file("gulf.csv", "lon,lat\n-2,-17\n1,-17\n1,-19\n-2,-19\n");
    for (double east : new double[] {0.5, 0}) {
      double expected =
          perimeterKm(inGulf, "-", "--crs=4326", "--spherical", "--clip", box(-1, east, -20, -18));
      Path mask = box(179, 180 + east, -20, -18);
      assertThat(
              perimeterKm(fiji, "-", "--crs=4326", "--to-crs", crs, "--spherical", "--clip", mask))
          .isCloseTo(expected, withinPercentage(0.05));
    }
  }

  @Test
  void norIsItOfOneAroundAPole() throws IOException {
    Path ring = file("ring.csv", "lon,lat\n0,70\n90,70\n170,70\n-90,70\n");
    assertThat(
            perimeterKm(ring, "-", "--crs=4326", "--spherical", "--clip", box(-180, 180, 85, 90)))
        .as("the length of the 85th parallel")
        .isCloseTo(3504.4, withinPercentage(0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"6933", "3857", "8857", "ESRI:54009"})
  void aGroupThatAProjectionTearsApartIsWarnedOf(String crs) {
    assertThat(Outcome.of(fiji, "-", "--crs=4326", "--to-crs", crs).assertDone().err())
        .contains("more than 180 degrees", "--spherical");
    assertThat(Outcome.of(fiji, "-", "--crs=4326", "--to-crs", crs, "--shape=circle").err())
        .contains("more than 180 degrees")
        .doesNotContain("--spherical");
  }

  @Test
  void oneThatIsWholeOnItsMapIsNot() throws IOException {
    assertThat(Outcome.of(fiji, "-", "-q", "--crs=4326", "--to-crs=3832").err()).isEmpty();
    Path wide = file("wide.csv", "lon,lat\n-80,0\n80,0\n0,50\n");
    assertThat(Outcome.of(wide, "-", "-q", "--crs=4326", "--to-crs=6933").err()).isEmpty();
    Path polar = file("polar.csv", "lon,lat\n-90,-42\n90,-42\n0,-45\n180,-45\n");
    assertThat(Outcome.of(polar, "-", "--crs=4326", "--to-crs=3031").assertDone().err())
        .doesNotContain("more than 180");
  }

  @Test
  void aMaskThatLeapsTheAntimeridianIsDoubtedButOneOfTheWholeWorldIsNot() throws IOException {
    Outcome.of(
            fiji,
            "-",
            "--crs=4326",
            "--spherical",
            "--strict",
            "--clip",
            box(179, -179.5, -20, -16))
        .assertFails(1, "long way round");
    Outcome.of(
            fiji, "-", "--crs=4326", "--spherical", "--strict", "--clip", box(-180, 180, -60, 60))
        .assertDone();
  }

  @Test
  void tablesInDegreesAndInMetresAreNotMixedInSilence() throws IOException {
    Path degrees = file("degrees.csv", "lon,lat\n15,45\n16,46\n");
    Path metres = file("metres.csv", "x,y\n500000,5000000\n520000,5020000\n");
    Outcome.of(degrees, metres, "-", "--strict").assertFails(1, "cannot be degrees", "--to-crs");
    Outcome.of(metres, degrees, "-", "--strict", "--crs=32633").assertFails(1, "degrees.csv: has");
    Outcome.of(degrees, file("xy.csv", "x,y\n17,45\n"), "-", "--strict").assertDone();
  }

  @Test
  void oneCrsForInputsThatDeclareTwoIsWarnedOf() throws IOException {
    Path west = file("west.csv", "WKT\nSRID=32633;POINT (500000 5000000)\n");
    Path east = file("east.csv", "WKT\nSRID=32634;POINT (510000 5000000)\n");
    assertThat(Outcome.of(west, east, "-", "--crs=32633").assertDone().err())
        .contains("east.csv: declares EPSG:32634", "only --to-crs");
    assertThat(Outcome.of(west, east, "-", "-q", "--to-crs=32633").err()).isEmpty();
    assertThat(Outcome.of(west, fiji, "-", "--to-crs=32633").err())
        .contains("name it with --crs")
        .doesNotContain("--to-crs");
  }

  @Test
  void cornersCannotTakeThePlaceOfTheHulls() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
    for (Path corners : new Path[] {folder.resolve("out.SHP"), link.resolve("out.shp")}) {
      Outcome.of(fiji, folder.resolve("out.shp"), "--force", "--corners", corners)
          .assertFails(2, "choose two names");
    }
    assertThat(folder).isDirectoryNotContaining("glob:**/out*");
  }

  @Test
  void theEncodingOfAMasksNamesDoesNotMatter() throws IOException {
    String table = "name,WKT\nLévuka,\"POLYGON ((178 -20, 179 -20, 179 -16, 178 -20))\"\n";
    Path mask = Files.writeString(folder.resolve("mask.csv"), table, ISO_8859_1);
    assertThat(Outcome.of(fiji, "-", "--strict", "--clip", mask).assertDone().err())
        .doesNotContain("--encoding");
  }

  @Test
  void columnsNamedAsDegreesAreNotTakenForMetresInSilence() throws IOException {
    String points = "\n-4,40\n-3,40\n-3,41\n";
    Path degrees = file("degrees.csv", "lon,lat" + points);
    assertThat(Outcome.of(degrees, "-", "--buffer=1000").assertDone().err())
        .contains("the buffer is in degrees", "--crs");
    assertThat(Outcome.of(degrees, "-", "--shape=rectangle").assertDone().err())
        .contains("--shape works in degrees", "--crs", "--to-crs");
    assertThat(Outcome.of(degrees, "-", "-q", "--buffer=0.1", "--strict").assertDone().err())
        .contains("in degrees")
        .doesNotContain("beyond the globe");
    Path plain = file("plain.csv", "x,y" + points);
    assertThat(Outcome.of(plain, "-", "-q", "--buffer=1000", "--shape=circle").err()).isEmpty();
  }

  @Test
  void eachRowGroupOfParquetHasItsOwnDictionaryOfNames() {
    String file = "src/test/resources/parquet/dictionaries.parquet";
    assertThat(
            Outcome.of(file, "-", "--group-by=name", "--select=name,features", "--threads=1")
                .rows())
        .containsExactly("g0,1024", "g1,2048", "g2,2048", "g3,1024");
  }

  @Test
  void theFirstAndLastTimeHeedTheirZones() throws IOException {
    Path calls = file("calls.csv", "x,y,at\n1,1,2021-03-04T09:00Z\n2,2,2021-03-04T10:00+05:00\n");
    assertThat(
            Outcome.of(calls, "-", "--summary=at:min", "--summary=at:max", "--select=at_min,at_max")
                .rows())
        .containsExactly("2021-03-04T10:00+05:00,2021-03-04T09:00Z");
  }

  @Test
  void slipsAreNamedAsWhatTheyAre() {
    Outcome.of("-", "-", "--clip=-").assertFails(2, "read once");
    Outcome.of(fiji, folder.resolve("out.csv"), "--crs=4326", "--measure", "--buffer=500")
        .assertFails(1, "fiji.csv: the buffer is in degrees");
    assertThat(Outcome.of(fiji, "-", "--percent=0.95").assertDone().err()).contains("write 95");
  }
}
