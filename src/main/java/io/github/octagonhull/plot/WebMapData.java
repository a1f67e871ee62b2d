package io.github.octagonhull.plot;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.plot.PlotContent.Hull;
import io.github.octagonhull.plot.PlotContent.Mark;
import io.github.octagonhull.record.Field;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** What the web map's script reads, as JSON. Values are text, so that long numbers stay exact. */
final class WebMapData {
  /** Positions are whole steps, so many to a unit of the page: 1 cm and 1 km in degrees. */
  private static final double HULL_STEPS = 1e7;

  private static final double LAND_STEPS = 100;

  /** With more vertices than this in all, a browser stutters. */
  private static final int MOST_VERTICES = 300_000;

  /** A longer value is cut, and ends in dots. */
  private static final int VALUE_CHARS = 200;

  private final WebMapFrame frame;
  private final List<Field> hullFields;
  private final List<Field> cornerFields;
  private final int keyFields;
  private final List<String> notes = new ArrayList<>();
  private final boolean simplifies;

  WebMapData(
      PlotContent content, List<Field> hullFields, int keyFields, @Nullable CornerTable corners) {
    this.hullFields = hullFields;
    this.keyFields = keyFields;
    cornerFields = corners == null ? List.of() : corners.points().fields();
    CornerTable.Choice chosen =
        corners == null
            ? new CornerTable.Choice(List.of(), 0)
            : corners.weightiest(content.hulls());
    frame = WebMapFrame.of(content.with(chosen.marks()));
    List<Hull> hulls = frame.content().hulls();
    simplifies =
        hulls.stream().mapToLong(hull -> hull.shape().getNumPoints()).sum() > MOST_VERTICES;
    long shapeless = hulls.stream().filter(hull -> hull.shape().isEmpty()).count();
    notes.add(content.caption());
    if (chosen.marks().size() < chosen.outOf()) {
      notes.add(
          "Only the "
              + Words.count(chosen.marks().size())
              + " weightiest of "
              + Words.count(chosen.outOf(), "corner")
              + " are shown");
    }
    if (simplifies) {
      notes.add("Detailed outlines are simplified");
    }
    if (shapeless > 0) {
      notes.add("Only in the table: " + Words.count(shapeless, "hull") + " with no shape");
    }
    if (!content.crs().isKnown()) {
      notes.add("Coastlines and base maps need a coordinate system, which --crs gives");
    } else if (!frame.isMercator()) {
      notes.add("Drawn in the layer's own coordinates, so there is no base map");
    }
  }

  String json(String title) throws IOException {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("title", Texts.oneLine(title, VALUE_CHARS));
      json.writeStringField("caption", String.join(". ", notes) + ".");
      writeFrame(json);
      json.writeNumberField("keyFields", keyFields);
      writeFields(json, "hullFields", hullFields);
      writeFields(json, "cornerFields", cornerFields);
      writeHulls(json);
      writeMarks(json, "corners", frame.content().corners());
      writeMarks(json, "dots", frame.content().dots());
      Geometry land = frame.land();
      json.writeArrayFieldStart("land");
      for (int i = 0; i < land.getNumGeometries() && !land.isEmpty(); i++) {
        writePaths(json, land.getGeometryN(i), LAND_STEPS);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  private void writeFrame(JsonGenerator json) throws IOException {
    json.writeBooleanField("mercator", frame.isMercator());
    json.writeNumberField("originX", frame.origin().x);
    json.writeNumberField("originY", frame.origin().y);
    json.writeNumberField("unit", frame.unit());
    json.writeNumberField("hullSteps", HULL_STEPS);
    json.writeNumberField("landSteps", LAND_STEPS);
  }

  private static void writeFields(JsonGenerator json, String name, List<Field> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Field field : fields) {
      json.writeStartObject();
      json.writeStringField("name", field.name());
      json.writeBooleanField("numeric", Number.class.isAssignableFrom(field.type().valueClass()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeHulls(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("hulls");
    for (Hull hull : frame.content().hulls()) {
      json.writeStartObject();
      json.writeNumberField("row", hull.row());
      json.writeNumberField("group", hull.group());
      json.writeStringField("colour", Palette.css(hull.colour()));
      json.writeNumberField("dimension", hull.shape().getDimension());
      json.writeArrayFieldStart("values");
      writeValues(json, hull.values());
      json.writeEndArray();
      json.writeFieldName("paths");
      writePaths(json, simplifies ? simplified(hull.shape()) : hull.shape(), HULL_STEPS);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** To its share of the vertices, if that moves no edge by more than about 1% of its size. */
  private Geometry simplified(Geometry shape) {
    int most = MOST_VERTICES / frame.content().hulls().size();
    Geometry simple = shape;
    for (int parts = 6400; parts >= 100 && simple.getNumPoints() > most; parts /= 4) {
      DouglasPeuckerSimplifier simplifier = new DouglasPeuckerSimplifier(simple);
      simplifier.setDistanceTolerance(shape.getEnvelopeInternal().getDiameter() / parts);
      simplifier.setEnsureValid(false);
      Geometry simpler = simplifier.getResultGeometry();
      simple = simpler.isEmpty() ? simple : simpler;
    }
    return simple;
  }

  /** Each as x, y, its owner and its values. */
  private void writeMarks(JsonGenerator json, String name, List<Mark> marks) throws IOException {
    json.writeArrayFieldStart(name);
    for (Mark mark : marks) {
      json.writeStartArray();
      json.writeNumber(Math.round(frame.x(mark.x()) * HULL_STEPS));
      json.writeNumber(Math.round(frame.y(mark.y()) * HULL_STEPS));
      json.writeNumber(mark.owner());
      writeValues(json, mark.values());
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private static void writeValues(JsonGenerator json, List<@Nullable Object> values)
      throws IOException {
    for (Object value : values) {
      json.writeString(value == null ? "" : Texts.oneLine(Texts.of(value), VALUE_CHARS));
    }
  }

  /** Each ring or line, or else the points, as steps in x and y from one position to the next. */
  private void writePaths(JsonGenerator json, Geometry shape, double steps) throws IOException {
    json.writeStartArray();
    List<?> paths =
        shape.getDimension() == 0 ? List.of(shape) : LinearComponentExtracter.getLines(shape);
    for (Object path : shape.isEmpty() ? List.of() : paths) {
      json.writeStartArray();
      long lastX = 0;
      long lastY = 0;
      for (Coordinate point : ((Geometry) path).getCoordinates()) {
        long x = Math.round(frame.x(point.x) * steps);
        long y = Math.round(frame.y(point.y) * steps);
        json.writeNumber(x - lastX);
        json.writeNumber(y - lastY);
        lastX = x;
        lastY = y;
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
