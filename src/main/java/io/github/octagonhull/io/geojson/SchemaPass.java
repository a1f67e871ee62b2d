package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.octagonhull.crs.CrsCodes;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Field;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the fields and the CRS. Any feature may bring a new property, and "crs" may come last. */
final class SchemaPass implements FeatureWalker.Visitor {
  static final String ID = "id";
  private static final String WGS84 = "EPSG:4326";

  private final TextFile file;
  private final Map<String, ValueType> types = new LinkedHashMap<>();
  private final List<String> newNames = new ArrayList<>();
  private final ValueType idType = new ValueType();
  private final @Nullable PlainRecords plain;
  private final @Nullable String geometryMember;
  private boolean isIdNamed;
  private boolean featureHasId;
  private boolean hasIds;
  private String crsName = "";
  private boolean hasUnnamedCrs;
  private long positions;
  private long offTheGlobe;

  SchemaPass(TextFile file, @Nullable PlainRecords plain) {
    this.file = file;
    this.plain = plain;
    this.geometryMember = plain == null ? null : plain.geometryMember();
  }

  void expect(@Nullable List<String> names) {
    isIdNamed = names != null && names.contains(ID);
  }

  /**
   * Whether the features' own ids serve as the field {@code id}. A property of that name comes
   * first, and so does one such as {@code ID} unless the user has written {@code id}.
   */
  boolean usesIds() {
    return hasIds && !types.containsKey(ID) && (isIdNamed || !hasIdProperty());
  }

  private boolean hasIdProperty() {
    return types.keySet().stream().anyMatch(ID::equalsIgnoreCase);
  }

  /** The column of the features' own ids, or -1. */
  int idColumn() {
    return !usesIds() ? -1 : hasIdProperty() ? types.size() : 0;
  }

  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    types.forEach((name, type) -> fields.add(new Field(name, type.fieldType())));
    if (usesIds()) {
      fields.add(idColumn(), new Field(ID, idType.fieldType()));
    }
    return List.copyOf(fields);
  }

  /** The code of the CRS; empty if there is no usable one. */
  String crsCode() {
    // A few impossible positions are wrong records, and more are a sign of another system.
    boolean isInDegrees = 4 * offTheGlobe <= positions;
    return crsName.isEmpty() && !hasUnnamedCrs && isInDegrees ? WGS84 : crsName;
  }

  Crs crs() {
    return crsCode().isEmpty() ? Crs.unknown() : Crs.ofCode(crsCode());
  }

  void warnOfCrs(Warnings warnings) {
    if (crsCode().isEmpty()) {
      String why = hasUnnamedCrs ? "its \"crs\" has no name" : "its coordinates are not degrees";
      warnings.report(
          Diagnostic.notice(Diagnostic.Kind.COORDINATE_SYSTEM, "declares no usable CRS, as " + why)
              .in(file.name()));
    }
  }

  @Override
  public boolean takesPlainRecords() {
    return plain != null;
  }

  @Override
  public @Nullable String listMember() {
    return plain == null ? null : plain.listMember;
  }

  /** What came since the last feature ended belongs to a collection. */
  @Override
  public void begin() {
    newNames.forEach(types::remove);
    newNames.clear();
    featureHasId = false;
  }

  @Override
  public void property(String name, JsonParser json) throws IOException {
    ValueType type = types.get(name);
    if (type == null) {
      if (name.equals(geometryMember)) {
        return;
      }
      if (types.size() == TextLimits.FIELDS) {
        throw new Json.Problem("has more than " + Words.count(TextLimits.FIELDS, "property name"));
      }
      type = new ValueType();
      types.put(name, type);
      newNames.add(name);
    }
    type.include(json);
  }

  @Override
  public void id(JsonParser json) throws IOException {
    featureHasId = true;
    idType.include(json);
  }

  /** The 2008 form: a name, or in older files a code. A link is never followed. */
  @Override
  public void crs(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.VALUE_NULL) {
      return;
    }
    String name = json.currentToken().isScalarValue() ? json.getText() : nameIn(json);
    name =
        Texts.oneLine(CrsCodes.horizontal(name), 200)
            .strip()
            .replaceFirst("(?i)^.*\\bEPSG\\b.*\\D(\\d+)$", "EPSG:$1");
    name = name.replaceFirst("(?i)^.*CRS:?84$|^4326$", WGS84);
    if (name.isEmpty()) {
      hasUnnamedCrs = true;
    } else if (crsName.isEmpty() || crsName.equalsIgnoreCase(name)) {
      crsName = name;
    } else {
      String both = Texts.quoted(crsName) + " and " + Texts.quoted(name);
      throw new Json.Problem("mixes the coordinate systems " + both + "; convert it to one");
    }
  }

  private static String nameIn(JsonParser json) throws IOException {
    String name = "";
    for (int depth = 1; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      String member = json.currentName();
      if (token.isScalarValue() && ("name".equals(member) || "code".equals(member))) {
        name = token == JsonToken.VALUE_NULL ? "" : json.getText();
      }
    }
    return name;
  }

  /** The margin is for a buffered hull, or a rounding error, that reaches past a pole. */
  @Override
  public void position(double x, double y) {
    double longitude = Math.abs(x);
    double latitude = Math.abs(y);
    if (longitude + latitude < Batch.NO_DATA) {
      positions++;
      offTheGlobe += longitude > 361 || latitude > 91 ? 1 : 0;
    }
  }

  @Override
  public void end() {
    newNames.clear();
    hasIds |= featureHasId;
  }
}
