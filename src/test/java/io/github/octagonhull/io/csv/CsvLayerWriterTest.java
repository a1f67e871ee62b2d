package io.github.octagonhull.io.csv;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.io.text.AwkwardLayer;
import io.github.octagonhull.io.text.Reading;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Table;
import java.io.IOException;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class CsvLayerWriterTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final CsvLayerWriter writer = new CsvLayerWriter(warnings::add);

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.tsv"})
  void textAndCoordinatesReadBackExactly(String name) throws IOException {
    Path file = AwkwardLayer.write(writer, folder.resolve(name));
    Reading reading = Reading.of(CsvLayerReader::open, file, ReadOptions.DEFAULTS);
    assertThat(reading.column("=name")).containsAll(AwkwardLayer.TEXTS);
    assertThat(AwkwardLayer.isIn(reading)).isTrue();
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void formulasStayTextAndNegativeNumbersStayNumbers() throws IOException {
    assertThat(write(List.of("@a"), "=1+1", "-2+3", "+1", "-5", "-1.5e3", -7L, -0.25, "007", null))
        .isEqualTo("'@a,WKT\n'=1+1,\n'-2+3,\n'+1,\n-5,\n-1.5e3,\n-7,\n-0.25,\n\"007\",\n,\n");
    assertThat(write(List.of("a"), "-6,0478", "-6,1+2")).contains("\"-6,0478\"", "'-6,1+2");
  }

  @Test
  void valuesHavePlainSpellings() throws IOException {
    assertThat(write(List.of("a"), 1.0e7, 1.5e-7, 1e300, true, LocalDate.of(2020, 2, 1)))
        .isEqualTo("a,WKT\n10000000,\n0.00000015,\n1.0E300,\ntrue,\n2020-02-01,\n");
  }

  @Test
  void pointsReadBackFromTheirGeometryAndNotFromTheirFields() throws IOException, ParseException {
    List<Field> fields = List.of(new Field("x", FieldType.TEXT), new Field("y", FieldType.TEXT));
    Feature corner = new Feature(List.of("7", "8"), new WKTReader().read("POINT (1 -2.5)"));
    Table table = new Table(fields, Crs.unknown(), List.of(corner), true);
    Path file = AwkwardLayer.write(writer, table, folder.resolve("a.csv"));
    assertThat(file).hasContent("x,y,WKT\n7,8,POINT (1 -2.5)\n");
    assertThat(Reading.of(CsvLayerReader::open, file, ReadOptions.DEFAULTS).shapes())
        .isEqualTo("1 -2.5");
  }

  @Test
  void aRowOfOneEmptyCellIsNoBlankLine() throws IOException {
    List<Field> fields = List.of(new Field("a", FieldType.TEXT));
    List<Feature> rows = List.of(new Feature(List.of(""), null));
    Table table = new Table(fields, Crs.unknown(), rows, Table.Shapes.HULLS, -1, 1);
    assertThat(AwkwardLayer.write(writer, table, folder.resolve("a.csv"))).hasContent("a\n\"\"\n");
  }

  @Test
  void aFieldNamedWktMakesWay() throws IOException {
    assertThat(write(List.of("wkt", "WKT_1"))).isEqualTo("wkt_2,WKT_1,WKT\n");
    assertThat(warnings).singleElement().asString().contains("wkt_2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (1 -2.5)",
        "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))",
        "MULTIPOLYGON (((0 0, 0 1, 1 0, 0 0)), ((5 5, 5 6, 6 5, 5 5)))",
        "GEOMETRYCOLLECTION (MULTIPOINT ((1 2), (3 4)), LINESTRING EMPTY)"
      })
  void wktIsSpelledAsJtsSpellsIt(String wkt) throws ParseException {
    Bytes text = new Bytes();
    new Wkt(text).put(new WKTReader().read(wkt));
    assertThat(text).hasToString(wkt);
  }

  private String write(List<String> names, Object... values) throws IOException {
    List<Field> fields = names.stream().map(name -> new Field(name, FieldType.TEXT)).toList();
    List<Feature> features =
        Stream.of(values).map(value -> new Feature(Arrays.asList(value), null)).toList();
    Table table = new Table(fields, Crs.unknown(), features);
    return Files.readString(AwkwardLayer.write(writer, table, folder.resolve("a.csv")));
  }
}
