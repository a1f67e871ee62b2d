package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.Cells;
import io.github.octagonhull.io.Field;
import io.github.octagonhull.io.FieldType;
import io.github.octagonhull.io.LayerReader;
import io.github.octagonhull.io.ReadOptions;
import io.github.octagonhull.io.Sinks;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Points or WKT from a table of delimited text. The encoding, the separator, the header's line, the
 * coordinate columns and the decimal mark are all found from the file. Every field is text, and an
 * empty cell is null.
 */
public final class CsvLayerReader implements LayerReader {
  private static final int PREVIEW_ROWS = 1000;

  private final TextFile file;
  private final Header header;
  private final Dialect dialect;
  private final Warnings warnings;
  private final Locations locations;
  private final boolean hasGuardedText;
  private final List<Field> fields = new ArrayList<>();
  private final List<Integer> columnOfField = new ArrayList<>();

  private CsvLayerReader(TextFile file, Header header, Warnings warnings) throws IOException {
    ColumnNames.Pair location = header.location();
    List<String> names = header.names();
    this.file = file;
    this.header = header;
    this.dialect = Quoting.of(file, header);
    this.warnings = warnings;
    this.locations =
        location.isWkt() ? new WktLocations(file, location.x()) : new PointLocations(file, header);
    this.hasGuardedText = names.get(names.size() - 1).equals(CsvLayerWriter.GEOMETRY_COLUMN);
  }

  /** Reads the header and the first rows. */
  public static LayerReader open(Path path, ReadOptions options, Warnings warnings)
      throws IOException {
    return open(TextFile.open(path, options.encoding()), options, warnings);
  }

  /** The same for text from anywhere. */
  public static LayerReader open(TextFile file, ReadOptions options, Warnings warnings)
      throws IOException {
    return open(file, Header.find(file, options), warnings);
  }

  /** The same for a table that is described elsewhere. */
  public static LayerReader open(
      TextFile file, Layout layout, ReadOptions options, Warnings warnings) throws IOException {
    char quote = layout.quote().isEmpty() ? Dialect.NO_QUOTE : layout.quote().charAt(0);
    Dialect dialect = new Dialect(layout.separator(), quote, layout.headerLines(), false);
    return open(
        file, Header.given(Header.nameOf(file), dialect, layout.names(), options), warnings);
  }

  private static LayerReader open(TextFile file, Header header, Warnings warnings)
      throws IOException {
    CsvLayerReader reader = new CsvLayerReader(file, header, warnings);
    reader.listFields(reader.preview());
    return reader;
  }

  /**
   * What a Darwin Core archive says of a table.
   *
   * @param quote the character that may enclose a cell, or nothing
   * @param headerLines the number of lines above the data
   * @param names one for each column, empty if it has none
   */
  public record Layout(char separator, String quote, int headerLines, List<String> names) {}

  /** Returns the columns that hold anything. */
  private BitSet preview() throws IOException {
    BitSet inUse = new BitSet();
    try (RowCursor rows = RowCursor.ofData(file, dialect)) {
      Row row = rows.row();
      for (int i = 0; i < PREVIEW_ROWS && rows.advance(); i++) {
        if (isAligned(row)) {
          locations.preview(row);
          for (int column = 0; column < row.filled(); column++) {
            inUse.set(column, inUse.get(column) || !row.isEmpty(column));
          }
        }
      }
    }
    return inUse;
  }

  private void listFields(BitSet inUse) {
    ColumnNames.Pair location = header.location();
    for (int column = 0; column < header.names().size(); column++) {
      String name = unguarded(header.names().get(column));
      boolean isGeometry = location.isWkt() && column == location.x();
      if (!isGeometry && (!name.isEmpty() || inUse.get(column))) {
        fields.add(new Field(name.isEmpty() ? "field_" + (column + 1) : name, FieldType.TEXT));
        columnOfField.add(column);
      }
    }
  }

  @Override
  public List<Field> fields() {
    return List.copyOf(fields);
  }

  @Override
  public Crs crs() {
    return Crs.unknown();
  }

  @Override
  public long read(int[] columns, Sinks sinks) throws IOException {
    int[] cells = Arrays.stream(columns).map(columnOfField::get).toArray();
    RowReport report = new RowReport(header);
    try (RowCursor rows = RowCursor.ofData(file, dialect)) {
      Row row = rows.row();
      RowCells record = new RowCells(row);
      sinks.begin(record);
      for (; rows.advance(); record.index++) {
        boolean isWanted = sinks.wantsRecord();
        if (!isAligned(row)) {
          report.skipOverlong(row);
        } else if (locations.read(row) && isWanted) {
          locations.sendTo(sinks.sinkFor(values(row, cells)));
          report.use(row, locations);
        } else if (isWanted) {
          report.skipUnusable(row);
        }
      }
      report.deliver(file, warnings);
      return record.index;
    }
  }

  private final class RowCells implements Cells {
    private final Row row;
    private long index;

    RowCells(Row row) {
      this.row = row;
    }

    @Override
    public long index() {
      return index;
    }

    @Override
    public @Nullable Object value(int column) {
      int cell = columnOfField.get(column);
      return row.isEmpty(cell) ? null : unguarded(row.text(cell));
    }
  }

  /** In a row with a cell too many, any column may hold its neighbour's value. */
  private boolean isAligned(Row row) {
    return row.filled() <= header.names().size();
  }

  private List<@Nullable Object> values(Row row, int[] cells) {
    List<@Nullable Object> values = new ArrayList<>(cells.length);
    for (int cell : cells) {
      values.add(row.isEmpty(cell) ? null : unguarded(row.text(cell)));
    }
    return values;
  }

  private String unguarded(String text) {
    return hasGuardedText ? Formulas.unguard(text) : text;
  }

  @Override
  public double progress() {
    return file.progress();
  }

  @Override
  public void close() {}
}
