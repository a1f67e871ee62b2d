package io.github.octagonhull.engine;

import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Writes sightings in every format. The text files and the plain tables are written by hand. */
final class SightingFiles {
  /** Makes a CSV large enough to be split. */
  private static final String REMARK = "seen from the hide at dawn; ".repeat(4);

  private SightingFiles() {}

  static List<Path> write(List<Sighting> all, Path folder) throws IOException {
    return List.of(
        Files.writeString(folder.resolve("pair.csv"), csv(all, false)),
        Files.writeString(folder.resolve("wkt.csv"), csv(all, true)),
        Files.writeString(folder.resolve("a.geojson"), geoJson(all)),
        Files.write(folder.resolve("numbers.parquet"), parquet(all, value -> value)),
        Files.write(folder.resolve("texts.parquet"), parquet(all, Double::toString)),
        layer(all, folder.resolve("geo.parquet")),
        layer(all, folder.resolve("a.shp")),
        layer(all, folder.resolve("a.gpkg")));
  }

  /** With WKT it also has line breaks within cells. */
  private static String csv(List<Sighting> all, boolean isWkt) {
    StringBuilder text = new StringBuilder(String.join(",", Sighting.FIELDS));
    text.append(isWkt ? ",remark,wkt\r\n" : ",remark,lon,lat\n");
    for (Sighting each : all) {
      for (Object value : each.values()) {
        String cell = value == null ? "" : value.toString();
        text.append(cell.contains(",") ? '"' + cell.replace("\"", "\"\"") + '"' : cell).append(',');
      }
      if (isWkt) {
        String point = each.hasLocation() ? "POINT (" + each.x() + " " + each.y() + ")" : "";
        text.append("\"first\n").append(REMARK).append("\",").append(point).append("\r\n");
      } else {
        String pair = each.hasLocation() ? each.x() + "," + each.y() : ",";
        text.append(REMARK).append(',').append(pair).append('\n');
      }
    }
    return text.toString();
  }

  private static String geoJson(List<Sighting> all) {
    StringJoiner features =
        new StringJoiner(",\n", "{\"type\":\"FeatureCollection\",\"features\":[", "]}");
    for (Sighting each : all) {
      StringJoiner properties = new StringJoiner(",", "{", "}");
      List<@Nullable Object> values = each.values();
      for (int i = 0; i < values.size(); i++) {
        Object value = values.get(i);
        properties.add(
            ('"' + Sighting.FIELDS.get(i) + "\":")
                + (value instanceof String text ? '"' + text.replace("\"", "\\\"") + '"' : value));
      }
      String point = "{\"type\":\"Point\",\"coordinates\":[" + each.x() + "," + each.y() + "]}";
      features.add(
          ("{\"type\":\"Feature\",\"properties\":" + properties)
              + (",\"geometry\":" + (each.hasLocation() ? point : "null") + "}"));
    }
    return features.toString();
  }

  private static byte[] parquet(List<Sighting> all, DoubleFunction<Object> cell) {
    List<String> names = new ArrayList<>(Sighting.FIELDS);
    names.addAll(List.of("lon", "lat"));
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Sighting each : all) {
      List<@Nullable Object> row = new ArrayList<>(each.values());
      row.add(each.hasLocation() ? cell.apply(each.x()) : null);
      row.add(each.hasLocation() ? cell.apply(each.y()) : null);
      rows.add(row);
    }
    return PlainParquet.of(names, rows);
  }

  private static Path layer(List<Sighting> all, Path file) throws IOException {
    List<FieldType> types =
        List.of(FieldType.TEXT, FieldType.INTEGER, FieldType.TEXT, FieldType.REAL, FieldType.TEXT);
    List<Field> fields = new ArrayList<>();
    types.forEach(type -> fields.add(new Field(Sighting.FIELDS.get(fields.size()), type)));
    List<Feature> features = new ArrayList<>();
    for (Sighting each : all) {
      Coordinate at = new Coordinate(each.x(), each.y());
      features.add(
          new Feature(
              each.values(), each.hasLocation() ? FinishedHull.FACTORY.createPoint(at) : null));
    }
    Format.ofOutput(file)
        .writer(unheard -> {})
        .write(
            new Table(fields, Crs.wgs84(), features, true),
            String.valueOf(file.getFileName()),
            name -> Files.newOutputStream(file.resolveSibling(name)));
    return file;
  }
}
