package io.github.octagonhull.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.github.octagonhull.message.Texts;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Against Jackson, whose algorithm is another: Schubfach. */
class ShortestDecimalTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void powersOfTwoAndTenAndTheirNeighbours() {
    for (int power = -1074; power <= 1023; power++) {
      checkAround(Math.scalb(1.0, power));
    }
    for (int power = -323; power <= 308; power++) {
      checkAround(Double.parseDouble("1e" + power));
    }
    check(-0.0);
    check(Double.MAX_VALUE);
  }

  @Test
  void measuresShortDecimalsAndTies() {
    for (int i = 0; i < 100_000; i++) {
      check(Math.scalb(random.nextDouble(-1, 1), random.nextInt(-36, 56)));
      checkAround(random.nextInt(1_000_000) / Math.pow(10, random.nextInt(12)));
      check(
          Math.scalb((double) (random.nextLong() >>> random.nextInt(11, 60)), -random.nextInt(24)));
    }
  }

  @Test
  void anyBits() {
    for (int i = 0; i < 3000; i++) {
      check(Double.longBitsToDouble(random.nextLong(0x7FF0_0000_0000_0000L)));
      check(i * Double.MIN_VALUE);
    }
  }

  private static void checkAround(double value) {
    check(Math.nextDown(value));
    check(value);
    check(Math.nextUp(value));
  }

  private static void check(double value) {
    assertThat(ShortestDecimal.of(value))
        .isEqualByComparingTo(new BigDecimal(NumberOutput.toString(value, true)));
    Bytes text = new Bytes();
    boolean hasPoint = ShortestDecimal.putExact(value, text);
    assertThat(text).hasToString(Texts.exact(value));
    assertThat(hasPoint).isEqualTo(text.toString().contains("."));
  }

  @Test
  void wholeNumbersOfEveryLength() {
    for (long power : Bytes.TENS) {
      for (long value : new long[] {power - 1, power, -power, Long.MAX_VALUE / power}) {
        Bytes text = new Bytes();
        ShortestDecimal.putNumber(value, text);
        assertThat(text).hasToString(Long.toString(value));
      }
    }
  }
}
