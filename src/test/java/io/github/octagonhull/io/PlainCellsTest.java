package io.github.octagonhull.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainCellsTest {
  @Test
  void utf8IsWhatSurvivesTheDecoderOfTheJdk() {
    byte[] edges = HexFormat.of().parseHex("00417F808F909FA0BFC0C1C2DFE0E1EDEFF0F4F5F8FF");
    Random random = new Random(1);
    for (int i = 0; i < 200_000; i++) {
      byte[] text = new byte[1 + random.nextInt(24)];
      int start = random.nextInt(text.length);
      for (int at = start; at < Math.min(text.length, start + 1 + i % 4); at++) {
        text[at] = edges[random.nextInt(edges.length)];
      }
      boolean survives = Arrays.equals(text, new String(text, UTF_8).getBytes(UTF_8));
      assertEquals(survives, PlainCells.isUtf8(text, 0, text.length), () -> Arrays.toString(text));
    }
  }
}
