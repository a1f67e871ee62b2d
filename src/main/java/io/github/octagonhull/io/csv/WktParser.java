package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** Reads well-known text, within limits that are checked before JTS recurses or allocates. */
final class WktParser {
  /** JTS needs up to 200 bytes for each, in a MULTIPOINT. */
  static final int MOST_VERTICES = 500_000;

  private WktParser() {}

  /**
   * Null unless the text is exactly one geometry, without an SRID.
   *
   * @throws DataException past a limit, with a message such as "has WKT with more than ..."
   */
  static @Nullable Geometry parse(String text) {
    WKTReader reader = new WKTReader();
    reader.setFixStructure(true);
    try {
      return isOneGeometry(text) ? reader.read(text) : null;
    } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
      return null;
    }
  }

  /** JTS would ignore text after the end. */
  private static boolean isOneGeometry(String text) {
    int depth = 0;
    int vertices = 1;
    boolean ended = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (ended && !Row.isPadding(c)) {
        return false;
      } else if (c == '(' && ++depth > TextLimits.NESTING) {
        throw refusal(TextLimits.NESTING + " levels of brackets");
      } else if (c == ',' && ++vertices > MOST_VERTICES) {
        throw refusal(Words.count(MOST_VERTICES) + " vertices; use GeoJSON or a shapefile");
      } else if (c == ')') {
        ended = --depth == 0;
      }
    }
    return ended;
  }

  private static DataException refusal(String limit) {
    return new DataException("has WKT with more than " + limit);
  }
}
