package io.github.octagonhull.record.location;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the GeoJSON in a cell as well-known text, with an SRID if it names a system. */
final class GeoJsonToWkt {
  private static final JsonFactory JSON = new JsonFactory();
  private static final Pattern EPSG = Pattern.compile("(?i)EPSG:(?:[\\d.]*:)?(\\d{1,9})$");

  private final JsonParser json;
  private String srid = "";

  private GeoJsonToWkt(JsonParser json) {
    this.json = json;
  }

  /** Nothing unless the text is one geometry, feature or collection of features. */
  static String convert(String cell) {
    try (JsonParser json = JSON.createParser(cell)) {
      GeoJsonToWkt converter = new GeoJsonToWkt(json);
      json.nextToken();
      String wkt = converter.object();
      return json.nextToken() == null ? converter.srid + wkt : "";
    } catch (IOException e) {
      return "";
    }
  }

  /** The type may follow the coordinates. Jackson limits the depth. */
  private String object() throws IOException {
    if (!json.isExpectedStartObjectToken()) {
      json.skipChildren();
      return json.currentToken() == JsonToken.VALUE_NULL ? "POINT EMPTY" : "?";
    }
    String type = "?";
    String whole = null;
    StringBuilder body = new StringBuilder();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      switch (name) {
        case "type" -> type = json.getText();
        case "coordinates" -> array(body);
        case "geometry" -> whole = object();
        case "geometries", "features" -> whole = collection();
        case "crs" -> readSystem();
        default -> {}
      }
      json.skipChildren();
    }
    boolean isPoint = type.equalsIgnoreCase("Point") && !"EMPTY".contentEquals(body);
    return whole != null ? whole : type + (isPoint ? "(" + body + ")" : " " + body);
  }

  private String collection() throws IOException {
    List<String> members = new ArrayList<>(List.of("POINT EMPTY"));
    boolean isArray = json.isExpectedStartArrayToken();
    while (isArray && json.nextToken() != JsonToken.END_ARRAY) {
      members.add(object());
    }
    return "GEOMETRYCOLLECTION(" + String.join(",", members) + ")";
  }

  /** A position has spaces between its numbers, and any other array has brackets and commas. */
  private void array(StringBuilder wkt) throws IOException {
    if (!json.isExpectedStartArrayToken()) {
      wkt.append(json.currentToken().isNumeric() ? json.getText() : "?");
      json.skipChildren();
    } else if (json.nextToken() == JsonToken.END_ARRAY) {
      wkt.append("EMPTY");
    } else {
      boolean isPosition = !json.isExpectedStartArrayToken();
      String gap = isPosition ? "" : "(";
      do {
        array(wkt.append(gap));
        gap = isPosition ? " " : ",";
      } while (json.nextToken() != JsonToken.END_ARRAY);
      wkt.append(isPosition ? "" : ")");
    }
  }

  /** PostGIS names any system but WGS 84, as GeoJSON did before RFC 7946. */
  private void readSystem() throws IOException {
    for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      Matcher code = EPSG.matcher(json.getText());
      srid = code.find() ? "SRID=" + code.group(1) + ";" : srid;
    }
  }
}
