package io.github.octagonhull.bench.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.rand;

import io.github.octagonhull.bench.memory.LiveHeap;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Runs every contender on the same Parquet files, and checks that they find the same hulls. */
public final class Driver extends SparkListener {
  private static final int GROUPS = 1000;
  private static final int FILES = 4;
  private static final int CORES = 2;
  private static final int DEFAULT_THRESHOLD = 128;
  private static final int RAISED_THRESHOLD = 100_000;

  private final SparkSession spark;
  private final Set<String> executors = new TreeSet<>();
  private final Set<Map<Integer, ByteBuffer>> answers = new HashSet<>();
  private long shuffledBytes;

  private record Run(double seconds, long shuffledBytes) {}

  private Driver(SparkSession spark) {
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
      new Driver(spark).report(Long.parseLong(args[1]), Integer.parseInt(args[2]), args[3]);
    }
  }

  private void report(long count, int rounds, String scratch) {
    List<Contender> contenders =
        List.of(
            Contender.reading(),
            Contender.collectList(DEFAULT_THRESHOLD),
            Contender.octagonHull(DEFAULT_THRESHOLD),
            Contender.collectList(RAISED_THRESHOLD),
            Contender.octagonHull(RAISED_THRESHOLD));
    String warmUp = writePoints(count / 20, Path.of(scratch, "warm-up"));
    contenders.forEach(contender -> run(contender, warmUp));
    answers.clear();

    String points = writePoints(count, Path.of(scratch, "points"));
    System.out.printf(Locale.ROOT, "%,d points in %,d groups%n%n", count, GROUPS);
    List<Run> best = bestRuns(contenders, points, rounds);
    System.out.println(
        "| Aggregate | Threshold | Seconds | Speed-up | MB shuffled | Fewer bytes | Peak MB live |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    // Ratios are against collect_list at whichever threshold suits it better.
    Run baseline =
        IntStream.range(0, best.size())
            .filter(i -> contenders.get(i).isCollectList())
            .mapToObj(best::get)
            .min(Comparator.comparingDouble(Run::seconds))
            .orElseThrow();
    for (int i = 0; i < best.size(); i++) {
      printRow(contenders.get(i), best.get(i), baseline, points);
    }
    if (answers.size() != 1) {
      throw new IllegalStateException("the contenders found different hulls");
    }
    System.out.println("\nAll found the same hulls. Executors: " + executors);
    printEstimate(contenders, best, count);
  }

  /** The contenders take turns, so that a slow spell of the machine does not fall on one. */
  private List<Run> bestRuns(List<Contender> contenders, String points, int rounds) {
    Run[] best = new Run[contenders.size()];
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < best.length; i++) {
        Run next = run(contenders.get(i), points);
        best[i] = round == 0 || next.seconds < best[i].seconds ? next : best[i];
      }
    }
    return List.of(best);
  }

  private void printRow(Contender contender, Run best, Run baseline, String points) {
    String peak = "-";
    if (spark.sparkContext().isLocal()) {
      double megabytes = LiveHeap.peakMegabytes(() -> run(contender, points), best.seconds);
      peak = String.format(Locale.ROOT, "%,.0f", megabytes);
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %.1f | %.1f× | %.2f | %,.0f× | %s |%n",
        contender.name(),
        contender.threshold(),
        best.seconds,
        baseline.seconds / best.seconds,
        best.shuffledBytes / 1e6,
        (double) baseline.shuffledBytes / best.shuffledBytes,
        peak);
  }

  /** More tasks of the same size, so time and shuffle both grow with the points. */
  private static void printEstimate(List<Contender> contenders, List<Run> best, long count) {
    double scale = 1e11 / count;
    System.out.printf(
        Locale.ROOT, "%nAn estimate for 10^11 points: the figures above, times %,.0f%n%n", scale);
    System.out.println("| Aggregate | Threshold | Core hours | GB shuffled |");
    System.out.println("|---|--:|--:|--:|");
    for (int i = 0; i < best.size(); i++) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %,.1f | %,.1f |%n",
          contenders.get(i).name(),
          contenders.get(i).threshold(),
          best.get(i).seconds * CORES * scale / 3600,
          best.get(i).shuffledBytes * scale / 1e9);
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

  private Run run(Contender contender, String points) {
    spark
        .conf()
        .set("spark.sql.objectHashAggregate.sortBased.fallbackThreshold", contender.threshold());
    long shuffledBefore = shuffledSoFar();
    long start = System.nanoTime();
    List<Row> rows =
        spark.read().parquet(points).groupBy("g").agg(contender.aggregate()).collectAsList();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (contender.givesHulls()) {
      Map<Integer, ByteBuffer> hulls = new HashMap<>();
      rows.forEach(row -> hulls.put(row.getInt(0), ByteBuffer.wrap(row.getAs(1))));
      answers.add(hulls);
    }
    return new Run(seconds, shuffledSoFar() - shuffledBefore);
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
