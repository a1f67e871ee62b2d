package io.github.octagonhull.plot;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.plot.PlotContent.Hull;
import io.github.octagonhull.plot.PlotContent.Mark;
import io.github.octagonhull.record.Field;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** What the web map's script reads, as JSON. Values are text, so that long numbers stay exact. */
final class WebMapData {
  /** Positions are whole steps, so many to a unit of the page: 1 cm and 1 km in degrees. */
  private static final double HULL_STEPS = 1e7;

  private static final double LAND_STEPS = Coastlines.STEPS_PER_DEGREE;

  /** With more vertices than this in all, a browser stutters. */
  private static final int MOST_VERTICES = 300_000;

  /** A longer value is cut, and ends in dots. There are far more corners than hulls. */
  private static final int HULL_CHARS = 1000;

  private static final int CORNER_CHARS = 200;

  private final WebMapFrame frame;
  private final PlotLayer layer;
  private final List<String> notes = new ArrayList<>();
  private final boolean simplifies;

  /** With no opening bracket of a tag in it, the data cannot end its element of the page. */
  private static final class NoTags extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] escapes = standardAsciiEscapesForJSON();
      escapes['<'] = ESCAPE_STANDARD;
      return escapes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int character) {
      return null;
    }
  }

  WebMapData(PlotContent content, PlotLayer layer) {
    this.layer = layer;
    CornerTable.Choice chosen =
        layer.corners() == null
            ? new CornerTable.Choice(List.of(), 0)
            : layer.corners().choose(content.hulls());
    frame = WebMapFrame.of(content.with(chosen.marks()));
    List<Hull> hulls = frame.content().hulls();
    simplifies =
        hulls.stream().mapToLong(hull -> hull.shape().getNumPoints()).sum() > MOST_VERTICES;
    long shapeless = hulls.stream().filter(hull -> hull.shape().isEmpty()).count();
    notes.add(content.caption());
    if (chosen.marks().size() < chosen.outOf()) {
      notes.add(
          "Of "
              + Words.count(chosen.outOf(), "corner")
              + ", the map shows the "
              + Words.count(chosen.marks().size())
              + " that hold the most area");
    }
    if (simplifies) {
      notes.add("Detailed outlines are simplified");
    }
    if (shapeless > 0) {
      notes.add("The table also lists " + Words.count(shapeless, "hull") + " with no shape");
    }
    if (!content.crs().isKnown()) {
      notes.add("The coordinate system is unknown, so there are no coastlines or base maps");
    } else if (!frame.isMercator()) {
      notes.add("The map is in the layer's own coordinates, so there is no base map");
    } else if (frame.isCutOff()) {
      notes.add("Whatever lies beyond 85° of latitude is drawn at the map's edge");
    }
  }

  void writeTo(OutputStream out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setCharacterEscapes(new NoTags());
      json.writeStartObject();
      json.writeStringField("title", Texts.oneLine(layer.title(), HULL_CHARS));
      json.writeStringField("caption", String.join(". ", notes) + ".");
      writeFrame(json);
      json.writeBooleanField("reshaped", layer.isReshaped());
      writeFields(json);
      Symbology symbols = new Symbology(frame.content().hulls());
      json.writeNumberField("fillOpacity", symbols.fillOpacity(frame.content().hulls()));
      writeLegend(json, symbols);
      writeHulls(json, symbols);
      writeMarks(json, "corners", frame.content().corners());
      writeMarks(json, "dots", frame.content().dots());
      writeLand(json);
      json.writeEndObject();
    }
  }

  private void writeLand(JsonGenerator json) throws IOException {
    if (frame.isMercator()) {
      json.writeStringField("world", Base64.getEncoder().encodeToString(Coastlines.packed()));
      return;
    }
    Geometry land = frame.land();
    json.writeArrayFieldStart("land");
    for (int i = 0; i < land.getNumGeometries() && !land.isEmpty(); i++) {
      writePaths(json, land.getGeometryN(i), LAND_STEPS);
    }
    json.writeEndArray();
  }

  private void writeFrame(JsonGenerator json) throws IOException {
    json.writeBooleanField("mercator", frame.isMercator());
    json.writeNumberField("originX", frame.origin().x);
    json.writeNumberField("originY", frame.origin().y);
    json.writeNumberField("unit", frame.unit());
    // A scale bar can follow Web Mercator, or a plane that is projected.
    Crs crs = frame.content().crs();
    double metres = crs.isInDegrees() ? 0 : GroundScale.atCentre(frame.content().bounds(), crs);
    json.writeNumberField("metresPerUnit", metres > 0 ? metres * frame.unit() : 0);
    json.writeNumberField("hullSteps", HULL_STEPS);
    json.writeNumberField("landSteps", LAND_STEPS);
  }

  private void writeFields(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("hullFields");
    List<Field> fields = layer.hulls().fields();
    for (int i = 0; i < fields.size(); i++) {
      int column = i - layer.keyFields();
      String role =
          column < 0
              ? "key"
              : column < layer.columns().size() ? layer.columns().get(column).label() : "other";
      json.writeStartObject();
      json.writeStringField("name", fields.get(i).name());
      json.writeStringField("role", role);
      json.writeStringField("unit", unitOf(role));
      json.writeBooleanField(
          "numeric", Number.class.isAssignableFrom(fields.get(i).type().valueClass()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("cornerFields");
    for (Field field :
        layer.corners() == null ? List.<Field>of() : layer.corners().points().fields()) {
      json.writeString(field.name());
    }
    json.writeEndArray();
  }

  private String unitOf(String column) {
    return switch (column) {
      case "area" -> GroundScale.unitOf(layer.hulls().crs()) + "²";
      case "perimeter", "length", "width" -> GroundScale.unitOf(layer.hulls().crs());
      case "max_edge" -> layer.isSpherical() ? "m" : GroundScale.unitOf(layer.hulls().crs());
      case "area_km2", "aoo_km2" -> "km²";
      case "area_ha" -> "ha";
      case "perim_km" -> "km";
      case "azimuth" -> "degrees";
      default -> "";
    };
  }

  private static void writeLegend(JsonGenerator json, Symbology symbols) throws IOException {
    json.writeArrayFieldStart("legend");
    for (Symbology.Section section : symbols.legend()) {
      for (Symbology.Entry entry : section.entries()) {
        json.writeStartObject();
        writeSymbol(json, entry.label(), entry.symbol());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private static void writeSymbol(JsonGenerator json, String name, Symbology.Symbol symbol)
      throws IOException {
    json.writeStringField("name", Texts.oneLine(name, HULL_CHARS));
    json.writeStringField("colour", Palette.css(symbol.colour()));
    json.writeNumberField("weight", symbol.weight());
    json.writeArrayFieldStart("dashes");
    for (int length : symbol.dashes()) {
      json.writeNumber(length);
    }
    json.writeEndArray();
  }

  private void writeHulls(JsonGenerator json, Symbology symbols) throws IOException {
    json.writeArrayFieldStart("hulls");
    // The hulls of a group share their points, which the first of them owns.
    Map<Integer, Integer> owners = new HashMap<>();
    List<Hull> hulls = frame.content().hulls();
    for (int i = 0; i < hulls.size(); i++) {
      Hull hull = hulls.get(i);
      json.writeStartObject();
      json.writeNumberField("row", hull.row());
      json.writeNumberField(
          "group", owners.merge(layer.groupOfRow().applyAsInt(hull.row()), i, Math::min));
      writeSymbol(json, hull.name(), symbols.of(hull));
      json.writeNumberField("dimension", hull.shape().getDimension());
      json.writeArrayFieldStart("values");
      writeValues(json, hull.values(), HULL_CHARS);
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
      writeValues(json, mark.values(), CORNER_CHARS);
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private static void writeValues(JsonGenerator json, List<@Nullable Object> values, int most)
      throws IOException {
    for (Object value : values) {
      String text = value == null ? "" : Texts.of(value);
      json.writeString(text.length() > most ? Texts.oneLine(text, most) : text);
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
