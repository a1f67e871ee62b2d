package io.github.octagonhull.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 999, 1000, -999, -100_000, 1_234_567, Long.MIN_VALUE})
  void countsHaveThousandsSeparators(long count) {
    assertThat(Words.count(count)).isEqualTo(String.format(Locale.ROOT, "%,d", count));
  }
}
