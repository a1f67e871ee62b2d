package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.message.Texts;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the features of a GeoJSON text, whose members may come in any order. The text holds
 * one or more collections, features or bare geometries, in an array or one after another.
 */
final class FeatureWalker {
  private static final Set<String> SHAPES =
      Set.of("point", "multipoint", "linestring", "multilinestring", "polygon", "multipolygon");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** Hears the parts of each feature in the file's order. It may consume a value or leave it. */
  interface Visitor {
    /** Whether each object is a record, whose members are all properties. */
    boolean takesPlainRecords();

    /** The member of the outermost object that lists the plain records; null if there is none. */
    @Nullable String listMember();

    /** Starts a feature, and forgets all since the last one ended. */
    void begin();

    /** The parser is at the value. */
    void property(String name, JsonParser json) throws IOException;

    default void endOfProperties() {}

    /** The parser is at the value. */
    default void id(JsonParser json) throws IOException {}

    /** The parser is at the value, which must be consumed. */
    default void crs(JsonParser json) throws IOException {
      json.skipChildren();
    }

    /** A position, with NaN for what is not a number. */
    default void position(double x, double y) {}

    /** Ends an array of positions, of height 1, or of arrays that are one lower. */
    default void endOfArray(int height) {}

    /** Ends a geometry, whose type is in lower case. */
    default void endOfGeometry(String type) {}

    /** Forgets the positions of this feature, which came from a foreign member. */
    default void dropPositions() {}

    void end();
  }

  private final TextFile file;
  private final JsonParser json;
  private final Visitor visitor;
  private final RepeatedFeatures repeated;

  FeatureWalker(TextFile file, JsonParser json, Visitor visitor, RepeatedFeatures repeated) {
    this.repeated = repeated;
    this.file = file;
    this.json = json;
    this.visitor = visitor;
  }

  void walk() throws IOException {
    if (json.nextToken() == null) {
      throw file.error("is empty");
    }
    do {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        objects();
      } else if (visitor.listMember() != null) {
        listedRecords();
      } else {
        object();
        repeated.readOn(false);
      }
    } while (json.nextToken() != null);
  }

  private void listedRecords() throws IOException {
    expect(JsonToken.START_OBJECT, "an object");
    for (String name = nextMember(); !name.isEmpty(); name = nextMember()) {
      if (name.equals(visitor.listMember())) {
        objects();
      }
      json.skipChildren();
    }
  }

  private void objects() throws IOException {
    expect(JsonToken.START_ARRAY, "a list of features");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() != JsonToken.VALUE_NULL) {
        object();
        repeated.readOn(true);
      }
    }
  }

  /** What an object is shows only at its end, as "type" may be its last member. */
  private void object() throws IOException {
    expect(JsonToken.START_OBJECT, "a feature");
    visitor.begin();
    if (visitor.takesPlainRecords()) {
      properties();
      visitor.end();
      return;
    }
    String type = "";
    boolean isCollection = false;
    boolean hasGeometry = false;
    boolean isGeometry = false;
    for (String name = nextMember(); !name.isEmpty(); name = nextMember()) {
      if (name.equals("type")) {
        type = type();
        isCollection |= type.equals("featurecollection");
      } else if (name.equals("crs")) {
        visitor.crs(json);
      } else if (name.equals("features") && !type.equals("feature")) {
        isCollection = true;
        objects();
      } else if (isCollection) {
        json.skipChildren();
      } else if (name.equals("geometry")) {
        if (hasGeometry) {
          throw new Json.Problem("has a second geometry in one feature");
        }
        hasGeometry = true;
        visitor.dropPositions();
        geometry();
      } else if (name.equals("properties")) {
        properties();
      } else if (name.equals("id")) {
        visitor.id(json);
        json.skipChildren();
      } else if (hasGeometry || type.equals("feature")) {
        json.skipChildren();
      } else {
        isGeometry |= shapeMember(name);
      }
    }
    if (!isCollection) {
      if (!hasGeometry && !type.equals("feature") && !(isGeometry && isShape(type))) {
        throw new Json.Problem(
            "is not GeoJSON: an object has no \"features\", \"geometry\" or geometry \"type\"");
      }
      visitor.endOfGeometry(type);
      visitor.end();
    }
  }

  private String type() throws IOException {
    String type = json.currentToken().isScalarValue() ? json.getText() : "";
    json.skipChildren();
    if (type.equals("Topology")) {
      throw file.error("is TopoJSON, not GeoJSON; convert it first");
    }
    return type.strip().toLowerCase(Locale.ROOT);
  }

  static boolean isShape(String type) {
    return SHAPES.contains(type) || type.equals("geometrycollection");
  }

  private void properties() throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        visitor.property(name, json);
        json.skipChildren();
      }
    } else if (json.currentToken() != JsonToken.VALUE_NULL) {
      // PHP writes an empty object as [].
      if (json.currentToken() != JsonToken.START_ARRAY || json.nextToken() != JsonToken.END_ARRAY) {
        throw new Json.Problem("has \"properties\" that are not an object");
      }
    }
    visitor.endOfProperties();
  }

  private void geometry() throws IOException {
    if (json.currentToken() == JsonToken.VALUE_NULL) {
      return;
    }
    expect(JsonToken.START_OBJECT, "a geometry");
    String type = "";
    boolean hasShape = false;
    boolean isEmpty = true;
    for (String name = nextMember(); !name.isEmpty(); name = nextMember()) {
      isEmpty = false;
      if (name.equals("type")) {
        type = type();
      } else if (name.equals("crs")) {
        visitor.crs(json);
      } else {
        hasShape |= shapeMember(name);
      }
    }
    if (!isShape(type) && !type.isEmpty()) {
      throw new Json.Problem(
          "has the geometry type " + Texts.quoted(type) + ", which is not GeoJSON");
    }
    if (type.isEmpty() && !hasShape && !isEmpty) {
      throw new Json.Problem("is not GeoJSON: a geometry has no \"coordinates\"; is it Esri JSON?");
    }
    visitor.endOfGeometry(type);
  }

  /** Consumes a member's value, and returns whether it was the shape. */
  private boolean shapeMember(String name) throws IOException {
    if (name.equals("coordinates")) {
      coordinates();
      return true;
    }
    if (name.equals("geometries") && json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        geometry();
      }
      return true;
    }
    json.skipChildren();
    return false;
  }

  /** Gives the height. A hull needs only the positions, so that need not match the type. */
  private int coordinates() throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      if (json.currentToken() != JsonToken.VALUE_NULL) {
        visitor.position(Double.NaN, Double.NaN);
      }
      json.skipChildren();
      return 0;
    }
    double x = Double.NaN;
    double y = Double.NaN;
    int numbers = 0;
    int height = 0;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        height = Math.max(height, coordinates() + 1);
      } else if (numbers == 0) {
        numbers = 1;
        x = number();
      } else if (numbers == 1) {
        numbers = 2;
        y = number();
      } else {
        json.skipChildren();
      }
    }
    if (numbers > 0) {
      visitor.position(height > 0 ? Double.NaN : x, y);
    }
    if (height > 0) {
      visitor.endOfArray(height);
    }
    return height;
  }

  private double number() throws IOException {
    if (json.currentToken().isNumeric()) {
      return json.getDoubleValue();
    }
    json.skipChildren();
    String text = json.getText().strip();
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /** Moves to the next member's value and returns its name; empty at the end of the object. */
  private String nextMember() throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      json.nextToken();
      if (!name.isEmpty()) {
        return name;
      }
      json.skipChildren();
    }
    return "";
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (json.currentToken() != token) {
      throw new Json.Problem(
          "is not GeoJSON: " + Texts.quoted(json.getText()) + " stands where " + what + " should");
    }
  }
}
