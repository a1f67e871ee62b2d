package io.github.octagonhull.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Damages bytes at random, with a bias towards headers and the values that break parsers. */
final class Damage {
  /** Edge counts and lengths, and every shape type. */
  private static final int[] INTEGERS = {
    0,
    1,
    -1,
    2,
    3,
    5,
    8,
    11,
    13,
    15,
    18,
    21,
    23,
    25,
    28,
    31,
    50,
    255,
    0x7FFF,
    0xFFFF,
    1 << 24,
    1 << 27,
    1 << 28,
    1 << 30,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE
  };

  private static final double[] DOUBLES = {
    Double.NaN, Double.NEGATIVE_INFINITY, -Double.MAX_VALUE, Double.MIN_VALUE, -0.0, 9e37
  };
  private static final List<String> WORDS =
      List.of(
          "\"",
          "\"\"",
          ",",
          ";",
          "\t",
          "\r",
          "\n",
          "\0",
          "\uFEFF",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ":",
          "\\",
          "\\ud800",
          "-",
          ".",
          "e",
          "°",
          "'",
          "*",
          "null",
          "NaN",
          "1e999999999",
          "1e-999999999",
          "1,234",
          "99999999999999999999",
          " EMPTY",
          " ZM ",
          "[]",
          "{}",
          "\"crs\":",
          "\"features\":",
          "\"geometry\":",
          "\"properties\":",
          "\"id\":");
  private static final int HEADER_BYTES = 160;

  private final Random random;

  Damage(Random random) {
    this.random = random;
  }

  byte[] applyTo(byte[] sound) {
    byte[] bytes = sound.clone();
    for (int blows = 1 + random.nextInt(3); blows > 0 && bytes.length > 0; blows--) {
      bytes = strike(bytes);
    }
    return bytes;
  }

  private byte[] strike(byte[] bytes) {
    int at = place(bytes.length);
    int end = Math.min(bytes.length, at + 1 + random.nextInt(40));
    byte[] word = WORDS.get(random.nextInt(WORDS.size())).getBytes(UTF_8);
    return switch (random.nextInt(10)) {
      case 0 -> Arrays.copyOf(bytes, at);
      case 1 -> splice(bytes, at, end, new byte[0]);
      case 2 -> splice(bytes, at, at, word);
      case 3 -> overwrite(bytes, at, word);
      case 4 -> splice(bytes, at, at, repeated(Arrays.copyOfRange(bytes, at, end)));
      case 5 -> overwrite(bytes, at, new byte[] {(byte) (bytes[at] ^ 1 << random.nextInt(8))});
      case 6 -> overwrite(bytes, at, new byte[] {(byte) random.nextInt()});
      case 7 -> overwrite(bytes, at & ~3, buffer(8).putDouble(anyDouble()).array());
      default -> overwrite(bytes, at & ~1, buffer(4).putInt(anyInteger()).array());
    };
  }

  /** A zip has its headers at the end. */
  private int place(int length) {
    int nearEdge = random.nextInt(Math.min(length, HEADER_BYTES));
    return switch (random.nextInt(4)) {
      case 0 -> nearEdge;
      case 1 -> length - 1 - nearEdge;
      default -> random.nextInt(length);
    };
  }

  private int anyInteger() {
    return INTEGERS[random.nextInt(INTEGERS.length)];
  }

  private double anyDouble() {
    return DOUBLES[random.nextInt(DOUBLES.length)];
  }

  private ByteBuffer buffer(int size) {
    ByteOrder order = random.nextInt(3) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return ByteBuffer.allocate(size).order(order);
  }

  private byte[] repeated(byte[] piece) {
    ByteBuffer copies = ByteBuffer.allocate(piece.length << random.nextInt(10));
    while (copies.hasRemaining()) {
      copies.put(piece);
    }
    return copies.array();
  }

  private static byte[] overwrite(byte[] bytes, int at, byte[] with) {
    System.arraycopy(with, 0, bytes, at, Math.min(with.length, bytes.length - at));
    return bytes;
  }

  private static byte[] splice(byte[] bytes, int from, int to, byte[] with) {
    return ByteBuffer.allocate(bytes.length - (to - from) + with.length)
        .put(bytes, 0, from)
        .put(with)
        .put(bytes, to, bytes.length - to)
        .array();
  }
}
