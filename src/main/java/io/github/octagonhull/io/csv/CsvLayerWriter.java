package io.github.octagonhull.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * UTF-8 CSV with the geometry as WKT in the last column; tab-separated for {@code .tsv} and {@code
 * .tab}.
 */
public final class CsvLayerWriter implements LayerWriter {
  /** The name by which GDAL, QGIS and our own reader find the geometry. */
  static final String GEOMETRY_COLUMN = "WKT";

  private static final int LONGEST_IN_EXCEL = 32_767;

  private final Warnings warnings;

  /** The warnings hear of a field that had to be renamed. */
  public CsvLayerWriter(Warnings warnings) {
    this.warnings = warnings;
  }

  @Override
  public void write(Table table, String fileName, NamedStreams streams) throws IOException {
    List<String> header = header(table, fileName);
    String lowerCase = fileName.toLowerCase(Locale.ROOT);
    boolean hasTabs = lowerCase.endsWith(".tsv") || lowerCase.endsWith(".tab");
    try (CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(hasTabs ? '\t' : ',')
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(new QuoteFragileText())
            .build(streams.create(fileName), UTF_8)) {
      csv.writeRecord(header);
      long tooLong = 0;
      for (Feature feature : table.features()) {
        List<String> cells = cells(feature, table.geometryAt());
        tooLong +=
            table.geometryAt() >= 0 && cells.get(table.geometryAt()).length() > LONGEST_IN_EXCEL
                ? 1
                : 0;
        csv.writeRecord(cells);
      }
      if (tooLong > 0) {
        String text =
            (Words.count(tooLong, "row")
                    + (tooLong == 1 ? " has" : " have")
                    + " a WKT cell longer than the 32,767 characters that Excel holds;")
                + (" for a spreadsheet, list the fields that you need with " + Option.SELECT);
        warnings.report(Diagnostic.notice(Diagnostic.Kind.OUTPUT, text).in(fileName));
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private List<String> header(Table table, String fileName) {
    List<Field> fields = table.fields();
    List<String> names = new ArrayList<>();
    for (Field field : fields) {
      String name = field.name();
      if (name.equalsIgnoreCase(GEOMETRY_COLUMN) && table.geometryAt() >= 0) {
        for (int n = 1; isTaken(name, fields); n++) {
          name = field.name() + "_" + n;
        }
        warnings.notice(
            (fileName + ": field " + field.name() + " is written as " + name)
                + (", as WKT holds the " + (table.ofPoints() ? "point" : "hull")));
      }
      names.add(Formulas.guard(name));
    }
    if (table.geometryAt() >= 0) {
      names.add(table.geometryAt(), GEOMETRY_COLUMN);
    }
    return names;
  }

  private static boolean isTaken(String name, List<Field> fields) {
    return fields.stream().anyMatch(field -> field.name().equalsIgnoreCase(name));
  }

  private static List<String> cells(Feature feature, int geometryAt) {
    List<String> cells = new ArrayList<>();
    for (Object value : feature.values()) {
      cells.add(cell(value));
    }
    Geometry geometry = feature.geometry();
    if (geometryAt >= 0) {
      cells.add(geometryAt, geometry == null ? "" : Wkt.of(geometry));
    }
    return cells;
  }

  private static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    return value instanceof Number ? Texts.of(value) : Formulas.guard(value.toString());
  }

  /** Quotes what a reader might trim, split at its own separator, or strip of leading zeros. */
  private static final class QuoteFragileText implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int column, String text) {
      return Row.isPadding(text.charAt(0))
          || Row.isPadding(text.charAt(text.length() - 1))
          || text.indexOf(';') >= 0
          || text.indexOf('\t') >= 0
          || (text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1)));
    }
  }
}
