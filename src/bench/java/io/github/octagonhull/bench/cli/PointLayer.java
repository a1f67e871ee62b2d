package io.github.octagonhull.bench.cli;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A generated point shapefile with an integer field {@code g}. Each group is a normal cluster at
 * UTM-sized coordinates, and the groups come in random order, which is the worst for a cache.
 *
 * @param shareOfFirst the share of the points that go to the first group, besides its own
 */
record PointLayer(Path folder, int points, int groups, double shareOfFirst) {
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_BYTES = 28;
  private static final int FIELD_WIDTH = 9;

  /** The .shp, which is written unless it exists. */
  Path shp() throws IOException {
    if (!Files.exists(file("shp"))) {
      try (OutputStream shp = create("part");
          OutputStream shx = create("shx");
          OutputStream dbf = create("dbf")) {
        write(shp, shx, dbf);
      }
      Files.move(file("part"), file("shp"));
    }
    return file("shp");
  }

  private String name() {
    return "p" + points + "_g" + groups + "_" + Math.round(100 * shareOfFirst);
  }

  private Path file(String extension) {
    return folder.resolve(name() + "." + extension);
  }

  private OutputStream create(String extension) throws IOException {
    return new BufferedOutputStream(Files.newOutputStream(file(extension)), 1 << 20);
  }

  private void write(OutputStream shp, OutputStream shx, OutputStream dbf) throws IOException {
    shp.write(header((long) RECORD_BYTES * points));
    shx.write(header(8L * points));
    dbf.write(tableHeader());
    SplittableRandom random = new SplittableRandom(1);
    double[] centres = random.doubles(2L * groups, 0, 400_000).toArray();
    ByteBuffer record = ByteBuffer.allocate(RECORD_BYTES);
    ByteBuffer entry = ByteBuffer.allocate(8);
    byte[] row = new byte[1 + FIELD_WIDTH];
    for (int i = 0; i < points; i++) {
      // Every group has a point.
      int group = i < groups ? i : random.nextDouble() < shareOfFirst ? 0 : random.nextInt(groups);
      record.clear().order(BIG_ENDIAN).putInt(i + 1).putInt(10).order(LITTLE_ENDIAN).putInt(1);
      record.putDouble(300_000 + centres[2 * group] + 1000 * random.nextGaussian());
      record.putDouble(5_000_000 + centres[2 * group + 1] + 1000 * random.nextGaussian());
      shp.write(record.array());
      shx.write(
          entry.clear().putInt(words(HEADER_BYTES + (long) RECORD_BYTES * i)).putInt(10).array());
      byte[] digits = Integer.toString(group).getBytes(US_ASCII);
      Arrays.fill(row, (byte) ' ');
      System.arraycopy(digits, 0, row, row.length - digits.length, digits.length);
      dbf.write(row);
    }
  }

  private static byte[] header(long bodyBytes) {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    header.putInt(9994).putInt(24, words(HEADER_BYTES + bodyBytes));
    header.order(LITTLE_ENDIAN).position(28).putInt(1000).putInt(1);
    header.putDouble(200_000).putDouble(4_900_000).putDouble(800_000).putDouble(5_500_000);
    return header.array();
  }

  private byte[] tableHeader() {
    ByteBuffer header = ByteBuffer.allocate(65).order(LITTLE_ENDIAN);
    header.put(new byte[] {3, 126, 1, 1}).putInt(points);
    header.putShort((short) header.capacity()).putShort((short) (1 + FIELD_WIDTH));
    header.put(32, (byte) 'g').put(43, (byte) 'N').put(48, (byte) FIELD_WIDTH);
    return header.put(64, (byte) '\r').array();
  }

  private static int words(long bytes) {
    return Math.toIntExact(bytes / 2);
  }
}
