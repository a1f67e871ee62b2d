package io.github.octagonhull.bench.paper;

import static io.github.octagonhull.bench.paper.PaperFigures.figure;
import static io.github.octagonhull.bench.paper.PaperFigures.percent;
import static io.github.octagonhull.bench.paper.PaperFigures.power;

import com.sun.management.ThreadMXBean;
import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.algorithm.OnlineHull;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sections 4 and 5: the size of the temporary hull, and the memory that the buckets take. */
final class SpaceClaims {
  private static final int LARGEST = 1_000_000;
  private static final int[] SIZES = {10_000, 30_000, 100_000, 300_000, LARGEST};
  private static final int MEMORY_SAMPLES = 5;

  private SpaceClaims() {}

  static void report(PaperPage page, List<PointSet> groups, int samples) {
    ClaimTable excess = new ClaimTable();
    for (int size : new int[] {1_000, LARGEST}) {
      excess(
          excess,
          "Rectangles of " + figure(size),
          IntStream.range(0, size == LARGEST ? samples : 25 * samples)
              .mapToObj(sample -> PointModel.RECTANGLE.sample(size, sample)));
    }
    excess(excess, "Layers", groups.stream());
    page.fill("temporary hull", excess);

    ClaimTable memory = new ClaimTable();
    BiConsumer<double[], double[]> buckets = EngineContender.BUCKETS.engine()::indices;
    memory(memory, "buckets", buckets, PointModel.RECTANGLE, 0.5);
    memory(memory, "buckets", buckets, PointModel.DISC, 0.5);
    for (EngineContender contender : List.of(EngineContender.BUCKETS, EngineContender.ONLINE)) {
      String name = contender.label() + " in place";
      memory(memory, name, contender.engine()::hullInPlace, PointModel.DISC, 0);
    }
    page.fill("memory", memory);
  }

  private static void excess(ClaimTable claims, String subject, Stream<PointSet> sets) {
    int[] excess =
        sets.mapToInt(
                set ->
                    OnlineHull.largestTemporaryHull(set.x(), set.y())
                        - OctagonHull.indices(set.x(), set.y()).length)
            .toArray();
    double share =
        (double) Arrays.stream(excess).filter(extra -> extra > 2).count() / excess.length;
    int most = Arrays.stream(excess).max().orElse(0);
    claims.claim(
        subject + ": temporary hull",
        "never above h + 2",
        excess.length == 0
            ? "–"
            : "above it in %s of %s sets; up to h + %s"
                .formatted(percent(share), excess.length, most),
        Verdict.of(share, most <= 2));
  }

  private static void memory(
      ClaimTable claims,
      String name,
      BiConsumer<double[], double[]> hull,
      PointModel model,
      double paper) {
    GrowthCurve bytes =
        GrowthCurve.of(
            SIZES,
            size ->
                GrowthCurve.median(
                    IntStream.range(0, MEMORY_SAMPLES)
                        .mapToDouble(sample -> allocated(hull, model.sample(size, sample)))
                        .toArray()));
    double exponent = bytes.exponentFrom(0);
    claims.claim(
        model.title + ": memory of " + name,
        paper == 0 ? "O(1)" : "O(√N) on average",
        power(exponent) + "; " + figure(bytes.at(LARGEST)) + " bytes at 1 M",
        Verdict.atMost(exponent, paper));
  }

  /** At least 1, as zero has no logarithm to fit. */
  private static double allocated(BiConsumer<double[], double[]> hull, PointSet set) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    hull.accept(set.x(), set.y());
    return Math.max(1, threads.getCurrentThreadAllocatedBytes() - before);
  }
}
