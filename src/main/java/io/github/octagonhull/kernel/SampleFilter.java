package io.github.octagonhull.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Drops most inner points in one pass over the input. Any polygon made of input points is a valid
 * filter, so the hull of a small sample stands in for the paper's first pass, and grows as points
 * outside it turn up.
 */
public final class SampleFilter {
  /** Below this, the octagon alone is faster than building a table. */
  public static final int MIN_POINTS = 2000;

  /** A thread takes about as long to start as this many points take to filter. */
  static final int MIN_POINTS_PER_THREAD = 1 << 17;

  /** Points screened between two chances to refine; their misses fit the first-level cache. */
  private static final int MIN_BLOCK = 4096;

  /**
   * Memory streams in only once a loop has run a while: at this length a pass is a fifth quicker.
   */
  private static final int MAX_BLOCK = 60_000;

  /** 8 KB of table. A finer one misses less, but the passing points push it out of the cache. */
  private static final int MAX_SLABS = 512;

  /** Below this, fitting an {@link InnerShape} costs more than it saves. */
  static final int MIN_POINTS_FOR_SHAPE = 1 << 17;

  /** For fewer points, the probes cost more than a stretched table can. */
  private static final int MIN_POINTS_TO_PROBE = 1 << 14;

  /** The most survivors between two refinements; they stay in the second-level cache. */
  private static final int MAX_BATCH = 1 << 14;

  private final PointSource source;
  private final int sampleSize;
  private final RowScreen rows;
  private final PointList sample;
  private final PointList samplePolygon;
  private final int slabCount;

  private SampleFilter(PointSource source, RowScreen rows) {
    this.rows = rows;
    this.source = source;
    int root = (int) Math.sqrt(source.size());
    sampleSize = Math.min(2 * root, 1 << 13);
    slabCount = Math.min(root, MAX_SLABS);
    sample = sample();
    samplePolygon = sample.hull();
  }

  /**
   * The points that may be vertices, in input order, with their indices as ids.
   *
   * @param source at least {@link #MIN_POINTS} points
   * @throws IllegalArgumentException naming the first point that is not finite
   */
  public static PointList survivors(PointSource source, int threads) {
    return survivors(source, threads, BlockScreen.QUICKEST);
  }

  static PointList survivors(PointSource source, int threads, RowScreen rows) {
    SampleFilter filter = new SampleFilter(source, rows);
    int parts = Math.min(threads, source.size() / MIN_POINTS_PER_THREAD);
    return parts > 1 ? filter.screenInParallel(parts) : filter.screen(0, source.size());
  }

  private PointList sample() {
    PointList sample = new PointList(sampleSize);
    for (int i = 0; i < sampleSize; i++) {
      int index = pick(i, source.size() / sampleSize);
      double x = source.x(index);
      double y = source.y(index);
      if (Double.isFinite(x) && Double.isFinite(y)) {
        sample.add(x, y, index);
      }
    }
    if (sample.size == 0) {
      return source.toList(); // Throws, naming the first of the points that are not finite.
    }
    return sample;
  }

  /** An index in one of many equal stretches, at an irregular offset that no period fits. */
  private static int pick(int stretch, int length) {
    long goldenFraction = Integer.toUnsignedLong(stretch * 0x9E3779B9);
    return stretch * length + (int) ((goldenFraction * length) >>> 32);
  }

  private PointList screen(int from, int to) {
    Candidates survivors = new Candidates(sampleSize);
    BlockScreen vectors =
        source.copiesQuickly() && to - from >= MIN_POINTS_FOR_SHAPE ? new BlockScreen(rows) : null;
    int[] misses =
        new int[vectors == null ? Math.min(blockAfter(to - from), to - from) : BlockScreen.BLOCK];
    PointFilter filter = new PointFilter(slabsOf(samplePolygon, from, to), survivors);
    InnerShape shape = vectors == null ? null : InnerShape.fitting(samplePolygon, sample);
    int batch = slabCount;
    long refineAt = batch;
    for (int start = from, end; start < to; start = end) {
      int block = vectors == null ? blockAfter(start - from) : BlockScreen.BLOCK;
      end = start + Math.min(block, to - start);
      int count =
          vectors == null || shape == null
              ? source.screen(filter, start, end, misses)
              : vectors.screen(source, shape, filter, start, end, misses);
      source.append(misses, count, survivors);
      // Near the end of the input, a better filter would no longer repay its cost.
      if (survivors.offered() >= refineAt && survivors.size < (to - end) / 8) {
        survivors.reduce(end - from);
        PointList polygon = withSample(survivors);
        filter = new PointFilter(slabsOf(polygon, end, to), survivors);
        shape = vectors == null ? null : InnerShape.fitting(polygon, sample);
        batch = Math.min(batch + batch / 2, MAX_BATCH);
        refineAt = 7L * survivors.size + batch;
        if (survivors.size > 2L * batch && survivors.size > (end - from) / 2) {
          survivors.reserve(to - end); // Most points are vertices: spare the repeated growing.
        }
      }
    }
    return survivors;
  }

  /** Blocks grow, since the filter changes most at the start. */
  private static int blockAfter(int screened) {
    return Math.max(MIN_BLOCK, Math.min(screened / 8, MAX_BLOCK));
  }

  /** The sample stays out of the survivors, where it would come before equal, earlier points. */
  private PointList withSample(PointList hull) {
    PointList points = new PointList(hull.size + samplePolygon.size);
    points.addAll(hull);
    points.addAll(samplePolygon);
    return points.hull();
  }

  /**
   * The points to come are probed afresh each time, so a misleading sample does no lasting harm.
   */
  private @Nullable SlabTable slabsOf(PointList polygon, int from, int to) {
    int stretch = (to - from) / BulkWindow.PROBES;
    BulkWindow window =
        to - from < MIN_POINTS_TO_PROBE
            ? null
            : BulkWindow.of(
                BulkWindow.PROBES,
                i -> source.x(from + pick(i, stretch)),
                i -> source.y(from + pick(i, stretch)));
    return SlabTable.within(polygon, window, slabCount);
  }

  private PointList screenInParallel(int parts) {
    List<CompletableFuture<PointList>> results = new ArrayList<>();
    for (int part = parts - 1; part >= 0; part--) {
      int from = (int) ((long) source.size() * part / parts);
      int to = (int) ((long) source.size() * (part + 1) / parts);
      // The first part starts last, on the caller's thread.
      results.add(
          0,
          CompletableFuture.supplyAsync(
              () -> screen(from, to), part == 0 ? Runnable::run : SampleFilter::startThread));
    }
    try {
      CompletableFuture.allOf(results.toArray(new CompletableFuture<?>[0]))
          .exceptionally(reportedInInputOrderBelow -> null)
          .join();
      PointList survivors = results.get(0).join();
      results.subList(1, parts).forEach(result -> survivors.addAll(result.join()));
      return survivors;
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static void startThread(Runnable task) {
    new Thread(task, "octagon-hull").start();
  }
}
