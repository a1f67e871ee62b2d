package io.github.octagonhull.io.csv;

/** Why a location that was read may not be what the file meant. */
enum Doubt {
  OFF_THE_GLOBE(
      "with a longitude past 360 or a latitude past 90",
      "are the columns swapped, or not degrees?"),
  OTHER_HEMISPHERE("outside the hemisphere that the header names", "are their signs right?"),
  OTHER_ZONE(
      "in another UTM zone than the first row",
      "unless all are measured in one zone, choose one with --where or use longitude and latitude"),
  PART_MISSING(
      "with an empty cell for minutes or a hemisphere", "the degrees were taken as they stand"),
  UNREAD_SIGNS(
      "with unsigned degrees, though a column seems to give a sign, hemisphere or quadrant",
      "to apply it, call it hemisphere and write NE, NW, SE or SW; if it means something else, rename it");

  final String rows;
  final String hint;

  Doubt(String rows, String hint) {
    this.rows = rows;
    this.hint = hint;
  }

  String withoutLines() {
    return "kept rows " + rows + "; " + hint;
  }
}
