package io.github.octagonhull.io.format;

import static io.github.octagonhull.io.format.Inputs.piped;
import static io.github.octagonhull.io.text.Packing.gzip;
import static io.github.octagonhull.record.ReadOptions.DEFAULTS;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.text.Packing;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

class FormatTest {
  private static final String POINT = "{\"type\":\"Point\",\"coordinates\":[1,2]}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y\n1,2\n",
        "[id],x,y\n7,1,2\n",
        "{name};x;y\n7;1;2\n",
        POINT,
        "\uFEFF \r\n[ " + POINT + "]",
        "\036" + POINT,
        "// by hand\n/* and\nmore */" + POINT
      })
  void standardInputIsToldByContent(String text) throws IOException {
    byte[] wide = text.replace("\uFEFF", "").getBytes(UTF_16);
    for (Object content : List.of(text, gzip(text), wide)) {
      assertThat(piped(content, DEFAULTS).shapes()).isEqualTo("1 2");
    }
    assertThat(Inputs.read(folder.resolve("data.gz"), gzip(text), null).shapes()).isEqualTo("1 2");
  }

  @Test
  void foreignStandardInputIsNamed() throws IOException {
    assertThatThrownBy(() -> piped("", DEFAULTS)).hasMessage("standard input: is empty");
    assertThatThrownBy(() -> piped("<?xml version='1.0'?><gpx/>", DEFAULTS))
        .hasMessageContainingAll("standard input: is XML", "ogr2ogr");
    assertThatThrownBy(() -> piped(Packing.zip("a.csv", "x,y"), DEFAULTS))
        .hasMessageContaining("save it as a .zip file");
    assertThatThrownBy(() -> piped(POINT, new ReadOptions(null, "a", "b", null)))
        .hasMessageContaining("has its own coordinates");
  }

  @ParameterizedTest
  @CsvSource({"a.CSV.GZ, CSV", "a.b.tsv.gz, CSV", "a.ndjson.gz, GEOJSON_LINES", "a.shp.zip, ZIP"})
  void aTextFormatMayBeGzipped(String name, Format format) {
    assertThat(Format.of(Path.of(name))).isEqualTo(format);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "walk.gpx       ; /vsistdout/ walk.gpx | octagon-hull - -",
        "Jo's walk.kml  ; /vsistdout/ 'Jo'\\''s walk.kml' | octagon-hull - -",
        "walk.gpx.gz    ; /vsistdout/ /vsigzip/walk.gpx.gz | octagon-hull - -",
        "a.csv/no-dot   ; /vsistdout/ a.csv/no-dot | octagon-hull - -",
        "a.shp.gz       ; unpack it first",
        "a.tar.gz       ; unpack it first",
        "a.dbf          ; name the .shp"
      })
  void anUnknownInputGetsAdvice(String name, String advice) {
    assertThatThrownBy(() -> Format.of(Path.of(name)))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(name + ": ")
        .hasMessageEndingWith(advice);
  }

  @ParameterizedTest
  @CsvSource({"a.shp.gz, leave out the .gz", "a.gz, unknown format", "a.ndjson, only read"})
  void anUnknownOutputGetsAdvice(String name, String advice) {
    assertThatThrownBy(() -> Format.ofOutput(Path.of(name)))
        .hasMessageContaining(advice)
        .hasMessageNotContaining("ogr2ogr");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tsv", "a.geojson"})
  void anOutputNamedGzIsThePlainOneCompressed(String name) throws IOException {
    byte[] packed = written(name + ".gz");
    assertThat(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes())
        .isEqualTo(written(name))
        .asString(UTF_8)
        .contains("Zoë");
  }

  @Test
  void aFileWhoseNameSaysNothingIsToldByItsFirstBytes() throws IOException {
    byte[] zip = Packing.zip("a.csv", "x,y\n1,2");
    for (Object content : List.of("x,y\n1,2", gzip(POINT), zip)) {
      assertThat(Inputs.read(folder.resolve("download"), content, null).shapes()).isEqualTo("1 2");
    }
    for (String name : List.of("000000_0", "part-0.c000")) {
      Path file =
          Files.copy(Path.of("src/test/resources/parquet/cities.parquet"), folder.resolve(name));
      assertThat(Format.of(file)).isEqualTo(Format.PARQUET);
    }
    assertThatThrownBy(() -> Inputs.read(folder.resolve("a.xlsx"), zip, null))
        .hasMessageContaining("workbooks");
  }

  private static byte[] written(String name) throws IOException {
    Feature row =
        new Feature(List.of("Zoë"), new GeometryFactory().createPoint(new Coordinate(1, 2)));
    Table table = new Table(List.of(new Field("n", FieldType.TEXT)), Crs.wgs84(), List.of(row));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Format.ofOutput(Path.of(name))
        .writer(Assertions::fail)
        .write(table, name, Map.of(name, bytes)::get);
    return bytes.toByteArray();
  }
}
