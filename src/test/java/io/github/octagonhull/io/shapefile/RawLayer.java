package io.github.octagonhull.io.shapefile;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Builds a shapefile byte by byte, without our writer. In text, a character stands for a byte. */
public final class RawLayer {
  private final int type;
  private final ByteArrayOutputStream records = new ByteArrayOutputStream();
  private final ByteArrayOutputStream entries = new ByteArrayOutputStream();
  private final List<byte[]> fields = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();
  private int count;
  private int language;

  public RawLayer(int type) {
    this.type = type;
  }

  /** Points at (0, 0), (1, 1), (2, 4) and so on, with a cell each in the text field {@code v}. */
  public static RawLayer of(String... cells) {
    return of('C', 12, 0, cells);
  }

  public static RawLayer of(char code, int width, int decimals, String... cells) {
    RawLayer layer = new RawLayer(1).field("v", code, width, decimals);
    for (int i = 0; i < cells.length; i++) {
      layer.point(i, (double) i * i).row(cells[i]);
    }
    return layer;
  }

  public RawLayer field(String name, char code, int width, int decimals) {
    byte[] field = Arrays.copyOf(name.getBytes(ISO_8859_1), 32);
    field[11] = (byte) code;
    field[16] = (byte) width;
    field[17] = (byte) decimals;
    fields.add(field);
    return this;
  }

  RawLayer language(int code) {
    language = code;
    return this;
  }

  public RawLayer row(String... cells) {
    StringBuilder row = new StringBuilder(" ");
    for (int i = 0; i < cells.length; i++) {
      row.append(cells[i]).append(" ".repeat(width(fields.get(i)) - cells[i].length()));
    }
    rows.add(row.toString());
    return this;
  }

  RawLayer delete(int row) {
    rows.set(row, "*" + rows.get(row).substring(1));
    return this;
  }

  public RawLayer point(double x, double y) {
    return record(1, x, y);
  }

  /** A record of ints and doubles. */
  public RawLayer record(Number... content) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * content.length).order(LITTLE_ENDIAN);
    for (Number number : content) {
      if (number instanceof Integer) {
        bytes.putInt(number.intValue());
      } else {
        bytes.putDouble(number.doubleValue());
      }
    }
    int words = bytes.position() / 2;
    entries.writeBytes(pair((100 + records.size()) / 2, words));
    records.writeBytes(pair(++count, words));
    records.write(bytes.array(), 0, bytes.position());
    return this;
  }

  /** A record with a false bounding box, then the ints, then the doubles. */
  public RawLayer shape(int[] ints, double... doubles) {
    List<Number> content = new ArrayList<>(List.of(type, 0.0, 0.0, 0.0, 0.0));
    Arrays.stream(ints).forEach(content::add);
    Arrays.stream(doubles).forEach(content::add);
    return record(content.toArray(Number[]::new));
  }

  RawLayer gap(int bytes) {
    records.writeBytes(new byte[bytes]);
    return this;
  }

  /** Writes {@code layer.shp} with its .shx and, if there is a field, its .dbf. */
  public Path writeTo(Path folder) throws IOException {
    Files.write(folder.resolve("layer.shx"), withHeader(entries));
    if (!fields.isEmpty()) {
      Files.write(folder.resolve("layer.dbf"), table());
    }
    return Files.write(folder.resolve("layer.shp"), withHeader(records));
  }

  /** Changes a file in place, through a big-endian buffer. */
  static void patch(Path file, Consumer<ByteBuffer> change) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    change.accept(ByteBuffer.wrap(bytes));
    Files.write(file, bytes);
  }

  /** Cuts a file, or lengthens it with zeros. */
  public static void resize(Path file, int by) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length + by));
  }

  private byte[] withHeader(ByteArrayOutputStream body) {
    ByteBuffer file = ByteBuffer.allocate(100 + body.size());
    file.putInt(9994).putInt(24, file.capacity() / 2).order(LITTLE_ENDIAN);
    return file.putInt(28, 1000).putInt(32, type).put(100, body.toByteArray()).array();
  }

  private byte[] table() {
    int start = 33 + 32 * fields.size();
    int stride = 1 + fields.stream().mapToInt(RawLayer::width).sum();
    ByteBuffer file = ByteBuffer.allocate(start + stride * rows.size()).order(LITTLE_ENDIAN);
    file.putInt(3).putInt(rows.size()).putShort((short) start).putShort((short) stride);
    file.put(29, (byte) language).position(32);
    fields.forEach(file::put);
    return file.put((byte) '\r').put(String.join("", rows).getBytes(ISO_8859_1)).array();
  }

  private static int width(byte[] field) {
    return Byte.toUnsignedInt(field[16]) + (field[11] == 'C' ? 256 * field[17] : 0);
  }

  private static byte[] pair(int first, int second) {
    return ByteBuffer.allocate(8).putInt(first).putInt(second).array();
  }
}
