package io.github.octagonhull.io.csv;

/** Puts one tab for each run of spaces between cells, as in R's {@code write.table}. */
final class SpacedCells {
  private enum Place {
    LINE_START,
    GAP,
    CELL,
    QUOTES,
    AFTER_QUOTES
  }

  private Place place = Place.LINE_START;

  /** Takes the pieces of a text in order. */
  String withTabs(String piece) {
    StringBuilder out = new StringBuilder(piece.length());
    for (int i = 0; i < piece.length(); i++) {
      char c = piece.charAt(i);
      if (place == Place.QUOTES) {
        // R escapes a quote with a backslash, where CSV doubles it.
        c = piece.startsWith("\\\"", i) ? '"' : c;
        place = c == '"' ? Place.AFTER_QUOTES : place;
      } else if (c == ' ' || c == '\t') {
        place = place == Place.LINE_START ? place : Place.GAP;
        continue;
      } else if (c == '\n') {
        place = Place.LINE_START;
      } else {
        out.append(place == Place.GAP ? "\t" : "");
        place = c == '"' && place != Place.CELL ? Place.QUOTES : Place.CELL;
      }
      out.append(c);
    }
    return out.toString();
  }
}
