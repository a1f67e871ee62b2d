package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Points or geometries from a table of delimited text. The encoding, the separator, the header's
 * line, the coordinate columns and the decimal mark are all found from the file. Every field is
 * text, and an empty cell is null.
 */
public final class CsvLayerReader implements BatchReader {
  private final CsvTable table;
  private final Warnings warnings;
  private volatile @Nullable Stretches latest;

  /**
   * What a Darwin Core archive says of a table.
   *
   * @param quote the character that may enclose a cell, or nothing
   * @param headerLines the number of lines above the data
   * @param names of the first columns, empty for one that has none; rows may have more cells
   */
  public record Layout(char separator, String quote, int headerLines, List<String> names) {}

  private CsvLayerReader(CsvTable table, Warnings warnings) {
    this.table = table;
    this.warnings = warnings;
  }

  /** Reads the header and the first rows. */
  public static BatchReader open(Path path, ReadOptions options, Warnings warnings)
      throws IOException {
    return open(TextFile.open(path, options.encoding()), options, warnings);
  }

  /** The same for text from anywhere. */
  public static BatchReader open(TextFile file, ReadOptions options, Warnings warnings)
      throws IOException {
    return open(file, options, CsvTable.Tuning.USUAL, warnings);
  }

  static BatchReader open(
      TextFile file, ReadOptions options, CsvTable.Tuning tuning, Warnings warnings)
      throws IOException {
    ByteText text = new ByteText(file);
    return new CsvLayerReader(
        new CsvTable(text, HeaderSearch.find(text, options), tuning, warnings), warnings);
  }

  /** The same for a table that is described elsewhere. */
  public static BatchReader open(
      TextFile file, Layout layout, ReadOptions options, Warnings warnings) throws IOException {
    char separator = layout.separator();
    char quote = layout.quote().isEmpty() ? Dialect.NO_QUOTE : layout.quote().charAt(0);
    if (separator == quote || "\r\n".indexOf(separator) >= 0 || "\r\n".indexOf(quote) >= 0) {
      throw file.error("is declared with a separator or a quote that cannot divide it into cells");
    }
    Dialect dialect = new Dialect(separator, quote, layout.headerLines(), false);
    Header header = Header.of(dialect, layout.names(), options).requireLocation(file.name());
    return new CsvLayerReader(
        new CsvTable(new ByteText(file), header, CsvTable.Tuning.USUAL, warnings), warnings);
  }

  @Override
  public List<Field> fields() {
    return table.fields();
  }

  @Override
  public Crs crs() {
    return table.locations().crs();
  }

  @Override
  public boolean isNamedAsDegrees() {
    return table.locations().areDegrees();
  }

  @Override
  public long read(int[] columns, Sinks sinks) throws IOException {
    return divide(columns, 1).read(0, sinks, null);
  }

  @Override
  public List<SinkPart> split(int[] columns, int most) throws IOException {
    return divide(columns, most).parts();
  }

  private Stretches divide(int[] columns, int most) throws IOException {
    int[] cells = Arrays.stream(columns).map(table::cellOf).toArray();
    Stretches stretches = new Stretches(table, cells, most, warnings);
    latest = stretches;
    return stretches;
  }

  @Override
  public double progress() {
    Stretches stretches = latest;
    long size = table.text().size();
    if (stretches == null) {
      return 0;
    }
    return size > 0
        ? Math.min(1, stretches.bytesRead() / (double) size)
        : table.text().file().progress();
  }

  @Override
  public void close() {}
}
