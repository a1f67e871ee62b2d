package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.BlockEncoder;
import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.ParallelEncoding;
import io.github.octagonhull.io.ShortestDecimal;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Table;
import io.github.octagonhull.record.UniqueNames;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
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
    List<@Nullable Object> header = header(table, fileName);
    String lowerCase = fileName.toLowerCase(Locale.ROOT);
    char separator = lowerCase.endsWith(".tsv") || lowerCase.endsWith(".tab") ? '\t' : ',';
    AtomicLong tooLong = new AtomicLong();
    try (OutputStream out = streams.create(fileName)) {
      Lines first = new Lines(out, separator, -1, tooLong);
      first.add(0, new Feature(header, null));
      first.append();
      ParallelEncoding.run(table, () -> new Lines(out, separator, table.geometryAt(), tooLong));
    }
    if (tooLong.get() > 0) {
      notice(
          fileName,
          (Words.count(tooLong.get(), "row") + (tooLong.get() == 1 ? " has" : " have"))
              + " a WKT cell longer than the 32,767 characters that Excel holds;"
              + (" for a spreadsheet, list the fields that you need with " + Option.SELECT));
    }
  }

  private List<@Nullable Object> header(Table table, String fileName) {
    List<String> given = table.names();
    if (table.geometryAt() < 0) {
      return new ArrayList<>(given);
    }
    // The geometry's name has first claim.
    given.add(0, GEOMETRY_COLUMN);
    List<String> names = UniqueNames.among(given);
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(given.get(i))) {
        notice(
            fileName,
            ("field " + given.get(i) + " is written as " + names.get(i))
                + (", as WKT holds the " + (table.ofPoints() ? "point" : "hull")));
      }
    }
    names.add(table.geometryAt(), names.remove(0));
    return new ArrayList<>(names);
  }

  private void notice(String fileName, String text) {
    warnings.report(Diagnostic.notice(Diagnostic.Kind.OUTPUT, text).in(fileName));
  }

  private static final class Lines implements BlockEncoder {
    private final OutputStream out;
    private final char separator;
    private final int geometryAt;
    private final AtomicLong tooLong;
    private final Bytes bytes = new Bytes();
    private final Wkt wkt = new Wkt(bytes);

    Lines(OutputStream out, char separator, int geometryAt, AtomicLong tooLong) {
      this.out = out;
      this.separator = separator;
      this.geometryAt = geometryAt;
      this.tooLong = tooLong;
    }

    @Override
    public void add(int row, Feature feature) {
      List<@Nullable Object> values = feature.values();
      int columns = values.size() + (geometryAt < 0 ? 0 : 1);
      int field = 0;
      int start = bytes.size();
      for (int column = 0; column < columns; column++) {
        if (column > 0) {
          bytes.put(separator);
        }
        Object value = column == geometryAt ? feature.geometry() : values.get(field++);
        if (value instanceof Number number) {
          ShortestDecimal.putNumber(number, bytes);
        } else if (value instanceof Geometry geometry) {
          putGeometry(geometry);
        } else if (value != null) {
          putText(Formulas.guard(value.toString()), column);
        }
      }
      if (bytes.size() == start) {
        // Readers would skip a blank line.
        bytes.put('"').put('"');
      }
      bytes.put('\n');
    }

    private void putGeometry(Geometry geometry) {
      int start = bytes.put('"').size();
      wkt.put(geometry);
      int end = bytes.size();
      if (end - start > LONGEST_IN_EXCEL) {
        tooLong.incrementAndGet();
      }
      byte[] text = bytes.array();
      int comma = separator == ',' ? start : end;
      while (comma < end && text[comma] != ',') {
        comma++;
      }
      if (comma < end) {
        bytes.put('"');
      } else {
        System.arraycopy(text, start, text, start - 1, end - start);
        bytes.cut(end - 1);
      }
    }

    private void putText(String text, int column) {
      if (text.isEmpty() || !needsQuotes(text, column)) {
        bytes.put(text);
      } else {
        bytes.put('"').put(text.replace("\"", "\"\"")).put('"');
      }
    }

    /** A reader might also trim it, split it at its own separator, or strip its leading zeros. */
    private boolean needsQuotes(String text, int column) {
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == separator || c == '"' || c == ';' || c == '\t' || c == '\n' || c == '\r') {
          return true;
        }
      }
      char first = text.charAt(0);
      return Row.isPadding(first)
          || Row.isPadding(text.charAt(text.length() - 1))
          || (first == '#' && column == 0)
          || (first == '0' && text.length() > 1 && Character.isDigit(text.charAt(1)));
    }

    @Override
    public void append() throws IOException {
      bytes.moveTo(out);
    }
  }
}
