package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldSearch;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.location.FirstRecords;
import io.github.octagonhull.record.location.Location;
import io.github.octagonhull.record.location.LocationFinder;
import io.github.octagonhull.record.location.LocationNames;
import io.github.octagonhull.record.location.LocationReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON that is a table and not GeoJSON: objects whose members hold their location. */
final class PlainRecords {
  final Location location;

  /** As {@link FeatureWalker.Visitor#listMember}. */
  final @Nullable String listMember;

  private final TextFile file;
  private final List<Field> locating = new ArrayList<>();

  private PlainRecords(TextFile file, Sample sample, ReadOptions options, boolean isWhole) {
    this.file = file;
    listMember = sample.listMember;
    List<String> names = List.copyOf(sample.types.keySet());
    FirstRecords first =
        new FirstRecords(
            (column, record) -> sample.records.get(record).get(names.get(column)),
            sample.records.size(),
            isWhole && sample.records.size() < FirstRecords.MOST);
    try {
      location = LocationFinder.find(file.name(), names, options, first);
    } catch (DataException e) {
      throw new LocationNames(names, options).isFound()
          ? e
          : file.error(
              ("is not GeoJSON, and shows no coordinates; name them with " + Option.X + " and ")
                  + (Option.Y + FieldSearch.hint(names, "")));
    }
    sample.types.forEach(
        (name, type) ->
            locating.add(new Field(name, type.isNumber() ? FieldType.REAL : FieldType.TEXT)));
  }

  /** Null if the text is GeoJSON, to judge by its first object. */
  static @Nullable PlainRecords in(TextHead head, ReadOptions options) throws IOException {
    Sample sample = new Sample();
    if (!startsWithRecord(head.reader(), options, sample)) {
      return null;
    }
    head.walk(sample);
    return new PlainRecords(head.file, sample, options, head.isWhole);
  }

  /** Also tells the sample of a list that holds the records, as web services send them. */
  private static boolean startsWithRecord(Reader text, ReadOptions options, Sample sample)
      throws IOException {
    String type = "";
    boolean hasShape = false;
    List<String> names = new ArrayList<>();
    try (JsonParser json = Json.FACTORY.createParser(new JsonText(text))) {
      boolean isInList = json.nextToken() == JsonToken.START_ARRAY;
      if ((isInList ? json.nextToken() : json.currentToken()) != JsonToken.START_OBJECT) {
        return false;
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        JsonToken value = json.nextToken();
        if (name.equals("type")) {
          type = json.getText().strip().toLowerCase(Locale.ROOT);
        } else if (name.equals("features")
            ? value == JsonToken.START_ARRAY
            : name.equals("geometry") && value != JsonToken.VALUE_STRING) {
          return false;
        }
        hasShape |= name.equals("coordinates") || name.equals("geometries");
        names.add(name);
        if (value == JsonToken.START_ARRAY && !isInList && sample.listMember == null) {
          JsonStreamContext outside = json.getParsingContext().getParent();
          sample.listMember = new LocationNames(firstNames(json), options).isFound() ? name : null;
          while (!json.getParsingContext().equals(outside)) {
            json.nextToken();
          }
        }
        json.skipChildren();
      }
    } catch (JsonProcessingException invalidOrCut) {
      if (sample.listMember == null || hasShape) {
        return false;
      }
    }
    if (sample.listMember != null && new LocationNames(names, options).areUsual()) {
      sample.listMember = null;
    }
    return !(hasShape && FeatureWalker.isShape(type))
        && !List.of("feature", "featurecollection", "topology").contains(type);
  }

  /** The names of the members of a list's first value. */
  private static List<String> firstNames(JsonParser json) throws IOException {
    List<String> names = new ArrayList<>();
    if (json.nextToken() == JsonToken.START_OBJECT) {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        names.add(json.currentName());
        json.nextToken();
        json.skipChildren();
      }
    }
    return names;
  }

  /** The member that holds the whole location, and so is no field; or null. */
  @Nullable String geometryMember() {
    return location.isOneColumn() ? locating.get(location.x()).name() : null;
  }

  /** Keeps the members that hold the location apart, as their types must not wait for the end. */
  final class Locator {
    final LocationReader reader = location.reader();

    private final PropertyCells cells = new PropertyCells(file, locating);
    private final Map<String, Integer> columns = new HashMap<>();

    Locator() {
      for (int column : location.columns()) {
        columns.put(locating.get(column).name(), column);
      }
    }

    void begin(int record, long index) {
      cells.begin(record, index);
    }

    /** Looks at a member, and tells whether it is no field. */
    boolean takes(String name, JsonParser json) throws IOException {
      Integer column = columns.get(name);
      boolean isGeometry = column != null && location.isOneColumn() && column == location.x();
      if (column != null && (isGeometry || json.currentToken().isScalarValue())) {
        cells.fill(column, json);
      }
      return isGeometry;
    }

    void addTo(Batch batch, long index) {
      reader.add(cells, batch, index, 0);
    }

    boolean isFull() {
      return cells.isFull();
    }
  }

  /** The first records. */
  private static final class Sample implements FeatureWalker.Visitor {
    private final Map<String, ValueType> types = new LinkedHashMap<>();
    private final List<Map<String, Object>> records = new ArrayList<>();
    private Map<String, Object> record = new HashMap<>();
    private @Nullable String listMember;

    @Override
    public @Nullable String listMember() {
      return listMember;
    }

    @Override
    public boolean takesPlainRecords() {
      return true;
    }

    @Override
    public void begin() {
      record = new HashMap<>();
    }

    @Override
    public void property(String name, JsonParser json) throws IOException {
      if (types.size() < TextLimits.FIELDS) {
        types.computeIfAbsent(name, unused -> new ValueType()).include(json);
      }
      if (!ValueType.isNull(json)) {
        record.put(name, json.currentToken().isNumeric() ? json.getDoubleValue() : Json.text(json));
      }
    }

    @Override
    public void end() {
      if (records.size() < FirstRecords.MOST) {
        records.add(record);
      }
    }
  }
}
