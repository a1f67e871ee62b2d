package io.github.octagonhull.plot;

import java.util.HexFormat;

/** Colours, as 0xRRGGBB. */
final class Palette {
  static final int PAPER = 0xFFFFFF;
  static final int PANEL = 0xF8F9FB;
  static final int SEA = 0xE9F1F7;
  static final int LAND = 0xFCFBF7;
  static final int COAST = 0xB4C3CF;
  static final int GRID = 0xDDE2E9;
  static final int INK = 0x1F2733;
  static final int MUTED = 0x77808F;

  private static final int[] FIRST = {
    0xE08A1E, 0x2F7EC7, 0xD6455D, 0x1FA69A, 0x9B6B43, 0x7A56C4, 0x5BA33A, 0xCF5DB0, 0xB5A416,
    0x3B4A7A
  };
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Palette() {}

  /** After the first ten, hues a golden angle apart, which never repeat. Grey for -1. */
  static int colour(int group) {
    if (group < FIRST.length) {
      return group < 0 ? MUTED : FIRST[group];
    }
    return hue(group * GOLDEN_ANGLE, 112 + 12 * (group % 3));
  }

  /** For one of many periods, hues that run from blue through green to red. Grey for -1. */
  static int inSequence(int rank, int count) {
    return rank < 0 || count <= FIRST.length
        ? colour(rank)
        : hue(Math.toRadians(110 + 260.0 * rank / (count - 1)), 124);
  }

  private static int hue(double angle, int brightness) {
    int colour = 0;
    for (int channel = 0; channel < 3; channel++) {
      double wave = Math.cos(angle + channel * 2 * Math.PI / 3);
      colour = colour << 8 | (int) (brightness + 76 * wave);
    }
    return colour;
  }

  static String css(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }

  /** Dark enough for text. */
  static int darker(int colour) {
    return colour - (colour >> 2 & 0x3F3F3F);
  }
}
