package io.github.octagonhull.io.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.io.text.AwkwardLayer;
import io.github.octagonhull.io.text.Reading;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class GeoJsonWriterTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final GeoJsonWriter writer = new GeoJsonWriter(warnings::add);

  @Test
  void textAndCoordinatesReadBackExactlyAndAnUnknownCrsIsSaid() throws IOException {
    Reading reading = read(AwkwardLayer.write(writer, folder.resolve("a.geojson")));
    assertThat(AwkwardLayer.isIn(reading)).isTrue();
    assertThat(warnings).singleElement().asString().contains("CRS is unknown", "name it with crs");
  }

  @Test
  void valuesKeepTheirTypesOneFeatureToALine() throws IOException {
    List<Feature> features =
        Stream.of(
                -7L, 2.0, Double.NaN, new BigDecimal("1E+3"), true, LocalDate.of(2020, 2, 1), null)
            .map(value -> new Feature(Arrays.asList(new Object[] {value}), null))
            .toList();
    Table table = new Table(List.of(new Field("a", FieldType.TEXT)), Crs.wgs84(), features);
    assertThat(AwkwardLayer.write(writer, table, folder.resolve("a.geojson")))
        .hasContent(
            """
            {"type":"FeatureCollection","features":[
            {"type":"Feature","properties":{"a":-7},"geometry":null},
            {"type":"Feature","properties":{"a":2.0},"geometry":null},
            {"type":"Feature","properties":{"a":null},"geometry":null},
            {"type":"Feature","properties":{"a":1000},"geometry":null},
            {"type":"Feature","properties":{"a":true},"geometry":null},
            {"type":"Feature","properties":{"a":"2020-02-01"},"geometry":null},
            {"type":"Feature","properties":{"a":null},"geometry":null}
            ]}
            """);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT (1 2)                          | [1,2]",
        "POLYGON ((0 0, 0 1, 1 0, 0 0))       | [[[0,0],[1,0],[0,1],[0,0]]]",
        "POLYGON ((0 0, 0 0, 1 0, 0 1, 0 0))  | [[[0,0],[0,0],[1,0],[0,1],[0,0]]]",
        "POLYGON ((0 0, 1E-300 0, 0 1E-300, 0 0)) | [[[0,0],[1E-300,0],[0,1E-300],[0,0]]]",
        "MULTIPOLYGON (((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1)))"
            + " | [[[[0,0],[9,0],[0,9],[0,0]],[[1,1],[1,2],[2,1],[1,1]]]]"
      })
  void shellsRunCounterClockwiseAndHolesClockwise(String wkt, String coordinates)
      throws IOException, ParseException {
    assertThat(Files.readString(write(wkt, Crs.wgs84())).replace(".0", ""))
        .contains("\"coordinates\":" + coordinates + "}");
  }

  @Test
  void aProjectedLayerIsWrittenInDegrees() throws IOException, ParseException {
    Reading reading = read(write("POINT (500000 0)", Crs.ofCode("EPSG:32633")));
    Coordinate point = reading.points().get(0).get(0);
    assertThat(point.x).isCloseTo(15, within(1e-9));
    assertThat(point.y).isCloseTo(0, within(1e-9));
  }

  private Path write(String wkt, Crs crs) throws IOException, ParseException {
    Feature feature = new Feature(List.of(), new WKTReader().read(wkt));
    Table table = new Table(List.of(), crs, List.of(feature));
    return AwkwardLayer.write(writer, table, folder.resolve("a.geojson"));
  }

  private static Reading read(Path file) throws IOException {
    return Reading.of(GeoJsonReader::open, file, ReadOptions.DEFAULTS);
  }
}
