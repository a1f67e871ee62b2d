package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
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
      warnings.notice(
          (fileName + ": has " + Words.count(columns.size(), "field"))
              + (", and many programs read no more than " + USUAL_FIELDS)
              + "; write GeoPackage, GeoJSON or CSV for those");
    }
  }

  void add(List<@Nullable Object> values) {
    count++;
    for (int i = 0; i < columns.size(); i++) {
      byte[] cell = columns.get(i).encode(values.isEmpty() ? count : values.get(i));
      cells.room(1 + cell.length).put((byte) cell.length).put(cell);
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
        warnings.doubtful(
            fileName
                + ": field "
                + column.field.name()
                + " cannot hold "
                + column.valuesLost()
                + " of its values whole (text ends at 254 bytes); write CSV or GeoJSON to keep them");
      }
    }
    requireFit(stride);
    out.write(header(stride));
    cells.rewind();
    byte[] row = new byte[stride];
    for (int i = 0; i < count; i++) {
      pad(cells.next(stride + columns.size()), row);
      out.write(row);
    }
    out.write(END_OF_FILE);
  }

  /** Numbers stand on the right of their cells, all else on the left. */
  private void pad(ByteBuffer in, byte[] row) {
    Arrays.fill(row, (byte) ' ');
    int start = 1;
    for (DbfColumnEncoder column : columns) {
      int length = Byte.toUnsignedInt(in.get());
      in.get(row, column.code() == 'N' ? start + column.width() - length : start, length);
      if (length == 0 && column.code() != 'C') {
        // The nulls that shapelib writes, and so every reader knows.
        char mark = column.code() == 'N' ? '*' : column.code() == 'D' ? '0' : '?';
        Arrays.fill(row, start, start + column.width(), (byte) mark);
      }
      start += column.width();
    }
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
      header.put(at, names.get(i).getBytes(UTF_8)).put(at + 11, (byte) column.code());
      header.put(at + 16, (byte) column.width()).put(at + 17, (byte) column.decimals());
    }
    return header.put(headerSize() - 1, (byte) '\r').array();
  }

  /** Unique names of at most ten bytes. Those that fit already have first claim. */
  private List<String> names() {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<String> names = new ArrayList<>();
    for (DbfColumnEncoder column : columns) {
      String name = column.field.name();
      names.add(name.equals(shortened(name, "")) && taken.add(name) ? name : "");
    }
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).isEmpty()) {
        String name = columns.get(i).field.name();
        String free = shortened(name, "");
        for (int number = 1; !taken.add(free); number++) {
          free = shortened(name, "_" + number);
        }
        names.set(i, free);
        changes.add(name + " is " + free);
      }
    }
    if (!changes.isEmpty()) {
      warnings.notice(
          fileName + ": a field's name has ten bytes, so " + String.join(", ", changes));
    }
    return names;
  }

  private static String shortened(String name, String suffix) {
    // A NUL would end the name, and a line break the list of fields.
    String plain = name.replace('\0', ' ').replace('\r', ' ').replace('\n', ' ').strip();
    byte[] bytes = (plain.isEmpty() ? "field" : plain).getBytes(UTF_8);
    return new String(DbfColumnEncoder.cut(bytes, MAX_NAME_BYTES - suffix.length()), UTF_8).strip()
        + suffix;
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
