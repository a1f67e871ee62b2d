package io.github.octagonhull.io.parquet;

import io.github.octagonhull.crs.JsonTree;
import io.github.octagonhull.crs.PrjText;
import io.github.octagonhull.crs.ProjJsonReader;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** GeoParquet's JSON about the geometry columns, and the ways in which a system is named. */
final class GeoMetadata {
  private static final int MOST_CHARS = 1 << 20;

  private final JsonTree root;

  GeoMetadata(ParquetFile file) {
    String json = file.property("geo");
    root = json.isEmpty() ? JsonTree.NULL : parse(json);
  }

  /** The name of the main geometry column, or the empty string. */
  String primary() {
    return root.get("primary_column").text("");
  }

  boolean describes(String column) {
    return root.get("columns").has(column);
  }

  /** WKB, or the name of a GeoArrow type. */
  String encoding(String column) {
    return about(column).get("encoding").text("WKB");
  }

  /** Null if the column has a system that cannot be used. Only an explicit null means none. */
  @Nullable Crs crs(String column, ParquetFile file) {
    JsonTree crs = about(column).get("crs");
    if (crs.value() == null) {
      return about(column).has("crs") ? Crs.unknown() : Crs.wgs84();
    }
    return crs.value() instanceof String text ? crsOfText(text, file) : crsOfProjJson(crs);
  }

  /** The same, for the free text of Parquet's own geometry type. */
  static @Nullable Crs crsOfText(String text, ParquetFile file) {
    if (text.isBlank()) {
      return Crs.wgs84();
    }
    if (text.matches("(?i)srid:-?[01]")) {
      return Crs.unknown();
    }
    String given = (text.startsWith("projjson:") ? file.property(text.substring(9)) : text).strip();
    if (given.startsWith("{")) {
      return crsOfProjJson(parse(given));
    }
    if (given.matches("(?s)\\w+\\s*\\[.*")) {
      return Crs.ofPrj(PrjText.asWkt1(given));
    }
    String code = given.replaceFirst("(?i)^srid:", "EPSG:").replace("\"", "");
    return code.matches("[\\w:/.,+]{1,100}") && code.contains(":") ? Crs.ofCode(code) : null;
  }

  private static @Nullable Crs crsOfProjJson(JsonTree crs) {
    String text = ProjJsonReader.toCodeOrWkt(crs);
    return text == null ? null : text.contains("[") ? Crs.ofPrj(text) : Crs.ofCode(text);
  }

  private JsonTree about(String column) {
    return root.get("columns").get(column);
  }

  private static JsonTree parse(String json) {
    String problem = "its metadata about geometries is not JSON of at most 1 MiB; write it again";
    if (json.length() > MOST_CHARS) {
      throw new DataException(problem);
    }
    try {
      return JsonTree.parse(json);
    } catch (IOException e) {
      throw new DataException(problem, e);
    }
  }
}
