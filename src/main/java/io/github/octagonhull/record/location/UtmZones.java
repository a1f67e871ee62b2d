package io.github.octagonhull.record.location;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Watches a column of UTM zones, as eastings from two zones are not on one plane. */
final class UtmZones {
  private static final Pattern NAME = Pattern.compile("(utm)?(zone|zona|huso|fuso)(utm)?");
  private static final Pattern ZONE = Pattern.compile("0?([1-9]|[1-5]\\d|60) ?([C-X]?)");
  private static final Pattern EASTING = Pattern.compile("\\d{3}\\D?\\d{3}(\\D.*)?");

  private final int column;
  private final Matcher zone = ZONE.matcher("");
  private int first;

  UtmZones(int column) {
    this.column = column;
  }

  /** A column of zones beside eastings of UTM's size, or {@link AxisSearch#NONE}. */
  static int find(LocationNames names, int x, FirstRecords records) {
    for (int column = 0; column < names.size(); column++) {
      if (NAME.matcher(names.plain(column)).matches()) {
        UtmZones zones = new UtmZones(column);
        // A study area's own zones count from 1.
        int least = names.plain(column).contains("utm") ? 1 : 10;
        long fitting =
            records.all().stream()
                .filter(row -> zones.of(row) >= least && EASTING.matcher(row.text(x)).matches())
                .count();
        if (fitting > records.count(column, cell -> !cell.isEmpty()) / 2) {
          return column;
        }
      }
    }
    return AxisSearch.NONE;
  }

  /** The zone's number, or 0. */
  private int of(RecordCells row) {
    return zone.reset(row.text(column)).matches() ? Integer.parseInt(zone.group(1)) : 0;
  }

  /** Whether a record's zone is not that of the first record asked about. */
  boolean differs(RecordCells row) {
    int own = of(row);
    first = first == 0 ? own : first;
    return own != 0 && own != first;
  }

  /** False if the next part compared its records with another zone. */
  boolean append(UtmZones later) {
    first = first == 0 ? later.first : first;
    return later.first == 0 || later.first == first;
  }
}
