package io.github.octagonhull.record.location;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.record.RowDoubt;

/** Why a location that was read may not be what the file meant. */
final class LocationDoubts {
  static final RowDoubt OTHER_HEMISPHERE =
      unsure("outside the hemisphere that the header names", "are their signs right?");
  static final RowDoubt OTHER_ZONE =
      unsure(
          "in another UTM zone than the first row",
          ("unless all are measured in one zone, choose one with " + Option.WHERE)
              + " or use longitude and latitude");
  static final RowDoubt PART_MISSING =
      unsure(
          "with an empty cell for minutes or a hemisphere", "the degrees were taken as they stand");
  static final RowDoubt UNREAD_SIGNS =
      unsure(
          "with unsigned degrees, though a column seems to give a sign, hemisphere or quadrant",
          "to apply that column, call it hemisphere and write NE, NW, SE or SW in it;"
              + " if it means something else, rename it");

  private LocationDoubts() {}

  private static RowDoubt unsure(String what, String advice) {
    return new RowDoubt(Diagnostic.Kind.UNSURE_LOCATION, what, advice, false);
  }
}
