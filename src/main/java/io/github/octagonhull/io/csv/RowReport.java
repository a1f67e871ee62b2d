package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.Texts;
import io.github.octagonhull.layer.Warnings;

/** Gathers what is doubtful about a file's rows, for one warning of each kind. */
final class RowReport {
  private final Header header;
  private final int visibility;
  private final LineTally unusable = new LineTally();
  private final LineTally overlong = new LineTally();
  private final LineTally offTheGlobe = new LineTally();
  private final LineTally outliers = new LineTally();
  private String example = "";
  private long used;
  private long shortRows;
  private long shortLastLine;

  RowReport(Header header) {
    this.header = header;
    this.visibility = new ColumnNames(header.names()).visibility();
  }

  void skipUnusable(Row row) {
    unusable.add(row);
    ColumnNames.Pair columns = header.location();
    if (example.isEmpty() && !row.isEmpty(columns.x())) {
      String y = columns.isWkt() ? "" : ", " + Texts.quoted(row.text(columns.y()));
      example = "; line " + row.line() + " has " + Texts.quoted(row.text(columns.x())) + y;
    }
    shortLastLine = 0;
  }

  void skipOverlong(Row row) {
    overlong.add(row);
    shortLastLine = 0;
  }

  void use(Row row, Locations location) {
    used++;
    if (location.isOffTheGlobe()) {
      offTheGlobe.add(row);
    }
    if (visibility >= 0 && row.text(visibility).equalsIgnoreCase("false")) {
      outliers.add(row);
    }
    boolean isShort = row.size() < header.names().size();
    shortRows += isShort ? 1 : 0;
    shortLastLine = isShort ? row.line() : 0;
  }

  /** Throws if every row was skipped, so that the reason is the run's one line. */
  void deliver(TextFile file, Warnings warnings) {
    String withoutLocation = unusable.describe("without usable coordinates") + example;
    String misaligned =
        overlong.describe("with more cells than the header")
            + "; a cell that holds the separator, or a decimal comma, needs quotes";
    if (used == 0 && unusable.count() + overlong.count() > 0) {
      String otherColumns =
          "; if they are not in " + header.describe(header.location()) + ", use --x and --y";
      throw file.error(
          "has no usable point, only "
              + (overlong.count() > unusable.count()
                  ? misaligned
                  : withoutLocation + otherColumns));
    }
    file.warnOfGuess(warnings);
    if (unusable.count() > 0) {
      warnings.doubtful(file.about("skipped " + withoutLocation));
    }
    if (overlong.count() > 0) {
      warnings.doubtful(file.about("skipped " + misaligned));
    }
    if (offTheGlobe.count() > 0) {
      String rows = offTheGlobe.describe("with a longitude past 360 or a latitude past 90");
      warnings.doubtful(file.about("kept " + rows + "; are the columns swapped, or not degrees?"));
    }
    if (outliers.count() > 0) {
      String rows = outliers.describe("that Movebank marks as not visible");
      warnings.doubtful(
          file.about("kept " + rows + "; --group-by visible sets such outliers apart"));
    }
    if (shortRows == 1 && shortLastLine > 0 && used > 1) {
      warnings.doubtful(
          file.about(
              "the last row (line " + shortLastLine + ") lacks cells; is the file cut short?"));
    }
  }
}
