package io.github.octagonhull.bench.spark;

import static io.github.octagonhull.bench.harness.Figures.count;
import static io.github.octagonhull.bench.harness.Figures.decimals;
import static io.github.octagonhull.bench.harness.Figures.times;
import static io.github.octagonhull.bench.spark.AggregateContender.DEFAULT_THRESHOLD;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.rand;

import io.github.octagonhull.bench.harness.LiveHeap;
import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.harness.Race;
import io.github.octagonhull.bench.spark.AggregateContender.Answer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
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
  private static final int POINTS_OF_A_SMALL_GROUP = 20;
  private static final int FILES = 4;
  private static final int CORES = 2;
  private static final int RAISED_THRESHOLD = 100_000;

  private final SparkSession spark;
  private final Set<String> executors = new TreeSet<>();
  private final Map<Answer, Row> answers = new EnumMap<>(Answer.class);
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
            AggregateContender.collectList(),
            AggregateContender.octagonHull(DEFAULT_THRESHOLD),
            AggregateContender.octagonHull(RAISED_THRESHOLD),
            AggregateContender.hullsByGroup(),
            AggregateContender.sphereByGroup());
    String warmUp = writePoints(count / 20, GROUPS, Path.of(scratch, "warm-up"));
    for (AggregateContender contender : contenders) {
      run(contender, warmUp);
      // Not compared: a group may have just two points here, which JTS leaves in any order.
      answers.clear();
    }

    String points = writePoints(count, GROUPS, Path.of(scratch, "points"));
    Race<AggregateContender> race =
        Race.run(contenders, 0, rounds, contender -> run(contender, points));
    printMeasured(title(count, GROUPS), contenders, race, points);
    printEstimate(contenders, race, count);
    printSmallGroups(count, scratch);
    System.out.println("\nAll found the same hulls. Executors: " + executors);
  }

  private static String title(long count, long groups) {
    return count(count) + " points in " + count(groups) + " groups";
  }

  /** Far more groups than a task's map holds, with their rows scattered: the call's worst case. */
  private void printSmallGroups(long count, String scratch) {
    long groups = count / POINTS_OF_A_SMALL_GROUP;
    String points = writePoints(count, groups, Path.of(scratch, "small-groups"));
    MarkdownTable table =
        MarkdownTable.print(title(count, groups) + ", one round", "Query", "Seconds", "Hulls");
    for (AggregateContender contender :
        List.of(
            AggregateContender.hullsByGroup(), AggregateContender.octagonHull(DEFAULT_THRESHOLD))) {
      double nanos = run(contender, points);
      table.row(
          contender.name(),
          decimals(1, nanos / 1e9),
          count(answers.get(contender.answer()).getLong(0)));
    }
  }

  private void printMeasured(
      String title,
      List<AggregateContender> contenders,
      Race<AggregateContender> race,
      String points) {
    AggregateContender baseline =
        contenders.stream().filter(AggregateContender::isCollectList).findAny().orElseThrow();
    double baselineBytes = bytesOfLastRun.get(baseline);
    MarkdownTable table =
        MarkdownTable.print(
            title,
            "Query",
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
            "Query",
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

  /** Each group fills a square of one degree, and its rows are scattered over all files. */
  private String writePoints(long count, long groups, Path folder) {
    answers.clear();
    spark
        .range(0, count, 1, FILES)
        .select(rand(1).multiply(groups).cast("int").as("g"))
        .select(
            col("g"),
            rand(200).plus(expr("g % 100")).as("x"),
            rand(300).plus(expr("g DIV 100 % 50")).as("y"))
        .write()
        .parquet(folder.toString());
    return folder.toString();
  }

  /** Returns the nanoseconds taken, checks the hulls, and notes the bytes shuffled. */
  private double run(AggregateContender contender, String points) {
    spark
        .conf()
        .set("spark.sql.objectHashAggregate.sortBased.fallbackThreshold", contender.threshold());
    long shuffledBefore = shuffledSoFar();
    long start = System.nanoTime();
    Row digest =
        contender
            .query()
            .apply(spark.read().parquet(points))
            .selectExpr("count(*)", "bit_xor(xxhash64(*))")
            .head();
    double nanos = System.nanoTime() - start;
    if (!answers.computeIfAbsent(contender.answer(), first -> digest).equals(digest)) {
      throw new IllegalStateException(contender.name() + " found other hulls");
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
