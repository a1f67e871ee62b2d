package io.github.octagonhull.io.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** GeoParquet's JSON about the geometry columns, and the ways in which a system is named. */
final class GeoMetadata {
  private static final int MOST_CHARS = 1 << 20;

  private final Map<?, ?> root;

  GeoMetadata(ParquetFile file) {
    String json = file.property("geo");
    root = json.isEmpty() ? Map.of() : asMap(parse(json));
  }

  /** The name of the main geometry column, or the empty string. */
  String primary() {
    return root.get("primary_column") instanceof String name ? name : "";
  }

  boolean describes(String column) {
    return asMap(root.get("columns")).containsKey(column);
  }

  /** WKB, or the name of a GeoArrow type. */
  String encoding(String column) {
    return about(column).get("encoding") instanceof String name ? name : "WKB";
  }

  /** Null if the column has a system that cannot be used. Only an explicit null means none. */
  @Nullable Crs crs(String column, ParquetFile file) {
    Object crs = about(column).get("crs");
    if (crs == null) {
      return about(column).containsKey("crs") ? Crs.unknown() : Crs.wgs84();
    }
    return crs instanceof String text ? crsOfText(text, file) : crsOfProjJson(asMap(crs));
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
      return crsOfProjJson(asMap(parse(given)));
    }
    if (given.matches("(?s)\\w+\\s*\\[.*")) {
      return Crs.ofPrj(given);
    }
    String code = given.replaceFirst("(?i)^srid:", "EPSG:").replace("\"", "");
    return code.matches("[\\w:/.]{1,100}") && code.contains(":") ? Crs.ofCode(code) : null;
  }

  private static @Nullable Crs crsOfProjJson(Map<?, ?> crs) {
    Map<?, ?> id = asMap(crs.containsKey("id") ? crs.get("id") : crs.get("ids"));
    // A height or a datum shift wraps the system that x and y are in.
    Object inner = crs.get("BoundCRS".equals(crs.get("type")) ? "source_crs" : "components");
    Crs horizontal = inner == null ? null : crsOfProjJson(asMap(inner));
    String code = id.get("authority") + ":" + id.get("code");
    return horizontal == null && !id.isEmpty() && code.matches("\\w{1,20}:\\w{1,20}")
        ? Crs.ofCode(code)
        : horizontal;
  }

  private Map<?, ?> about(String column) {
    return asMap(asMap(root.get("columns")).get(column));
  }

  private static Map<?, ?> asMap(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : new HashMap<>();
  }

  private static @Nullable Object parse(String json) {
    String problem = "its metadata about geometries is not JSON of at most 1 MiB; write it again";
    if (json.length() > MOST_CHARS) {
      throw new DataException(problem);
    }
    try (JsonParser parser =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build()
            .createParser(json)) {
      parser.nextToken();
      return value(parser);
    } catch (IOException e) {
      throw new DataException(problem, e);
    }
  }

  /** A map, text or null. An array counts as its first element, which is all that is needed. */
  private static @Nullable Object value(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, @Nullable Object> members = new HashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, value(parser));
      }
      return members;
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      Object first = null;
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        Object element = value(parser);
        first = first == null ? element : first;
      }
      return first;
    }
    return parser.getValueAsString();
  }
}
