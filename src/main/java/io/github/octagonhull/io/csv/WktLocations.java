package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.message.Words;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** Geometries from a column of well-known text. */
final class WktLocations implements Locations {
  /** JTS needs up to 200 bytes for each, in a MULTIPOINT. */
  static final int MOST_VERTICES = 500_000;

  private static final Pattern SRID = Pattern.compile("^SRID=\\d+; *", Pattern.CASE_INSENSITIVE);

  private final TextFile file;
  private final int column;
  private final WKTReader parser = new WKTReader();
  private @Nullable Geometry geometry;

  WktLocations(TextFile file, int column) {
    this.file = file;
    this.column = column;
    parser.setFixStructure(true);
  }

  @Override
  public boolean read(Row row) {
    geometry = null;
    if (!isOneGeometry(row)) {
      return false;
    }
    try {
      geometry = parser.read(SRID.matcher(row.text(column)).replaceFirst(""));
      return !geometry.isEmpty();
    } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
      return false;
    }
  }

  /** Checks the limits before JTS recurses or allocates. It would ignore text after the end. */
  private boolean isOneGeometry(Row row) {
    char[] chars = row.chars();
    int depth = 0;
    int vertices = 1;
    boolean ended = false;
    for (int i = row.start(column), end = row.end(column); i < end; i++) {
      char c = chars[i];
      if (ended && !Row.isPadding(c)) {
        return false;
      } else if (c == '(' && ++depth > TextLimits.NESTING) {
        throw refusal(row, TextLimits.NESTING + " levels of brackets");
      } else if (c == ',' && ++vertices > MOST_VERTICES) {
        throw refusal(row, Words.count(MOST_VERTICES) + " vertices; use GeoJSON or a shapefile");
      } else if (c == ')') {
        ended = --depth == 0;
      }
    }
    return ended;
  }

  private RuntimeException refusal(Row row, String limit) {
    return file.error("line " + row.line() + " has WKT with more than " + limit);
  }

  @Override
  public void sendTo(PointSink sink) {
    sink.addFeature(geometry);
  }
}
