package io.github.octagonhull.io.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A FeatureCollection as RFC 7946 has it, in WGS84, with one feature to a line. */
public final class GeoJsonWriter implements LayerWriter {
  private final Warnings warnings;

  /** The warnings hear if the hulls cannot be taken to WGS84. */
  public GeoJsonWriter(Warnings warnings) {
    this.warnings = warnings;
  }

  @Override
  public void write(Table table, String fileName, NamedStreams streams) throws IOException {
    UnaryOperator<Geometry> toWgs84 = UnaryOperator.identity();
    if (table.crs().isKnown()) {
      toWgs84 = naming(fileName, table.crs().toWgs84(warnings));
    } else {
      warnings.doubtful(
          fileName
              + ": GeoJSON is WGS84, but the input's CRS is unknown, so coordinates are written as"
              + " they are; name it with --crs (EPSG:4326 for GPS longitude and latitude)");
    }
    try (JsonGenerator json =
        Json.FACTORY.createGenerator(new OutputStreamWriter(streams.create(fileName), UTF_8))) {
      // A failure must not be rounded off into JSON that looks complete.
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);
      json.writeRaw("{\"type\":\"FeatureCollection\",\"features\":[\n");
      json.setPrettyPrinter(new MinimalPrettyPrinter(",\n"));
      for (Feature feature : table.features()) {
        Geometry geometry = feature.geometry();
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        writeProperties(json, table.fields(), feature.values());
        json.writeFieldName("geometry");
        new GeometryJson(json).write(geometry == null ? null : toWgs84.apply(geometry));
        json.writeEndObject();
      }
      json.writeRaw("\n]}\n");
    }
  }

  private static UnaryOperator<Geometry> naming(String fileName, UnaryOperator<Geometry> step) {
    return hull -> {
      try {
        return step.apply(hull);
      } catch (DataException e) {
        throw e.orIn(fileName);
      }
    };
  }

  private static void writeProperties(
      JsonGenerator json, List<Field> fields, List<@Nullable Object> values) throws IOException {
    json.writeObjectFieldStart("properties");
    for (int i = 0; i < fields.size(); i++) {
      json.writeFieldName(fields.get(i).name());
      writeValue(json, values.get(i));
    }
    json.writeEndObject();
  }

  private static void writeValue(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value == null || (value instanceof Double real && !Double.isFinite(real))) {
      json.writeNull();
    } else if (value instanceof Double real) {
      Json.writeReal(json, real);
    } else if (value instanceof Number) {
      json.writeNumber(Texts.of(value));
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else {
      json.writeString(value.toString());
    }
  }
}
