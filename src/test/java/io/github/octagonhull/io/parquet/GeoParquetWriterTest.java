package io.github.octagonhull.io.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.io.text.AwkwardLayer;
import io.github.octagonhull.io.text.Reading;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Against our own reader. {@code .ci/geoparquet} asks GDAL and DuckDB. */
class GeoParquetWriterTest {
  private static final Geometry POINT = new GeometryFactory().createPoint(new Coordinate(1, 2));

  @TempDir Path folder;

  private Path write(Table table) throws IOException {
    return AwkwardLayer.write(new GeoParquetWriter(), table, folder.resolve("a.parquet"));
  }

  private static Reading read(Path file) throws IOException {
    return Reading.of(ParquetReader::open, file, ReadOptions.DEFAULTS);
  }

  @Test
  void textAndCoordinatesReadBackExactly() throws IOException {
    Reading back = read(AwkwardLayer.write(new GeoParquetWriter(), folder.resolve("a.parquet")));
    assertThat(AwkwardLayer.isIn(back)).isTrue();
    assertThat(back.crs().isKnown()).isFalse();
  }

  @Test
  void everyTypeKeepsItsValuesAndNulls() throws IOException {
    List<Field> fields = new ArrayList<>(List.of(new Field("Geometry", FieldType.TEXT)));
    Arrays.stream(FieldType.values()).forEach(type -> fields.add(new Field(type.name(), type)));
    SplittableRandom random = new SplittableRandom(1);
    List<Feature> rows = new ArrayList<>();
    for (int i = 0; i < 99; i++) {
      List<Object> values =
          Arrays.asList(
              "a",
              "é" + i,
              random.nextLong(),
              random.nextDouble(),
              new BigDecimal(random.nextInt() + "123456789012345.67"),
              LocalDate.ofEpochDay(random.nextInt(-9999, 99_999)),
              random.nextBoolean());
      values.set(random.nextInt(values.size()), null);
      rows.add(new Feature(values, POINT));
    }
    Reading back = read(write(new Table(fields, Crs.ofCode("EPSG:32633"), rows, true)));
    assertThat(back.fields()).map(Field::type).isEqualTo(fields.stream().map(Field::type).toList());
    assertThat(back.values()).isEqualTo(rows.stream().map(Feature::values).toList());
    assertThat(back.crs().epsgCode()).hasValue(32633);
  }

  @ParameterizedTest
  @CsvSource({"2.5, REAL", "123456789012345678901.5, DECIMAL", "1E+40, TEXT"})
  void aLateValueOfAnotherClassWidensItsColumn(BigDecimal last, FieldType type) throws IOException {
    List<Field> fields = List.of(new Field("n", FieldType.INTEGER), new Field("t", FieldType.TEXT));
    Feature usual = new Feature(List.of(7L, "x".repeat(10_000)), POINT);
    List<Feature> rows = new ArrayList<>(Collections.nCopies(1000, usual));
    Object value = type == FieldType.REAL ? (Object) last.doubleValue() : last;
    rows.add(new Feature(List.of(value, ""), POINT));
    Path file = write(new Table(fields, Crs.wgs84(), rows, Table.Shapes.POINTS, 2, 3));
    Reading back = read(file);
    assertThat(back.fields().get(0).type()).isEqualTo(type);
    assertThat(back.column("n")).hasSize(1001);
    assertThat(Texts.of(back.column("n").get(1000))).isEqualTo(last.toPlainString());
    try (FileChannel channel = FileChannel.open(file)) {
      assertThat(new ParquetFile(channel).groups()).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SPHERICAL_HULLS, 4326, 179, true",
    "SPHERICAL_HULLS, 4326, 180, false",
    "SPHERICAL_HULLS, 3857, 179, false",
    "HULLS, 4326, 179, false"
  })
  void edgesAreSphericalOnlyForUncutHullsInDegrees(
      Table.Shapes shapes, String code, int east, boolean isSpherical)
      throws IOException, ParseException {
    Geometry line = new WKTReader().read("LINESTRING (170 -1.5, " + east + " 3)");
    List<Feature> rows = List.of(new Feature(List.of(), line), new Feature(List.of(), POINT));
    Path file = write(new Table(List.of(), Crs.ofCode(code), rows, shapes, 0, 1));
    String text = Files.readString(file, ISO_8859_1);
    assertThat(text).contains("[\"LineString\",\"Point\"]", "\"bbox\":[1,-1.5," + east + ",3]");
    assertThat(text.contains("\"edges\":\"spherical\"")).isEqualTo(isSpherical);
  }
}
