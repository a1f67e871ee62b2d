package io.github.octagonhull.bench.spark;

import static io.github.octagonhull.bench.harness.Figures.count;
import static io.github.octagonhull.bench.harness.Figures.decimals;
import static io.github.octagonhull.bench.harness.Figures.times;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.rand;

import io.github.octagonhull.bench.harness.LiveHeap;
import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.harness.Race;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeoutException;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Runs every contender on the same Parquet files, and checks that they find the same hulls. */
public final class SparkDriver extends SparkListener {
  private static final int GROUPS = 1000;
  private static final int FILES = 4;
  private static final int CORES = 2;
  private static final int DEFAULT_THRESHOLD = 128;
  private static final int RAISED_THRESHOLD = 100_000;

  private final SparkSession spark;
  private final Set<String> executors = new TreeSet<>();
  private final Set<Map<Integer, ByteBuffer>> answers = new HashSet<>();
  private final Map<AggregateContender, Long> bytesOfLastRun = new HashMap<>();
  private long shuffledBytes;

  private SparkDriver(SparkSession spark) {
    this.spark = spark;
    spark.sparkContext().addSparkListener(this);
  }

  /** Arguments: master, points, rounds, scratch folder. */
  public static void main(String[] args) {
    try (SparkSession spark =
        SparkSession.builder()
            .master(args[0])
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.executor.memory", "2g")
            .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
            .config("spark.sql.warehouse.dir", Path.of(args[3], "warehouse").toString())
            .getOrCreate()) {
      new SparkDriver(spark).report(Long.parseLong(args[1]), Integer.parseInt(args[2]), args[3]);
    }
  }

  private void report(long count, int rounds, String scratch) {
    List<AggregateContender> contenders =
        List.of(
            AggregateContender.reading(),
            AggregateContender.collectList(DEFAULT_THRESHOLD),
            AggregateContender.octagonHull(DEFAULT_THRESHOLD),
            AggregateContender.collectList(RAISED_THRESHOLD),
            AggregateContender.octagonHull(RAISED_THRESHOLD));
    String warmUp = writePoints(count / 20, Path.of(scratch, "warm-up"));
    contenders.forEach(contender -> run(contender, warmUp));
    answers.clear();

    String points = writePoints(count, Path.of(scratch, "points"));
    Race<AggregateContender> race =
        Race.run(contenders, 0, rounds, contender -> run(contender, points));
    printMeasured(
        count(count) + " points in " + count(GROUPS) + " groups", contenders, race, points);
    if (answers.size() != 1) {
      throw new IllegalStateException("the contenders found different hulls");
    }
    System.out.println("\nAll found the same hulls. Executors: " + executors);
    printEstimate(contenders, race, count);
  }

  private void printMeasured(
      String title,
      List<AggregateContender> contenders,
      Race<AggregateContender> race,
      String points) {
    // Ratios are against collect_list at whichever threshold suits it better.
    AggregateContender baseline =
        contenders.stream()
            .filter(AggregateContender::isCollectList)
            .min(Comparator.comparingDouble(race::best))
            .orElseThrow();
    double baselineBytes = bytesOfLastRun.get(baseline);
    MarkdownTable table =
        MarkdownTable.print(
            title,
            "Aggregate",
            "Threshold",
            "Seconds",
            "Speed-up",
            "MB shuffled",
            "Fewer bytes",
            "Peak MB live");
    for (AggregateContender contender : contenders) {
      double nanos = race.best(contender);
      long bytes = bytesOfLastRun.get(contender);
      table.row(
          contender.name(),
          count(contender.threshold()),
          decimals(1, nanos / 1e9),
          times(race.best(baseline) / nanos),
          decimals(2, bytes / 1e6),
          times(baselineBytes / bytes),
          spark.sparkContext().isLocal()
              ? count(LiveHeap.peakMegabytes(() -> run(contender, points), nanos))
              : "-");
    }
  }

  /** More tasks of the same size, so time and shuffle both grow with the points. */
  private void printEstimate(
      List<AggregateContender> contenders, Race<AggregateContender> race, long count) {
    double scale = 1e11 / count;
    MarkdownTable table =
        MarkdownTable.print(
            "An estimate for 10^11 points: the figures above, times " + count(scale),
            "Aggregate",
            "Threshold",
            "Core hours",
            "GB shuffled");
    for (AggregateContender contender : contenders) {
      table.row(
          contender.name(),
          count(contender.threshold()),
          decimals(1, race.best(contender) / 1e9 * CORES * scale / 3600),
          decimals(1, bytesOfLastRun.get(contender) * scale / 1e9));
    }
  }

  /** Each group fills a unit square of its own, and every file holds rows of every group. */
  private String writePoints(long count, Path folder) {
    spark
        .range(0, count, 1, FILES)
        .select(rand(1).multiply(GROUPS).cast("int").as("g"))
        .select(col("g"), rand(200).plus(col("g")).as("x"), rand(300).as("y"))
        .write()
        .parquet(folder.toString());
    return folder.toString();
  }

  /** Returns the nanoseconds taken, and notes the hulls and the bytes shuffled. */
  private double run(AggregateContender contender, String points) {
    spark
        .conf()
        .set("spark.sql.objectHashAggregate.sortBased.fallbackThreshold", contender.threshold());
    long shuffledBefore = shuffledSoFar();
    long start = System.nanoTime();
    List<Row> rows =
        spark.read().parquet(points).groupBy("g").agg(contender.aggregate()).collectAsList();
    double nanos = System.nanoTime() - start;
    if (contender.givesHulls()) {
      Map<Integer, ByteBuffer> hulls = new HashMap<>();
      rows.forEach(row -> hulls.put(row.getInt(0), ByteBuffer.wrap(row.getAs(1))));
      answers.add(hulls);
    }
    bytesOfLastRun.put(contender, shuffledSoFar() - shuffledBefore);
    return nanos;
  }

  private long shuffledSoFar() {
    try {
      spark.sparkContext().listenerBus().waitUntilEmpty();
    } catch (TimeoutException e) {
      throw new IllegalStateException(e);
    }
    synchronized (this) {
      return shuffledBytes;
    }
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd task) {
    TaskMetrics metrics = task.taskMetrics();
    if (metrics != null) {
      shuffledBytes += metrics.shuffleWriteMetrics().bytesWritten();
    }
    executors.add(task.taskInfo().executorId());
  }
}
