package io.github.octagonhull.io;

import static io.github.octagonhull.io.text.Packing.gzip;
import static io.github.octagonhull.io.text.Packing.zip;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.csv.CsvLayerWriter;
import io.github.octagonhull.io.geojson.GeoJsonWriter;
import io.github.octagonhull.io.geopackage.GeoPackageWriter;
import io.github.octagonhull.io.shapefile.ShapefileWriter;
import io.github.octagonhull.io.shapefile.ZippedShapefileWriter;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small valid layers for the mutation test to damage, each as file names with their bytes. */
final class SoundFiles {
  private static final Warnings IGNORED = warning -> {};
  private static final String LOGGER =
      "Track 1\r\n\r\nname;Latitude;N/S;Longitude;E/W\r\n\"Zoë; \"\"A\"\"\";48,25;N;16,5;W\r\n"
          + "b;1°2'3;S;2,125;E\r\nb;;;;\r\n";
  private static final String GRID = "n\tx\ty\n\"a\t512.345\t5.400.100\nb\t1 000,5\t7e3\nb\t1\t2\n";
  private static final String SEQUENCE =
      """
      {"geometry":{"geometries":[{"coordinates":[[1,2,3],["4",5]],"type":"LineString"}],
      "type":"GeometryCollection"},"id":7,"properties":{"a":[1,{"b":null}],"c":1.5}}
      {"type":"Point","crs":{"type":"name","properties":{"name":"EPSG:4326"}},"coordinates":[1,2]}
      """;

  private static final String META =
      """
      <archive><core encoding="UTF-8" ignoreHeaderLines="1" fieldsTerminatedBy=",">
      <files><location>cities.txt</location></files>
      <field index="0" term="http://rs.tdwg.org/dwc/terms/city"/>
      <field index="1" term="http://rs.tdwg.org/dwc/terms/region"/>
      <field index="2" term="http://rs.tdwg.org/dwc/terms/country"/>
      <field index="3" term="http://rs.tdwg.org/dwc/terms/decimalLongitude"/>
      <field index="4" term="http://rs.tdwg.org/dwc/terms/decimalLatitude"/>
      <field default="WGS84" term="http://rs.tdwg.org/dwc/terms/geodeticDatum"/>
      </core></archive>
      """;

  private SoundFiles() {}

  /** The sample's cities. */
  static byte[] darwinCore() throws IOException {
    return zip("meta.xml", META, "cities.txt", sample("csv").get("cities.csv"));
  }

  static Map<String, byte[]> of(String name) throws IOException, ParseException {
    return switch (name) {
      case "cities.shp" -> sample("shp", "shx", "dbf", "prj", "cpg");
      case "hulls.shp" -> written(new ShapefileWriter(IGNORED), name);
      case "hulls.zip" -> written(new ZippedShapefileWriter(IGNORED), name);
      case "hulls.csv" -> written(new CsvLayerWriter(IGNORED), name);
      case "hulls.geojson" -> written(new GeoJsonWriter(IGNORED), name);
      case "logger.csv" -> Map.of(name, LOGGER.getBytes(UTF_8));
      case "utf16.csv" -> Map.of(name, LOGGER.getBytes(UTF_16));
      case "grid.csv" -> Map.of(name, GRID.getBytes(UTF_8));
      case "sequence.geojson" -> Map.of(name, SEQUENCE.getBytes(UTF_8));
      case "cities.geojson" -> sample("geojson");
      case "hulls.gpkg" -> written(new GeoPackageWriter(), name);
      case "logger.csv.gz" -> Map.of(name, gzip(LOGGER, "c;1;N;2;E\n"));
      case "sequence.gz" -> Map.of(name, gzip(SEQUENCE));
      case "notes.zip" -> Map.of(name, zip("about.txt", "A grid", "grid.txt", GRID));
      case "darwin.zip" -> Map.of(name, darwinCore());
      case "described.zip" ->
          Map.of("meta.xml", META.getBytes(UTF_8), "cities.txt", sample("csv").get("cities.csv"));
      default -> Map.of(name, Files.readAllBytes(Path.of("src/test/resources/parquet", name)));
    };
  }

  private static Map<String, byte[]> sample(String... extensions) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String extension : extensions) {
      String name = "cities." + extension;
      files.put(name, Files.readAllBytes(Path.of("test-data", name)));
    }
    return files;
  }

  private static Map<String, byte[]> written(LayerWriter writer, String name)
      throws IOException, ParseException {
    List<Field> fields = Stream.of(FieldType.values()).map(t -> new Field(t.name(), t)).toList();
    List<Object> values =
        List.of("Zoë", 7L, -1.5, new BigDecimal("12345678901234567890.5"), LocalDate.EPOCH, true);
    List<Feature> features = new ArrayList<>();
    for (String wkt :
        List.of(
            "POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))",
            "POINT (1 2)",
            "MULTIPOLYGON (((0 0, 0 1, 1 0, 0 0)), ((5 5, 5 6, 6 5, 5 5)))")) {
      features.add(new Feature(values, new WKTReader().read(wkt)));
    }
    Map<String, ByteArrayOutputStream> streams = new TreeMap<>();
    writer.write(
        new Table(fields, Crs.wgs84(), features),
        name,
        file -> streams.computeIfAbsent(file, unused -> new ByteArrayOutputStream()));
    Map<String, byte[]> files = new TreeMap<>();
    streams.forEach((file, bytes) -> files.put(file, bytes.toByteArray()));
    return files;
  }
}
