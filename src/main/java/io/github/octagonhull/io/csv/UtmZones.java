package io.github.octagonhull.io.csv;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches a column of UTM zones, as eastings from two zones are not on one plane. */
final class UtmZones {
  private static final Pattern NAME = Pattern.compile("(utm)?(zone|zona|huso|fuso)(utm)?");
  private static final Pattern ZONE = Pattern.compile("0?([1-9]|[1-5]\\d|60) ?([C-X]?)");

  private final int column;
  private final Matcher zone = ZONE.matcher("");
  private int first;
  private int latest;

  UtmZones(int column) {
    this.column = column;
  }

  /** Null unless the table has such a column, beside coordinates of UTM's size. */
  static @Nullable UtmZones find(Header header, List<Row> preview) {
    ColumnNames columns = header.columns();
    for (int column = 0; column < columns.size(); column++) {
      if (NAME.matcher(columns.plain(column)).matches()) {
        int cell = column;
        UtmZones zones = new UtmZones(cell);
        // A study area's own zones count from 1.
        int least = columns.plain(cell).contains("utm") ? 1 : 10;
        List<Row> filled = preview.stream().filter(row -> !row.isEmpty(cell)).toList();
        long fitting =
            filled.stream()
                .filter(row -> row.text(header.location().x()).matches("\\d{3}\\D?\\d{3}(\\D.*)?"))
                .filter(row -> zones.of(row) >= least)
                .count();
        if (fitting > filled.size() / 2) {
          return zones;
        }
      }
    }
    return null;
  }

  int column() {
    return column;
  }

  /** The zone's number, or 0. */
  private int of(Row row) {
    return zone.reset(row.text(column)).matches() ? Integer.parseInt(zone.group(1)) : 0;
  }

  void read(Row row) {
    latest = of(row);
  }

  /** Whether the latest zone is not the first one asked about, so dropped rows do not count. */
  boolean differs() {
    first = first == 0 ? latest : first;
    return latest != 0 && latest != first;
  }

  /** False if the next stretch compared its rows with another zone. */
  boolean append(UtmZones later) {
    first = first == 0 ? later.first : first;
    return later.first == 0 || later.first == first;
  }
}
