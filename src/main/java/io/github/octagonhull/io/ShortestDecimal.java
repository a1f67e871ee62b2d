package io.github.octagonhull.io;

import io.github.octagonhull.message.Texts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Spells a finite double as the nearest of the shortest decimals that read back as it, straight
 * into bytes. Java 17's {@code Double.toString} is slower and at times longer, and the plugin may
 * not need a library.
 */
public final class ShortestDecimal {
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

  /** Whether a value is of the sizes that {@link #putPlain} takes. */
  public static boolean isOrdinary(double value) {
    return Math.abs(value) >= 1e-9 ? Math.abs(value) < HIDDEN_BIT : value == 0;
  }

  /** Puts any value as {@link Texts#exact} spells it, and tells whether that has a point. */
  public static boolean putExact(double value, Bytes out) {
    if (isOrdinary(value)) {
      return putPlain(value, out) > 0;
    }
    String text = Texts.exact(value);
    out.put(text);
    return text.indexOf('.') >= 0;
  }

  /** Puts an attribute's number as {@link Texts#of} spells it. */
  public static void putNumber(Number number, Bytes out) {
    if (number instanceof Double real) {
      putExact(real, out);
    } else if (number instanceof Long || number instanceof Integer) {
      out.putDigits(number.longValue());
    } else {
      out.put(Texts.of(number));
    }
  }

  /** Puts an ordinary value without an exponent, and tells how many decimal places it has. */
  public static int putPlain(double value, Bytes out) {
    if (Double.doubleToRawLongBits(value) < 0) {
      out.put('-');
    }
    double size = Math.abs(value);
    long whole = (long) size;
    out.putDigits(whole);
    if ((double) whole == size) {
      return 0;
    }
    out.put('.');
    // Most coordinates were typed with few places. No two decimals of 15 digits share a double.
    double scaled = Math.rint(size * 1e8);
    return size < 1e7 && scaled / 1e8 == size
        ? out.putEightPlaces((long) scaled - whole * 100_000_000)
        : putFraction(size, whole, out);
  }

  private static int putFraction(double value, long whole, Bytes out) {
    int exponent = Math.getExponent(value);
    // Ten to this power gives the value 18 or 19 digits; 78,913 / 2^18 is log10(2).
    int scale = 17 - ((exponent * 78_913) >> 18);
    // In quarters of the last place. Below 2^52, no short decimal lies midway between two doubles.
    long quarters = 4 * ((Double.doubleToRawLongBits(value) & (HIDDEN_BIT - 1)) | HIDDEN_BIT);
    int shift = 54 - exponent - scale;
    long below = scaled(quarters - (quarters == 4 * HIDDEN_BIT ? 1 : 2), scale, shift);
    long highest = scaled(quarters + 2, scale, shift);
    int dropped = 0;
    for (; highest / 10 > below / 10; dropped++) {
      highest /= 10;
      below /= 10;
    }
    long digits = highest;
    if (highest > below + 1) {
      digits = Math.max(below + 1, Math.min(nearest(quarters, scale, shift, dropped), highest));
    }
    int places = scale - dropped;
    out.putDigits(whole == 0 ? digits : digits - whole * Bytes.TENS[places], places);
    return places;
  }

  /** The value's digits without so many of the last, rounded half to even. */
  private static long nearest(long quarters, int scale, int shift, int dropped) {
    long all = scaled(quarters, scale, shift);
    long unit = Bytes.TENS[dropped];
    long digits = all / unit;
    long pastHalf = all - digits * unit - unit / 2;
    boolean hasFraction = Long.numberOfTrailingZeros(quarters) < shift;
    return pastHalf > 0 || (pastHalf == 0 && (hasFraction || digits % 2 == 1))
        ? digits + 1
        : digits;
  }

  /** The whole part of n × 5^scale / 2^shift. */
  private static long scaled(long n, int scale, int shift) {
    return (Math.multiplyHigh(n, FIVES[scale]) << (64 - shift)) | ((n * FIVES[scale]) >>> shift);
  }

  /** The decimal of any finite value, without last zeros. It is slow. */
  public static BigDecimal of(double value) {
    if (isOrdinary(value)) {
      Bytes text = new Bytes();
      putPlain(value, text);
      return new BigDecimal(text.toString()).stripTrailingZeros();
    }
    BigDecimal exact = new BigDecimal(value);
    // Rounding a normal double to 15 digits finds any shorter decimal too.
    for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 2 : 15; ; digits++) {
      // A power of two has more room above it than below.
      for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
        BigDecimal near = exact.round(new MathContext(digits, mode)).stripTrailingZeros();
        if (Double.parseDouble(near.toString()) == value) {
          return near;
        }
      }
    }
  }
}
