package io.github.octagonhull.record.location;

import com.fasterxml.jackson.core.io.NumberInput;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Words;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Rewrites well-known text as flat well-known binary, so that one walker reads both. JTS's reader
 * knows no curves, refuses {@code POINT(1 2 3 4)}, and ignores text after the end. For one thread.
 */
final class WktToWkb {
  static final int MOST_VERTICES = 500_000;
  static final int MOST_LEVELS = 100;

  /** In the order of their codes in WKB, from 1. A linear ring has none, and is a line. */
  static final String TYPES =
      "POINT|LINESTRING|POLYGON|MULTIPOINT|MULTILINESTRING|MULTIPOLYGON|GEOMETRYCOLLECTION"
          + "|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE|CURVE|SURFACE"
          + "|POLYHEDRALSURFACE|TIN|TRIANGLE|LINEARRING";

  private static final List<String> NAMES = List.of(TYPES.split("\\|"));
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;
  private static final int ARCS = 8;
  private static final int TRIANGLE = 17;

  /** By code, the type of a member that does not name its own; 0 where it must. */
  private static final int[] MEMBERS = {0, 0, 0, 0, 1, 2, 3, 0, 0, 2, 2, 2, 3, 0, 0, 3, 17, 0};

  private ByteBuffer wkb = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
  private String text = "";
  private int at;
  private int vertices;

  /**
   * The geometry in a buffer that is reused, which is empty unless the text is exactly one.
   *
   * @throws DataException past a limit, with a message such as "has a geometry with more than ..."
   */
  ByteBuffer convert(String wkt) {
    text = wkt;
    at = 0;
    vertices = 0;
    wkb.clear();
    boolean isWhole = geometry(0, 1) && peek() == 0;
    return isWhole ? wkb.flip() : wkb.limit(0);
  }

  private boolean geometry(int unnamedType, int level) {
    int start = at;
    int type = typeOf(word());
    if (type == 0) {
      at = start;
      type = unnamedType;
    } else {
      start = at;
      at = Set.of("Z", "M", "ZM").contains(word()) ? at : start;
    }
    makeRoom();
    wkb.put((byte) 1).putInt(type);
    return type == POINT
        ? point(at == start && unnamedType == POINT)
        : type != 0 && list(type, level);
  }

  private static int typeOf(String word) {
    int end = word.length();
    while (end > 0 && (word.charAt(end - 1) == 'Z' || word.charAt(end - 1) == 'M')) {
      end--;
    }
    int type = NAMES.indexOf(word.substring(0, end)) + 1;
    return type == NAMES.size() ? LINE : type;
  }

  /** The points of a multipoint may do without brackets. */
  private boolean point(boolean mayBeBare) {
    if (takes('(')) {
      return vertex() && takes(')');
    }
    int start = at;
    if (word().equals("EMPTY")) {
      wkb.putDouble(Double.NaN).putDouble(Double.NaN);
      return true;
    }
    at = start;
    return mayBeBare && vertex();
  }

  /** Vertices, rings or members, after their number. */
  private boolean list(int type, int level) {
    if (level > MOST_LEVELS) {
      throw refusal(MOST_LEVELS + " levels of brackets");
    }
    makeRoom();
    int place = wkb.position();
    wkb.putInt(0);
    if (!takes('(')) {
      countVertex();
      return word().equals("EMPTY");
    }
    int count = 0;
    do {
      count++;
      boolean isRead =
          switch (type) {
            case LINE, ARCS -> vertex();
            case POLYGON, TRIANGLE -> list(LINE, level + 1);
            default -> geometry(MEMBERS[type], level + 1);
          };
      if (!isRead) {
        return false;
      }
    } while (takes(','));
    wkb.putInt(place, count);
    return takes(')');
  }

  /** Two to four numbers, of which x and y are kept. */
  private boolean vertex() {
    countVertex();
    makeRoom();
    int count = 0;
    try {
      for (String word = word(); !word.isEmpty(); word = word()) {
        double number = number(word);
        if (++count <= 2) {
          wkb.putDouble(number);
        }
      }
    } catch (NumberFormatException e) {
      return false;
    }
    return count >= 2 && count <= 4;
  }

  private static double number(String word) {
    return switch (word) {
      case "NAN" -> Double.NaN;
      case "INF", "-INF" -> Double.POSITIVE_INFINITY;
      default -> NumberInput.parseDouble(word, true);
    };
  }

  private void countVertex() {
    if (++vertices > MOST_VERTICES) {
      throw refusal(Words.count(MOST_VERTICES) + " vertices; use a GeoJSON file or a shapefile");
    }
  }

  /** The next word or number in upper case, or nothing. */
  private String word() {
    peek();
    int start = at;
    while (at < text.length() && text.charAt(at) > ' ' && "(),".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at).toUpperCase(Locale.ROOT);
  }

  private boolean takes(char wanted) {
    boolean isNext = peek() == wanted;
    at += isNext ? 1 : 0;
    return isNext;
  }

  /** Passes over spaces, and gives the next character, or 0 at the end. */
  private char peek() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  /** For a header and a point. */
  private void makeRoom() {
    if (wkb.remaining() < 32) {
      wkb = ByteBuffer.allocate(2 * wkb.capacity()).order(ByteOrder.LITTLE_ENDIAN).put(wkb.flip());
    }
  }

  static DataException refusal(String limit) {
    return new DataException("has a geometry with more than " + limit);
  }
}
