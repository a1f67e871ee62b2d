package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the header and the first rows tell of a file, which every scan of it starts from. */
final class CsvTable {
  static final int PREVIEW_ROWS = 1000;

  /** Well within what a pipe can replay. */
  static final int PREVIEW_BYTES = 1 << 21;

  private final ByteText text;
  private final Header header;
  private final Tuning tuning;
  private final Locations locations;
  private final boolean hasGuardedText;
  private final List<Field> fields = new ArrayList<>();
  private final int[] cells;

  /**
   * Choices that change the speed alone.
   *
   * @param stretchBytes the least that is worth a thread
   * @param countsGroups whether many groups mean fewer threads
   */
  record Tuning(int stretchBytes, boolean usesPlainRows, boolean countsGroups) {
    static final Tuning USUAL = new Tuning(1 << 22, true, true);
  }

  CsvTable(ByteText text, Header found, Tuning tuning, Warnings warnings) throws IOException {
    List<Row> rows = preview(text, found);
    this.text = text;
    this.tuning = tuning;
    this.header = RowNames.accountFor(text.file(), found, rows, warnings);
    rows.removeIf(row -> !header.isAligned(row));
    List<String> names = header.names();
    ColumnNames.Pair location = header.location();
    this.locations =
        location.isOneColumn()
            ? PairLocations.orGeometries(text.file().name(), header, rows)
            : new PointLocations(text.file(), header, rows, mostStretches() > 1);
    this.hasGuardedText = names.get(names.size() - 1).equals(CsvLayerWriter.GEOMETRY_COLUMN);
    this.cells = new int[names.size()];
    for (int cell = 0; cell < names.size(); cell++) {
      String name = unguarded(names.get(cell));
      boolean isGeometry = location.isOneColumn() && cell == location.x();
      if (!isGeometry && (!name.isEmpty() || isInUse(cell, rows))) {
        cells[fields.size()] = cell;
        fields.add(new Field(name.isEmpty() ? ColumnNames.unnamed(cell) : name, FieldType.TEXT));
      }
    }
  }

  private static List<Row> preview(ByteText text, Header header) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (LineBuffer lines = new LineBuffer(text, 0)) {
      RowCursor cursor = new RowCursor(text.file(), lines, header);
      while (rows.size() < PREVIEW_ROWS && lines.offset() < PREVIEW_BYTES && lines.hasMore()) {
        Row row = cursor.next();
        if (row.filled() > 0) {
          rows.add(row.copy());
        }
      }
    }
    return rows;
  }

  private static boolean isInUse(int cell, List<Row> rows) {
    return rows.stream().anyMatch(row -> !row.isEmpty(cell));
  }

  ByteText text() {
    return text;
  }

  Tuning tuning() {
    return tuning;
  }

  Header header() {
    return header;
  }

  Locations locations() {
    return locations;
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

  int mostStretches() {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, text.size() / tuning.stretchBytes()));
  }

  boolean mayBePlain() {
    return tuning.usesPlainRows() && PlainLine.suits(header.dialect());
  }
}
