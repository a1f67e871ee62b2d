package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.UniqueNames;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Builds a dBASE III table in UTF-8. Rows wait unpadded until the widths are known. */
final class DbfWriter implements Closeable {
  private static final int VERSION = 3;
  private static final int END_OF_FILE = 0x1A;
  private static final int MAX_NAME_BYTES = 10;

  /** The limit of dBASE IV, which ArcGIS keeps. GDAL reads more, and warns when it writes them. */
  private static final int USUAL_FIELDS = 255;

  /** The header gives its own size, and that of a row, in 16 bits. */
  private static final int MAX_BYTES = 0xFFFF;

  private final String fileName;
  private final Warnings warnings;
  private final List<DbfColumnEncoder> columns = new ArrayList<>();
  private final SpillBuffer cells = new SpillBuffer();
  private int count;

  DbfWriter(String fileName, List<Field> fields, Warnings warnings) {
    this.fileName = fileName;
    this.warnings = warnings;
    for (Field field : fields) {
      columns.add(new DbfColumnEncoder(field));
    }
    if (fields.isEmpty()) {
      // Most programs refuse a table without a field.
      columns.add(new DbfColumnEncoder(new Field("id", FieldType.INTEGER)));
    }
    requireFit(headerSize());
    if (columns.size() > USUAL_FIELDS) {
      notice(
          ("has " + Words.count(columns.size(), "field"))
              + (", and many programs read no more than " + USUAL_FIELDS)
              + "; write GeoPackage, GeoJSON or CSV for those");
    }
  }

  /** The cells of consecutive rows. */
  final class Rows {
    private final DbfColumnEncoder[] encoders = new DbfColumnEncoder[columns.size()];
    private final Bytes bytes = new Bytes();
    private int added;

    Rows() {
      for (int i = 0; i < encoders.length; i++) {
        encoders[i] = new DbfColumnEncoder(columns.get(i).field);
      }
    }

    void add(int row, List<@Nullable Object> values) {
      added++;
      for (int i = 0; i < encoders.length; i++) {
        encoders[i].encode(values.isEmpty() ? row + 1 : values.get(i), bytes);
      }
    }

    void append() throws IOException {
      for (int i = 0; i < encoders.length; i++) {
        columns.get(i).absorb(encoders[i]);
      }
      count += added;
      added = 0;
      bytes.moveTo(cells);
    }
  }

  /** The bytes of the .dbf so far. */
  long size() {
    return headerSize() + (long) count * stride() + 1;
  }

  private int stride() {
    int stride = 1;
    for (DbfColumnEncoder column : columns) {
      stride += column.width();
    }
    return stride;
  }

  void write(OutputStream out) throws IOException {
    int stride = stride();
    for (DbfColumnEncoder column : columns) {
      if (column.valuesLost() > 0) {
        String text =
            ("field " + column.field.name() + " cannot hold " + column.valuesLost())
                + " of its values whole (text ends at 254 bytes); write CSV or GeoJSON to keep them";
        warnings.report(Diagnostic.doubt(Diagnostic.Kind.OUTPUT, text).in(fileName));
      }
    }
    requireFit(stride);
    out.write(header(stride));
    cells.rewind();
    int together = Math.max(1, MAX_BYTES / stride);
    byte[] rows = new byte[together * stride];
    DbfColumnEncoder[] layout = columns.toArray(new DbfColumnEncoder[0]);
    for (int left = count; left > 0; left -= together) {
      int end = Math.min(left, together) * stride;
      ByteBuffer in = cells.next(together * (stride + layout.length));
      Arrays.fill(rows, (byte) ' ');
      int from = in.arrayOffset() + in.position();
      for (int start = 0; start < end; start += stride) {
        from = pad(layout, in.array(), from, rows, start + 1);
      }
      in.position(from - in.arrayOffset());
      out.write(rows, 0, end);
    }
    out.write(END_OF_FILE);
  }

  /** Lays out one row, with numbers on the right of their cells, and tells where the next is. */
  private static int pad(DbfColumnEncoder[] layout, byte[] in, int from, byte[] out, int to) {
    int at = from;
    int start = to;
    for (DbfColumnEncoder column : layout) {
      int length = Byte.toUnsignedInt(in[at]);
      int end = start + column.width();
      System.arraycopy(in, at + 1, out, column.code == 'N' ? end - length : start, length);
      if (length == 0 && column.code != 'C') {
        // The nulls that shapelib writes, and so every reader knows.
        char mark = column.code == 'N' ? '*' : column.code == 'D' ? '0' : '?';
        Arrays.fill(out, start, end, (byte) mark);
      }
      at += 1 + length;
      start = end;
    }
    return at;
  }

  private int headerSize() {
    return DbfTable.BLOCK * (1 + columns.size()) + 1;
  }

  private byte[] header(int stride) {
    LocalDate today =
        LocalDate.ofEpochDay(TimeUnit.MILLISECONDS.toDays(System.currentTimeMillis()));
    ByteBuffer header = ByteBuffer.allocate(headerSize()).order(ByteOrder.LITTLE_ENDIAN);
    header.put((byte) VERSION).put((byte) (today.getYear() - 1900));
    header.put((byte) today.getMonthValue()).put((byte) today.getDayOfMonth());
    header.putInt(count).putShort((short) headerSize()).putShort((short) stride);
    List<String> names = names();
    for (int i = 0; i < columns.size(); i++) {
      DbfColumnEncoder column = columns.get(i);
      int at = DbfTable.BLOCK * (1 + i);
      header.put(at, names.get(i).getBytes(UTF_8)).put(at + 11, (byte) column.code);
      header.put(at + 16, (byte) column.width()).put(at + 17, (byte) column.decimals());
    }
    return header.put(headerSize() - 1, (byte) '\r').array();
  }

  private List<String> names() {
    List<String> given = new ArrayList<>();
    for (DbfColumnEncoder column : columns) {
      given.add(column.field.name());
    }
    List<String> names = UniqueNames.among(given, MAX_NAME_BYTES);
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(given.get(i))) {
        changes.add(given.get(i) + " is " + names.get(i));
      }
    }
    if (!changes.isEmpty()) {
      notice("a field's name has ten bytes, so " + String.join(", ", changes));
    }
    return names;
  }

  private void notice(String text) {
    warnings.report(Diagnostic.notice(Diagnostic.Kind.OUTPUT, text).in(fileName));
  }

  private void requireFit(int bytes) {
    if (bytes > MAX_BYTES) {
      throw DataException.in(
          fileName, "a shapefile cannot hold so many or such wide fields; write another format");
    }
  }

  @Override
  public void close() throws IOException {
    cells.close();
  }
}
