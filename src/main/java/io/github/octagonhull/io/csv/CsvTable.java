package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.location.Location;
import io.github.octagonhull.record.location.LocationFinder;
import io.github.octagonhull.record.location.LocationNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the header and the first rows tell of a file, which every scan of it starts from. */
final class CsvTable {

  /** Enough to show what an ordinary table is like. */
  private static final int FEW_ROWS = 16;

  /** As ERDDAP and data loggers write below the header, or a tag of the Humanitarian Exchange. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]?((dec(imal|\\.)?[ _]?)?(deg(rees?)?|°)([ _]?(north|east|n|e))?|dd|k?m|met(er|re)s?|ft|feet)[)\\]]?|#geo ?\\+.*");

  private static final Pattern DECIMAL = Pattern.compile("\\d{1,20}([.,]\\d+)?");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[\\d.]+,\\d+");

  /** Whether the head of the table hints at decimal commas, beside which 2.500 may be 2500. */
  final boolean mayHaveDecimalCommas;

  private final ByteText text;
  private final Header header;
  private final Tuning tuning;
  private final Location location;
  private final boolean hasGuardedText;
  private final List<Field> fields = new ArrayList<>();
  private final int[] cells;
  private final boolean isUndivided;
  private final long unitsLine;
  private final double usualX;
  private final double usualY;

  /**
   * Choices that change the speed alone.
   *
   * @param partBytes the least that is worth a thread
   */
  record Tuning(int partBytes, boolean usesPlainLines) {
    static final Tuning USUAL = new Tuning(1 << 22, true);
  }

  static CsvTable open(ByteText text, Header found, Tuning tuning, Warnings warnings)
      throws IOException {
    try (Preview preview = new Preview(text, found)) {
      int width = found.names().size();
      boolean isShifted =
          found.hasLocation()
              && preview.first(FEW_ROWS).stream().anyMatch(row -> row.size() != width);
      Header header =
          isShifted ? RowNames.accountFor(text.file(), found, preview.all(), warnings) : found;
      return new CsvTable(text, header, tuning, preview);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private CsvTable(ByteText text, Header header, Tuning tuning, Preview preview) {
    List<String> names = header.names();
    this.text = text;
    this.tuning = tuning;
    this.header = header;
    this.hasGuardedText = names.get(names.size() - 1).equals(CsvLayerWriter.GEOMETRY_COLUMN);
    this.location =
        LocationFinder.find(
            text.file().name(),
            header.columns(),
            preview.asRecords(header),
            header.dialect().separator() == ';');
    this.cells = new int[names.size()];
    for (int cell = 0; cell < names.size(); cell++) {
      String name = unguarded(names.get(cell));
      boolean isGeometry = location.isOneColumn() && cell == location.x();
      if (!isGeometry && (!name.isEmpty() || isInUse(cell, preview.all()))) {
        cells[fields.size()] = cell;
        fields.add(new Field(name.isEmpty() ? LocationNames.unnamed(cell) : name, FieldType.TEXT));
      }
    }
    List<Row> rows = preview.first(FEW_ROWS);
    this.isUndivided =
        !header.dialect().hasHeader()
            && names.size() > 1
            && rows.stream().allMatch(row -> row.size() == 1);
    this.unitsLine = !rows.isEmpty() && holdsUnits(rows.get(0)) ? rows.get(0).line() : 0;
    this.mayHaveDecimalCommas =
        header.dialect().separator() == ';' || rows.stream().anyMatch(CsvTable::hasDecimalComma);
    this.usualX = usualSize(location.x(), rows);
    this.usualY = usualSize(location.y(), rows);
  }

  private static boolean hasDecimalComma(Row row) {
    return IntStream.range(0, row.size())
        .anyMatch(cell -> DECIMAL_COMMA.matcher(row.text(cell)).matches());
  }

  private boolean holdsUnits(Row row) {
    return UNIT.matcher(row.text(location.x())).matches()
        && UNIT.matcher(row.text(location.y())).matches();
  }

  /** Roughly how large the first numbers of a column are. */
  private static double usualSize(int cell, List<Row> rows) {
    double most = 0;
    for (Row row : rows) {
      Matcher number = DECIMAL.matcher(row.text(cell));
      most =
          number.find()
              ? Math.max(most, Double.parseDouble(number.group().replace(',', '.')))
              : most;
    }
    return most;
  }

  private boolean isInUse(int cell, List<Row> rows) {
    return rows.stream().anyMatch(row -> !row.isEmpty(cell) && header.isAligned(row));
  }

  ByteText text() {
    return text;
  }

  Header header() {
    return header;
  }

  Location location() {
    return location;
  }

  /** Whether the first rows lack the separator that was declared for them. */
  boolean isUndivided() {
    return isUndivided;
  }

  /** The line below the header that gives the units, and is no record; or 0. */
  long unitsLine() {
    return unitsLine;
  }

  TotalsRow totals(boolean isFirstPart) {
    return new TotalsRow(mostParts() > 1, isFirstPart, usualX, usualY);
  }

  List<Field> fields() {
    return List.copyOf(fields);
  }

  /** The place in a row of one of the {@link #fields}. */
  int cellOf(int field) {
    return cells[field];
  }

  /** The value that a cell's text stands for. */
  @Nullable Object value(String cell) {
    return cell.isEmpty() ? null : unguarded(cell);
  }

  private String unguarded(String cell) {
    return hasGuardedText ? Formulas.unguard(cell) : cell;
  }

  int mostParts() {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, text.size() / tuning.partBytes()));
  }

  boolean mayBePlain() {
    return tuning.usesPlainLines() && PlainLines.suits(header.dialect());
  }
}
