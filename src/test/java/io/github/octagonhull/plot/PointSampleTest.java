package io.github.octagonhull.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.plot.PointSample.Dot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointSampleTest {
  private static final int BATCH = 1000;

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 1200, 40_000})
  void theOrderTheThreadsAndTheGroupsNumbersMakeNoDifference(int groups) {
    Random random = new Random(groups);
    List<Dot> points = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      points.add(new Dot(random.nextInt(300), random.nextInt(300), i % groups));
    }
    Set<Dot> inOrder = shown(sample(points, false), groups, group -> group);
    Collections.shuffle(points, random);
    IntUnaryOperator reversed = group -> groups - 1 - group;
    points.replaceAll(dot -> new Dot(dot.x(), dot.y(), reversed.applyAsInt(dot.group())));
    assertThat(shown(sample(points, true), groups, reversed).equals(inOrder)).isTrue();
  }

  @Test
  void aGridIsSampledEvenlyAndARareGroupShowsAllItsPoints() {
    List<Dot> points = new ArrayList<>();
    IntStream.range(0, 200_000)
        .forEach(i -> points.add(new Dot(i % 200, Math.floorDiv(i, 200), 0)));
    List<Dot> rare = IntStream.range(0, 3000).mapToObj(i -> new Dot(i % 3, 5, 1 + i / 3)).toList();
    points.addAll(rare);
    Set<Dot> shown = shown(sample(points, false), 1001, group -> group);
    assertThat(shown.containsAll(rare)).isTrue();
    shown.removeIf(dot -> dot.group() > 0);
    assertThat(shown.size()).isBetween(12_000, 20_100);
    assertThat(
            shown.stream().filter(dot -> dot.x() < 100 && dot.y() < 500).count()
                * 100
                / shown.size())
        .isBetween(23L, 26L);
  }

  @Test
  void tenMillionGroupsLeaveOnlyTheEvenSample() {
    List<Dot> points = IntStream.range(0, 100_000).mapToObj(i -> new Dot(i, 0, 100 * i)).toList();
    PointSample sample = sample(points, false);
    assertThat(sample.seen()).isEqualTo(100_000);
    assertThat(sample.overall().size()).isBetween(14_000, 20_000);
    assertThat(points.stream().flatMap(dot -> sample.besides(dot.group()).stream())).isEmpty();
  }

  private static PointSample sample(List<Dot> points, boolean onThreads) {
    PointSample sample = new PointSample();
    IntStream batches = IntStream.range(0, points.size() / BATCH);
    (onThreads ? batches.parallel() : batches)
        .mapToObj(i -> points.subList(i * BATCH, (i + 1) * BATCH))
        .forEach(
            batch ->
                sample.add(
                    batch.stream().mapToDouble(Dot::x).toArray(),
                    batch.stream().mapToDouble(Dot::y).toArray(),
                    batch.stream().mapToInt(Dot::group).toArray(),
                    BATCH,
                    new int[BATCH]));
    return sample;
  }

  private static Set<Dot> shown(PointSample sample, int groups, IntUnaryOperator renumbered) {
    List<Dot> dots = sample.overall();
    IntStream.range(0, groups).forEach(group -> dots.addAll(sample.besides(group)));
    dots.replaceAll(dot -> new Dot(dot.x(), dot.y(), renumbered.applyAsInt(dot.group())));
    return new HashSet<>(dots);
  }
}
