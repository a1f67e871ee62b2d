package io.github.octagonhull.io.shapefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ShapefileWriterTest {
  private static final String TRIANGLE = "POLYGON ((1 2, 1 5, 4 2, 1 2))";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void shellsTurnClockwiseAndHolesTheOtherWay() throws Exception {
    Reading reading =
        shapes(
            "MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1)), ((20 0, 20 1, 21 0, 20 0)))");
    assertThat(reading.shapes())
        .containsExactly(
            "MULTIPOLYGON (((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1)), ((20 0, 20 1, 21 0, 20 0)))");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void boxesAndLengthsAreTrue() throws Exception {
    shapes(TRIANGLE, "POINT (99 99)", "POLYGON ((-3 0, 0 1, 0 0, -3 0))");
    for (String name : List.of("out.shp", "out.shx")) {
      ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)));
      assertThat(2 * file.getInt(24)).isEqualTo(file.capacity());
      assertThat(box(name, 36)).containsExactly(-3, 0, 4, 5);
    }
    assertThat(box("out.shp", 112)).containsExactly(1, 2, 4, 5);
  }

  @Test
  void pointsAndLinesKeepTheirRows() throws Exception {
    Reading reading = shapes("POINT (1 1)", "LINESTRING (0 0, 1 1)", "POLYGON EMPTY");
    assertThat(reading.shapes()).containsExactly("null", "null", "null");
    assertThat(reading.values()).containsExactly(1L, 2L, 3L);
    assertThat(warnings).singleElement().asString().contains("2 hulls", "buffer gives");
  }

  @Test
  void aLayerOfPointsIsWrittenPlainOrZipped() throws Exception {
    List<Feature> corners = new ArrayList<>();
    for (String wkt : List.of("POINT (1 2)", "POINT EMPTY", "POINT (-3 4.5)")) {
      corners.add(new Feature(List.of(), new WKTReader().read(wkt)));
    }
    Table table = new Table(List.of(), Crs.unknown(), corners, true);
    new ShapefileWriter(warnings::add).write(table, "out.shp", this::create);
    new ZippedShapefileWriter(warnings::add).write(table, "out.zip", this::create);
    for (String name : List.of("out.shp", "out.zip")) {
      assertThat(Reading.of(folder.resolve(name)).shapes())
          .containsExactly("POINT (1 2)", "null", "POINT (-3 4.5)");
    }
    assertThat(Files.readAllBytes(folder.resolve("out.shp"))[32]).isEqualTo((byte) 1);
    assertThat(box("out.shp", 36)).containsExactly(-3, 2, 1, 4.5);
    assertThat(warnings).isEmpty();
  }

  @Test
  void moreThan255FieldsDrawAWarning() throws IOException {
    for (int count : new int[] {255, 256}) {
      List<Field> fields =
          IntStream.range(0, count).mapToObj(i -> new Field("f" + i, FieldType.TEXT)).toList();
      new ShapefileWriter(warnings::add)
          .write(new Table(fields, Crs.unknown(), List.of()), "out.shp", this::create);
      assertThat(Reading.of(folder.resolve("out.shp")).fields()).hasSize(count);
    }
    assertThat(warnings).singleElement().asString().contains("out.shp: has 256 fields", "255");
  }

  private OutputStream create(String name) throws IOException {
    return Files.newOutputStream(folder.resolve(name));
  }

  @Test
  void valuesComeBackTheSame() throws IOException {
    assertRoundTrip(FieldType.TEXT, "Zürich ☃", null, "=1+1");
    assertRoundTrip(FieldType.INTEGER, -5L, null, 123_456_789_012L);
    assertRoundTrip(
        FieldType.REAL, 0.1 + 0.2, null, -1.2345678901234567e-300, 1e-12, 5.1e14, 1e300);
    assertRoundTrip(FieldType.DECIMAL, new BigDecimal("1234567890123456789012345678901"), null);
    assertRoundTrip(FieldType.DATE, LocalDate.of(812, 3, 4), null);
    assertRoundTrip(FieldType.BOOLEAN, true, null, false);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aDeclaredWidthIsKeptOrWidened() throws IOException {
    Field field = new Field("v", FieldType.REAL, 9, 6);
    assertThat(column(field, 4.5).fields()).containsExactly(field);
    assertThat(column(field, 123456.789012).values()).containsExactly(123456.789012);
  }

  @Test
  void longTextIsCutBetweenCharactersWithAWarning() throws IOException {
    assertThat(column(new Field("v", FieldType.TEXT), "☃".repeat(100)).values())
        .containsExactly("☃".repeat(84));
    assertThat(warnings).singleElement().asString().contains("field v", "254 bytes");
  }

  @Test
  void namesAreShortAndUnique() throws IOException {
    List<Field> fields =
        Stream.of("individual-id", "individual-name", "INDIVIDUAL", "снежинка", "")
            .map(name -> new Field(name, FieldType.TEXT))
            .toList();
    assertThat(write(fields, List.of()).fields())
        .extracting(Field::name)
        .containsExactly("individu_1", "individu_2", "INDIVIDUAL", "снежи", "field");
    assertThat(warnings).singleElement().asString().contains("individual-id is individu_1");
  }

  @Test
  void refusesMoreFieldsThanAHeaderHolds() {
    List<Field> fields =
        IntStream.range(0, 2047).mapToObj(i -> new Field("f" + i, FieldType.TEXT)).toList();
    assertThatThrownBy(() -> write(fields, List.of()))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("so many");
  }

  @Test
  void aLayerLargerThanTheSpoolsMemoryIsWhole() throws Exception {
    Geometry triangle = new WKTReader().read(TRIANGLE);
    List<Feature> features =
        IntStream.range(0, 12_000)
            .mapToObj(i -> new Feature(List.of("x".repeat(99) + i), triangle))
            .toList();
    Reading reading = write(List.of(new Field("v", FieldType.TEXT)), features);
    assertThat(reading.features())
        .extracting(Feature::values)
        .isEqualTo(features.stream().map(Feature::values).toList());
    assertThat(reading.features())
        .allMatch(feature -> feature.geometry().getGeometryN(0).equalsExact(triangle));
  }

  @Test
  void aFileTooLargeForOtherProgramsDrawsAWarning() throws Exception {
    Geometry triangle = new WKTReader().read(TRIANGLE);
    for (String text : List.of("short", "long".repeat(60))) {
      List<Feature> rows = List.of(new Feature(List.of(text), triangle));
      Table table = new Table(List.of(new Field("v", FieldType.TEXT)), Crs.unknown(), rows);
      write(table.fields(), rows);
      String largest = text.equals("short") ? ".shp" : ".dbf";
      long size = Files.size(folder.resolve("out" + largest));
      warnings.clear();
      for (long limit : List.of(size, size - 1)) {
        new ShapefileWriter(warnings::add, limit)
            .write(table, "out.shp", name -> OutputStream.nullOutputStream());
      }
      assertThat(warnings).singleElement().asString().contains("its " + largest, "2 GiB");
    }
  }

  private void assertRoundTrip(FieldType type, Object... values) throws IOException {
    Reading reading = column(new Field("v", type), values);
    assertThat(reading.fields().get(0).type()).isEqualTo(type);
    assertThat(reading.values()).containsExactly(values);
  }

  private double[] box(String name, int at) throws IOException {
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name)));
    double[] box = new double[4];
    file.position(at).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(box);
    return box;
  }

  private Reading column(Field field, Object... values) throws IOException {
    return write(
        List.of(field),
        Stream.of(values).map(value -> new Feature(Arrays.asList(value), null)).toList());
  }

  private Reading shapes(String... texts) throws IOException, ParseException {
    List<Feature> features = new ArrayList<>();
    for (String text : texts) {
      features.add(new Feature(List.of(), new WKTReader().read(text)));
    }
    return write(List.of(), features);
  }

  private Reading write(List<Field> fields, List<Feature> features) throws IOException {
    new ShapefileWriter(warnings::add)
        .write(
            new Table(fields, Crs.unknown(), features),
            "out.shp",
            name -> Files.newOutputStream(folder.resolve(name)));
    return Reading.of(folder.resolve("out.shp"));
  }
}
