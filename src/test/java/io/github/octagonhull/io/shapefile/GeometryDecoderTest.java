package io.github.octagonhull.io.shapefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryDecoderTest {
  @TempDir Path folder;

  @Test
  void theRecordsLengthTellsWhetherThereIsAnM() throws IOException {
    RawLayer layer = new RawLayer(11).record(11, 1.0, 2.0, 3.0).record(11, 1.0, 2.0, 3.0, 4.0);
    assertThat(shapes(layer.record(0).record(21, 1.0, 2.0, 4.0)))
        .containsExactly("POINT Z(1 2 3)", "POINT ZM(1 2 3 4)", "null", "POINT M(1 2 4)");
  }

  @Test
  void multipoints() throws IOException {
    assertThat(shapes(new RawLayer(18).shape(new int[] {2}, 1, 2, 3, 4, 5, 6, 5, 6)))
        .containsExactly("MULTIPOINT Z((1 2 5), (3 4 6))");
  }

  @Test
  void linesKeepAPartOfOnePoint() throws IOException {
    assertThat(
            shapes(new RawLayer(23).shape(new int[] {2, 3, 0, 2}, 0, 0, 1, 1, 5, 5, 7, 9, 7, 8, 9)))
        .containsExactly("MULTILINESTRING M((0 0 7, 1 1 8), (5 5 9, 5 5 9))");
  }

  @Test
  void wrongPartStartsLoseNoPoint() throws IOException {
    assertThat(shapes(new RawLayer(3).shape(new int[] {3, 2, 1, -4, 99}, 0, 0, 1, 1)))
        .containsExactly("MULTILINESTRING ((0 0, 1 1))");
  }

  @Test
  void pointsWithoutALocationAreLeftOutAndCounted() throws IOException {
    RawLayer layer = new RawLayer(8).shape(new int[] {3}, 1, 2, -Double.MAX_VALUE, 0, 0, 1e38);
    Reading reading = Reading.of(layer.shape(new int[] {1}, Double.NaN, 0).writeTo(folder));
    assertThat(reading.shapes()).containsExactly("MULTIPOINT ((1 2))", "null");
    assertThat(reading.warnings()).singleElement().asString().endsWith("no location: 3");
  }

  @Test
  void aHoleGoesToTheSmallestShellAroundIt() throws IOException {
    double[] xy = {
      5,
      4,
      6,
      4,
      5,
      5, // a pond on the island
      0,
      0,
      0,
      10,
      10,
      10,
      10,
      0, // the land
      4,
      3,
      4,
      7,
      8,
      3, // the island
      0,
      0,
      9,
      1,
      9,
      9,
      1,
      9, // its lake, which touches the coast
      20,
      0,
      21,
      0,
      21,
      1 // a shell that turns the wrong way
    };
    assertThat(shapes(new RawLayer(5).shape(new int[] {5, 17, 0, 3, 7, 10, 14}, xy)))
        .containsExactly(
            "MULTIPOLYGON (((0 0, 0 10, 10 10, 10 0, 0 0), (0 0, 9 1, 9 9, 1 9, 0 0)), "
                + "((4 3, 4 7, 8 3, 4 3), (5 4, 6 4, 5 5, 5 4)), ((20 0, 21 0, 21 1, 20 0)))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | MULTIPOLYGON (((0 0, 0 1, 1 1, 0 0)), ((0 1, 1 1, 1 0, 0 1)))",
        "1 | MULTIPOLYGON (((0 0, 0 1, 1 1, 0 0)), ((0 0, 1 1, 1 0, 0 0)))",
        "3 | MULTIPOLYGON (((0 0, 0 1, 1 1, 1 0, 0 0)))"
      })
  void multipatchesBecomePolygons(int partType, String expected) throws IOException {
    assertThat(
            shapes(new RawLayer(31).shape(new int[] {1, 4, 0, partType}, 0, 0, 0, 1, 1, 1, 1, 0)))
        .containsExactly(expected);
  }

  @ParameterizedTest
  @CsvSource({"2, 3, 1", "4, 5, 1", "5, 5, 2", "2, 5, 2"})
  void multipatchRingsNestByTheirTypes(int first, int second, int polygons) throws IOException {
    int[] head = {2, 6, 0, 3, first, second};
    Path shp = new RawLayer(31).shape(head, 0, 0, 0, 9, 9, 0, 1, 1, 2, 1, 1, 2).writeTo(folder);
    assertThat(Reading.of(shp).features().get(0).geometry().getNumGeometries()).isEqualTo(polygons);
  }

  private List<String> shapes(RawLayer layer) throws IOException {
    return Reading.of(layer.writeTo(folder)).shapes();
  }
}
