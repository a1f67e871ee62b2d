package io.github.octagonhull.io.shapefile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Spells a finite double as {@code Double.toString} does from Java 19 on: the nearest of the
 * shortest decimals that read back as it. Java 17's is slower and at times longer, and the plugin
 * may not need a library.
 */
final class ShortestDecimal {
  private static final long HIDDEN_BIT = 1L << 52;

  /** The powers of five that a long holds, which reach down to doubles of about 1e-10. */
  private static final long[] FIVES = new long[28];

  static {
    FIVES[0] = 1;
    for (int i = 1; i < FIVES.length; i++) {
      FIVES[i] = 5 * FIVES[i - 1];
    }
  }

  private ShortestDecimal() {}

  static String of(double value) {
    if (value == 0) {
      return Double.toString(value);
    }
    return value < 0 ? "-" + ofPositive(-value) : ofPositive(value);
  }

  private static String ofPositive(double value) {
    int exponent = Math.getExponent(value);
    // Ten to this power gives the value 18 or 19 digits; 78,913 / 2^18 is log10(2).
    int scale = 17 - ((exponent * 78_913) >> 18);
    if (exponent >= 52 || scale >= FIVES.length) {
      return byTrial(value);
    }
    // In quarters of the last place. Below 2^52, no short decimal lies midway between two doubles.
    long quarters = 4 * ((Double.doubleToRawLongBits(value) & (HIDDEN_BIT - 1)) | HIDDEN_BIT);
    int shift = 54 - exponent - scale;
    long below = scaled(quarters - (quarters == 4 * HIDDEN_BIT ? 1 : 2), scale, shift);
    long highest = scaled(quarters + 2, scale, shift);
    long unit = 1;
    int dropped = 0;
    for (; highest / 10 > below / 10; dropped++) {
      highest /= 10;
      below /= 10;
      unit *= 10;
    }
    long whole = scaled(quarters, scale, shift);
    long digits = whole / unit;
    long pastHalf = whole % unit - unit / 2;
    boolean hasFraction = Long.numberOfTrailingZeros(quarters) < shift;
    if (pastHalf > 0 || (pastHalf == 0 && (hasFraction || digits % 2 == 1))) {
      digits++;
    }
    return spell(Math.max(below + 1, Math.min(digits, highest)), dropped - scale);
  }

  /** The whole part of n × 5^scale / 2^shift. */
  private static long scaled(long n, int scale, int shift) {
    return (Math.multiplyHigh(n, FIVES[scale]) << (64 - shift)) | ((n * FIVES[scale]) >>> shift);
  }

  private static String byTrial(double value) {
    BigDecimal exact = new BigDecimal(value);
    // Rounding a normal double to 15 digits finds any shorter decimal too.
    for (int digits = value < Double.MIN_NORMAL ? 2 : 15; ; digits++) {
      // A power of two has more room above it than below.
      for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
        BigDecimal near = exact.round(new MathContext(digits, mode)).stripTrailingZeros();
        if (Double.parseDouble(near.toString()) == value) {
          return spell(near.unscaledValue().longValueExact(), -near.scale());
        }
      }
    }
  }

  /** Digits without a last zero, times a power of ten. */
  private static String spell(long digits, int power) {
    StringBuilder text = new StringBuilder(24).append(digits);
    int point = text.length() + power;
    if (point > 7 || point < -2) {
      text.insert(1, text.length() == 1 ? ".0" : ".").append('E').append(point - 1);
    } else if (point <= 0) {
      text.insert(0, "0.00", 0, 2 - point);
    } else if (power >= 0) {
      text.append("0".repeat(power)).append(".0");
    } else {
      text.insert(point, '.');
    }
    return text.toString();
  }
}
