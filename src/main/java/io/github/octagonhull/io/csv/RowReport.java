package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what is doubtful about a file's rows, for one warning of each kind. */
final class RowReport {
  private final Header header;
  private final LineTally unusable = new LineTally();
  private final LineTally misaligned = new LineTally();
  private final Map<Doubt, LineTally> doubted = new EnumMap<>(Doubt.class);
  private String example = "";
  private long exampleLine;
  private boolean isUndivided = true;
  private long used;
  private long shortRows;
  private long shortLine;
  private long shortIndex;

  RowReport(Header header) {
    this.header = header;
    for (Doubt doubt : Doubt.values()) {
      doubted.put(doubt, new LineTally());
    }
  }

  void skipEmpty(long line) {
    isUndivided = false;
    unusable.add(line);
  }

  void skipUnusable(Row row) {
    unusable.add(row.line());
    ColumnNames.Pair columns = header.location();
    isUndivided &= row.size() == 1;
    if (example.isEmpty() && !row.isEmpty(columns.x())) {
      String y = columns.isOneColumn() ? "" : ", " + Texts.quoted(row.text(columns.y()));
      example = Texts.quoted(row.text(columns.x())) + y;
      exampleLine = row.line();
    }
  }

  void skipMisaligned(Row row) {
    misaligned.add(row.line());
  }

  void use(Row row, long index, @Nullable Doubt doubt) {
    used++;
    if (doubt != null) {
      tally(doubt).add(row.line());
    }
    if (row.size() < header.names().size()) {
      shortRows++;
      shortLine = row.line();
      shortIndex = index;
    }
  }

  void usePlain(int rows) {
    used += rows;
  }

  /** Whether rows that lack cells are so usual that one more is no news. */
  boolean hasShortRows() {
    return shortRows > 1;
  }

  private LineTally tally(Doubt doubt) {
    return Objects.requireNonNull(doubted.get(doubt));
  }

  /** Adds the report on what came after so many lines and records. */
  void append(RowReport later, long lines, long records) {
    unusable.append(later.unusable, lines);
    misaligned.append(later.misaligned, lines);
    for (Doubt doubt : Doubt.values()) {
      tally(doubt).append(later.tally(doubt), lines);
    }
    if (example.isEmpty()) {
      example = later.example;
      exampleLine = lines + later.exampleLine;
    }
    if (later.shortRows > 0) {
      shortLine = lines + later.shortLine;
      shortIndex = records + later.shortIndex;
    }
    isUndivided &= later.isUndivided;
    used += later.used;
    shortRows += later.shortRows;
  }

  /** Throws if every row was skipped, so that the reason is the run's one line. */
  void deliver(TextFile file, long records, Warnings warnings) {
    if (used == 0 && records > 0 && unusable.count() + misaligned.count() == records) {
      if (isUndivided && !header.dialect().hasHeader() && header.names().size() > 1) {
        throw file.error("has no row with the separator that meta.xml declares; correct it there");
      }
      throw file.error(
          "has no usable point, only "
              + (misaligned.count() > unusable.count()
                  ? describeMisaligned()
                  : describeUnusable() + header.adviceOnOtherColumns()));
    }
    file.warnOfGuess(warnings);
    if (unusable.count() > 0) {
      warnings.doubtful(file.about("skipped " + describeUnusable()));
    }
    if (misaligned.count() > 0) {
      warnings.doubtful(file.about("skipped " + describeMisaligned()));
    }
    for (Doubt doubt : Doubt.values()) {
      if (tally(doubt).count() > 0) {
        warnings.doubtful(
            file.about("kept " + tally(doubt).describe(doubt.rows) + "; " + doubt.hint));
      }
    }
    if (shortRows == 1 && shortIndex == records - 1 && used > 1) {
      warnings.doubtful(
          file.about("the last row (line " + shortLine + ") lacks cells; is the file cut short?"));
    }
  }

  private String describeUnusable() {
    return unusable.describe("without usable coordinates")
        + (example.isEmpty() ? "" : "; line " + exampleLine + " has " + example);
  }

  private String describeMisaligned() {
    return header.dialect().separator() == Dialect.SPACES
        ? misaligned.describe("with more or fewer cells than the header")
            + "; a cell that is empty or holds a space needs quotes"
        : misaligned.describe("with more cells than the header")
            + "; a cell that holds the separator, or a decimal comma, needs quotes, and every column a name";
  }
}
