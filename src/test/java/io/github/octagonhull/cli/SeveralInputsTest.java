package io.github.octagonhull.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralInputsTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path geoJson(String name, String crs, String id, String position) throws IOException {
    return file(
        name,
        """
        {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"%s"}},"features":[
        {"type":"Feature","properties":{"ID":%s},"geometry":{"type":"Point","coordinates":[%s]}}]}
        """
            .formatted(crs, id, position));
  }

  @Test
  void fieldsMatchByNameWhateverTheirCaseOrderAndFormat() throws IOException {
    Path first = file("a.csv", "id,lon,lat\n7,10,50\n");
    Path second = file("b.tsv", "Lat\tId\tLon\n50\t7\t14\n");
    Path third = geoJson("c.geojson", "EPSG:4326", "7", "10,53");
    assertThat(Outcome.of(first, second, third, "-", "--group-by=ID", "--crs=4326").rows())
        .singleElement()
        .asString()
        .startsWith("7,3,3,polygon,6,");
    Outcome.of(first, third, "-").assertFails(1, "a.csv", "--crs");
    Outcome.of(first, file("d.csv", "lon,lat\n1,2\n"), "-", "--group-by=id")
        .assertFails(2, "d.csv", "'id'");
  }

  @Test
  void theFileCanBeGroupedByAndNamesACorner() throws IOException {
    List<Object> words = new ArrayList<>();
    for (int i = 100; i < 170; i++) {
      words.add(file("collar" + i + ".csv", "x,y,n" + i % 2 + "\n1,1,a\n" + i + ",1,b\n1,3,c\n"));
    }
    Path corners = folder.resolve("corners.csv");
    words.addAll(List.of("-", "--group-by=file", "--corners", corners));
    assertThat(Outcome.of(words.toArray()).rows())
        .hasSize(70)
        .last()
        .asString()
        .startsWith("collar169.csv,3,3,polygon,168,");
    assertThat(Files.readAllLines(corners))
        .hasSize(211)
        .startsWith("x,y,n0,n1,file,row,area_drop,WKT")
        .last()
        .asString()
        .startsWith("1,3,,c,collar169.csv,3,1,");
  }

  @Test
  void differentSystemsNeedOneToProjectTo() throws IOException {
    Path degrees = geoJson("a.geojson", "EPSG:4326", "1", "15,0");
    Path metres = geoJson("b.geojson", "EPSG:32633", "1", "501000,0");
    Outcome.of(degrees, metres, "-").assertFails(1, "b.geojson", "--to-crs");
    String[] row = Outcome.of(degrees, metres, "-", "--to-crs=32633").rows().get(0).split(",");
    assertThat(Double.parseDouble(row[4])).isCloseTo(1000, within(1e-3));
  }

  @Test
  void whatIsSkippedIsTracedToItsFile() throws IOException {
    Path sound = geoJson("a.geojson", "EPSG:4326", "1", "15,0");
    Path degrees = geoJson("b.geojson", "EPSG:4326", "1", "");
    Path metres = geoJson("c.geojson", "EPSG:32633", "1", "");
    assertThat(Outcome.of(sound, degrees, metres, "-", "--to-crs=32633").assertDone().err())
        .contains("skipped 1 record without usable coordinates (row 1 of b.geojson)")
        .contains("skipped 1 record without usable coordinates (row 1 of c.geojson)");
  }

  @Test
  void aForgottenOutputIsExplained() throws IOException {
    Path first = file("a.csv", "x,y\n1,2\n");
    Outcome.of(first, file("b.csv", "x,y\n3,4\n")).assertFails(1, "b.csv", "taken as the output");
    Outcome.of(first, first, "-").assertFails(2, "twice");
  }

  @ParameterizedTest
  @CsvSource({
    "--cell=100, add --aoo",
    "--each --period=x:year, exclude each other",
    "--period=x, eventDate:month",
    "--shape=circle --spherical, --to-crs",
    "--shape=blob, rectangle",
    "--corners=-, two names",
    "--aoo --cell=0, --cell must be"
  })
  void aCombinationWithoutSenseIsAUsageError(String options, String cause) throws IOException {
    List<Object> words = new ArrayList<>(List.of(file("a.csv", "x,y\n1,2\n"), "-"));
    words.addAll(List.of(options.split(" ")));
    Outcome.of(words.toArray()).assertFails(2, cause);
  }
}
