package io.github.octagonhull.io.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.github.octagonhull.io.BlockEncoder;
import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.ParallelEncoding;
import io.github.octagonhull.io.ShortestDecimal;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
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
    UnaryOperator<Geometry> toWgs84 = toWgs84(table, fileName);
    List<byte[]> keys = new ArrayList<>();
    for (String name : table.names()) {
      keys.add(((keys.isEmpty() ? "\"" : ",\"") + escaped(name) + "\":").getBytes(UTF_8));
    }
    try (OutputStream out = streams.create(fileName)) {
      out.write("{\"type\":\"FeatureCollection\",\"features\":[\n".getBytes(UTF_8));
      ParallelEncoding.run(table, () -> new Lines(out, keys, toWgs84));
      out.write("\n]}\n".getBytes(UTF_8));
    }
  }

  private UnaryOperator<Geometry> toWgs84(Table table, String fileName) {
    if (table.crs().isKnown()) {
      return naming(fileName, table.crs().toWgs84(warnings));
    }
    String text =
        "GeoJSON is WGS84, but the input's CRS is unknown, so coordinates are written as they are;"
            + (" name it with " + Option.CRS + " (EPSG:4326 for GPS longitude and latitude)");
    warnings.report(Diagnostic.doubt(Diagnostic.Kind.COORDINATE_SYSTEM, text).in(fileName));
    return UnaryOperator.identity();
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

  private static String escaped(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        return new String(JsonStringEncoder.getInstance().quoteAsString(text));
      }
    }
    return text;
  }

  private static final class Lines implements BlockEncoder {
    private final OutputStream out;

    /** What stands before each property's value. */
    private final List<byte[]> keys;

    private final UnaryOperator<Geometry> toWgs84;
    private final Bytes json = new Bytes();
    private final GeometryJson shapes = new GeometryJson(json);

    Lines(OutputStream out, List<byte[]> keys, UnaryOperator<Geometry> toWgs84) {
      this.out = out;
      this.keys = keys;
      this.toWgs84 = toWgs84;
    }

    @Override
    public void add(int row, Feature feature) {
      if (row > 0) {
        json.put(',').put('\n');
      }
      json.put("{\"type\":\"Feature\",\"properties\":{");
      for (int i = 0; i < keys.size(); i++) {
        json.put(keys.get(i));
        putValue(feature.values().get(i));
      }
      json.put("},\"geometry\":");
      Geometry geometry = feature.geometry();
      shapes.write(geometry == null ? null : toWgs84.apply(geometry));
      json.put('}');
    }

    private void putValue(@Nullable Object value) {
      if (value == null || (value instanceof Double real && !Double.isFinite(real))) {
        json.put("null");
      } else if (value instanceof Double real) {
        shapes.real(real);
      } else if (value instanceof Number number) {
        ShortestDecimal.putNumber(number, json);
      } else if (value instanceof Boolean) {
        json.put(value.toString());
      } else {
        json.put('"').put(escaped(value.toString())).put('"');
      }
    }

    @Override
    public void append() throws IOException {
      json.moveTo(out);
    }
  }
}
