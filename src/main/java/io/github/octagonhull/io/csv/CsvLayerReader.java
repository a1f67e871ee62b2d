package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Points or geometries from a table of delimited text. The encoding, the separator, the header's
 * line, the coordinate columns and the decimal mark are all found from the file. Every field is
 * text, and an empty cell is null.
 */
public final class CsvLayerReader implements BatchReader {
  private final CsvTable table;
  private final Warnings warnings;
  private volatile List<CsvPart> latest = List.of();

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
        CsvTable.open(text, HeaderSearch.find(text, options), tuning, warnings), warnings);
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
    Header header = Header.of(dialect, layout.names(), options);
    return new CsvLayerReader(
        CsvTable.open(new ByteText(file), header, CsvTable.Tuning.USUAL, warnings), warnings);
  }

  @Override
  public List<Field> fields() {
    return table.fields();
  }

  @Override
  public Crs crs() {
    return table.location().crs();
  }

  @Override
  public boolean isNamedAsDegrees() {
    return table.location().areDegrees();
  }

  @Override
  public List<String> locationColumns() {
    return table.location().names();
  }

  @Override
  public String adviceOnLocation() {
    return table.isUndivided()
        ? "; no row has the separator that meta.xml declares, so correct it there"
        : table.location().advice();
  }

  @Override
  public List<Part> parts(int[] columns, int most) throws IOException {
    latest = FileSplits.divide(table, most);
    return List.copyOf(latest);
  }

  @Override
  public void finish() {
    TextFile file = table.text().file();
    long cutLine = CsvPart.join(latest);
    table.location().finish(latest.stream().map(CsvPart::locations).toList(), warnings);
    file.warnOfGuess(warnings);
    if (cutLine > 0) {
      String text = "the last row (line " + cutLine + ") lacks cells; is the file cut short?";
      warnings.report(Diagnostic.doubt(Diagnostic.Kind.IRREGULAR_FILE, text).in(file.name()));
    }
  }

  @Override
  public double progress() {
    long size = table.text().size();
    long read = latest.stream().mapToLong(CsvPart::bytesRead).sum();
    return size > 0 ? Math.min(1, read / (double) size) : table.text().file().progress();
  }

  @Override
  public void close() {}
}
