package io.github.octagonhull.layer;

import static io.github.octagonhull.layer.Layers.row;
import static io.github.octagonhull.layer.Layers.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeySortTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"ab", "0123456789", "a\0\u00fe\u00ff\u0100\u4e2d", "a\ud83d\ude00\uff21", "x"})
  void manyTextKeysSortAsStringsDo(String letters) {
    Random random = new Random(letters.length());
    GroupedHulls hulls = new GroupedHulls(HullOptions.defaults());
    Set<String> expected = new TreeSet<>();
    for (int i = 0; i < 5000; i++) {
      StringBuilder name = new StringBuilder(random.nextBoolean() ? "Panthera " : "Pan");
      for (int length = random.nextInt(letters.length() == 1 ? 1500 : 30); length > 0; length--) {
        name.append(letters.charAt(random.nextInt(letters.length())));
      }
      expected.add(name.toString());
      hulls.group(List.of(name.toString())).add(1, 2);
    }
    assertThat(rows(hulls).stream().map(row -> row.key().get(0)).toList())
        .isEqualTo(List.copyOf(expected));
  }
}
