package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.wkb.FeatureSender;
import io.github.octagonhull.record.wkb.MalformedWkb;
import io.github.octagonhull.record.wkb.ShapeCollector;
import io.github.octagonhull.record.wkb.WkbWalker;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Geometries from a column of well-known text or hexadecimal well-known binary, with their SRID.
 */
final class GeometryLocations implements Locations {
  private static final Pattern SRID = Pattern.compile("(?i)SRID *= *(-?\\d{1,9}) *; *");
  private static final Pattern HEX = Pattern.compile("(?:\\\\x|0x)?(0[01]\\p{XDigit}{16,}+)");
  private static final Pattern WKT =
      Pattern.compile("(?i)SRID|((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ ZM]*\\(");

  /** In the type of extended WKB. */
  private static final int HAS_SRID = 0x20000000;

  private final String file;
  private final int column;

  /** That of the first rows, which is the layer's; 0 for none. */
  private int declared;

  private int srid;
  private boolean metArcs;

  /** Null if the latest location is binary. */
  private @Nullable Geometry geometry;

  private byte[] wkb = {};

  GeometryLocations(String file, int column, List<Row> preview) {
    this.file = file;
    this.column = column;
    for (int i = 0; i < preview.size() && srid == 0; i++) {
      String cell = preview.get(i).text(column);
      if (SRID.matcher(cell).lookingAt() || HEX.matcher(cell).lookingAt()) {
        read(preview.get(i));
      }
    }
    declared = srid;
  }

  static boolean looksLikeOne(String cell) {
    return WKT.matcher(cell).lookingAt() || HEX.matcher(cell).matches();
  }

  @Override
  public Locations forPart(boolean isFirst) {
    GeometryLocations part = new GeometryLocations(file, column, List.of());
    part.declared = declared;
    part.srid = declared;
    return part;
  }

  @Override
  public boolean read(Row row) {
    String cell = row.text(column);
    Matcher prefix = SRID.matcher(cell);
    boolean hasPrefix = prefix.lookingAt();
    String body = hasPrefix ? cell.substring(prefix.end()) : cell;
    Matcher hex = HEX.matcher(body);
    if (!(hex.matches() ? readBinary(hex.group(1)) : readText(body, row))) {
      return false;
    }
    int own = hasPrefix ? Integer.parseInt(prefix.group(1)) : geometry == null ? sridOf(wkb) : 0;
    if (own > 0 && srid > 0 && own != srid) {
      throw DataException.in(
          file,
          (row.name() + " has SRID " + own + ", but earlier rows have " + srid)
              + "; transform them to one system first");
    }
    srid = own > 0 ? own : srid;
    return true;
  }

  private boolean readText(String text, Row row) {
    try {
      geometry = WktParser.parse(text);
    } catch (DataException e) {
      throw DataException.in(file, row.name() + " " + e.getMessage());
    }
    return geometry != null && !geometry.isEmpty();
  }

  /** Walks it once, so that a damaged geometry gives no point at all. */
  private boolean readBinary(String hex) {
    geometry = null;
    if (hex.length() % 2 != 0) {
      return false;
    }
    wkb = HexFormat.of().parseHex(hex);
    boolean[] hasVertex = {false};
    WkbWalker walker = new WkbWalker((x, y) -> hasVertex[0] = true);
    try {
      walker.walk(wkb, 0, wkb.length);
    } catch (MalformedWkb e) {
      return false;
    }
    metArcs |= walker.metArcs();
    return hasVertex[0];
  }

  private static int sridOf(byte[] wkb) {
    ByteBuffer bytes =
        ByteBuffer.wrap(wkb).order(wkb[0] == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    return (bytes.getInt(1) & HAS_SRID) == 0 ? 0 : bytes.getInt(1 + Integer.BYTES);
  }

  @Override
  public void sendTo(PointSink sink, boolean asShape) {
    if (geometry != null) {
      sink.addFeature(geometry);
    } else if (asShape) {
      ShapeCollector shapes = new ShapeCollector();
      new WkbWalker(shapes).walk(wkb, 0, wkb.length);
      sink.addFeature(shapes.take());
    } else {
      new WkbWalker(sink::add).walk(wkb, 0, wkb.length);
      sink.endFeature();
    }
  }

  @Override
  public boolean append(Locations later) {
    GeometryLocations next = (GeometryLocations) later;
    metArcs |= next.metArcs;
    srid = srid == 0 ? next.srid : srid;
    return next.srid == 0 || next.srid == srid;
  }

  @Override
  public void explain(Warnings warnings) {
    if (srid != declared) {
      warnings.doubtful(
          (file + ": its first rows have no SRID, so the SRID " + srid)
              + " of later ones was not used");
    }
    if (metArcs) {
      warnings.notice(file + ": " + FeatureSender.ARCS_NOTICE);
    }
  }

  @Override
  public int srid() {
    return srid;
  }

  @Override
  public Crs crs() {
    return declared == 0 ? Crs.unknown() : Crs.ofCode("EPSG:" + declared);
  }
}
