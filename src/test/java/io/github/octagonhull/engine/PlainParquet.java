package io.github.octagonhull.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a Parquet table without geometry or compression, as the format's Thrift file gives it. */
final class PlainParquet {
  private static final int ROWS_PER_GROUP = 9_000;

  // Types in Thrift's compact protocol.
  private static final int I32 = 5;
  private static final int I64 = 6;
  private static final int BINARY = 8;
  private static final int LIST = 9;
  private static final int STRUCT = 12;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private PlainParquet() {}

  /** Each column holds texts, longs or doubles, and nulls. */
  static byte[] of(List<String> names, List<List<@Nullable Object>> rows) {
    int groups = (rows.size() + ROWS_PER_GROUP - 1) / ROWS_PER_GROUP;
    PlainParquet file = new PlainParquet().bytes("PAR1".getBytes(UTF_8));
    PlainParquet footer = new PlainParquet().number(1, I32, 1).list(2, STRUCT, names.size() + 1);
    footer.field(4, BINARY).text("table").number(5, I32, names.size()).end();
    for (int column = 0; column < names.size(); column++) {
      int type = typeOf(rows, column);
      footer.number(1, I32, type).number(3, I32, 1).field(4, BINARY).text(names.get(column));
      (type == 6 ? footer.number(6, I32, 0) : footer).end();
    }
    footer.number(3, I64, rows.size()).list(4, STRUCT, groups);
    for (int from = 0; from < rows.size(); from += ROWS_PER_GROUP) {
      var group = rows.subList(from, Math.min(from + ROWS_PER_GROUP, rows.size()));
      int groupStart = file.out.size();
      footer.list(1, STRUCT, names.size());
      for (int column = 0; column < names.size(); column++) {
        int start = file.out.size();
        int size = file.page(group, column).out.size() - start;
        footer.number(2, I64, start).field(3, STRUCT).number(1, I32, typeOf(rows, column));
        footer.list(2, I32, 1).varint(0).list(3, BINARY, 1).text(names.get(column));
        footer.number(4, I32, 0).number(5, I64, group.size());
        footer.number(6, I64, size).number(7, I64, size).number(9, I64, start).end().end();
      }
      footer.number(2, I64, file.out.size() - groupStart).number(3, I64, group.size()).end();
    }
    byte[] tail = footer.end().out.toByteArray();
    return file.bytes(tail).fixed(tail.length, 4).bytes("PAR1".getBytes(UTF_8)).out.toByteArray();
  }

  /** Parquet's INT64, DOUBLE or BYTE_ARRAY. */
  private static int typeOf(List<List<@Nullable Object>> rows, int column) {
    Object value =
        rows.stream().map(row -> row.get(column)).filter(Objects::nonNull).findFirst().get();
    return value instanceof Long ? 2 : value instanceof Double ? 5 : 6;
  }

  private PlainParquet page(List<List<@Nullable Object>> rows, int column) {
    byte[] present = new byte[(rows.size() + 7) / 8];
    PlainParquet values = new PlainParquet();
    for (int i = 0; i < rows.size(); i++) {
      Object value = rows.get(i).get(column);
      present[i / 8] |= (byte) (value == null ? 0 : 1 << i % 8);
      if (value instanceof String text) {
        values.fixed(text.getBytes(UTF_8).length, 4).bytes(text.getBytes(UTF_8));
      } else if (value != null) {
        values.fixed(value instanceof Double d ? Double.doubleToLongBits(d) : (Long) value, 8);
      }
    }
    byte[] levels =
        new PlainParquet().varint(2L * present.length + 1).bytes(present).out.toByteArray();
    int size = 4 + levels.length + values.out.size();
    number(1, I32, 0).number(2, I32, size).number(3, I32, size).field(5, STRUCT);
    number(1, I32, rows.size()).number(2, I32, 0).number(3, I32, 3).number(4, I32, 3).end().end();
    return fixed(levels.length, 4).bytes(levels).bytes(values.out.toByteArray());
  }

  /** In the long form, which needs no memory of the field before. */
  private PlainParquet field(int id, int type) {
    return fixed(type, 1).varint(2L * id);
  }

  private PlainParquet number(int id, int type, long value) {
    return field(id, type).varint(2 * value);
  }

  private PlainParquet list(int id, int type, int size) {
    field(id, LIST).fixed(Math.min(size, 15) << 4 | type, 1);
    return size < 15 ? this : varint(size);
  }

  private PlainParquet text(String text) {
    return varint(text.getBytes(UTF_8).length).bytes(text.getBytes(UTF_8));
  }

  private PlainParquet end() {
    return fixed(0, 1);
  }

  private PlainParquet varint(long value) {
    return value < 128 ? fixed(value, 1) : fixed(value | 128, 1).varint(value >> 7);
  }

  private PlainParquet fixed(long value, int size) {
    for (int i = 0; i < size; i++) {
      out.write((int) (value >> 8 * i));
    }
    return this;
  }

  private PlainParquet bytes(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }
}
