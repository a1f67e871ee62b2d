package io.github.octagonhull.bench.spark;

import static io.github.octagonhull.bench.harness.Figures.count;
import static io.github.octagonhull.bench.harness.Figures.decimals;
import static io.github.octagonhull.bench.harness.Figures.times;
import static io.github.octagonhull.bench.spark.AggregateContender.DEFAULT_THRESHOLD;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.rand;

import io.github.octagonhull.bench.harness.MarkdownTable;
import io.github.octagonhull.bench.harness.Race;
import io.github.octagonhull.bench.spark.AggregateContender.Answer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.executor.TaskMetrics;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Runs every contender on the same Parquet files, and checks that they find the same hulls. */
public final class SparkDriver extends SparkListener {
  private static final int GROUPS = 1000;
  private static final int FILES = 4;
  private static final int RAISED_THRESHOLD = 100_000;

  private final SparkSession spark;
  private final Map<Answer, Row> answers = new EnumMap<>(Answer.class);
  private final Map<AggregateContender, Long> bytesOfLastRun = new HashMap<>();
  private long shuffledBytes;

  private SparkDriver(SparkSession spark) {
    this.spark = spark;
    spark.sparkContext().addSparkListener(this);
  }

  /** Arguments: points, rounds, scratch folder. */
  public static void main(String[] args) {
    Configurator.setRootLevel(Level.OFF);
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.log.level", "OFF")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.warehouse.dir", Path.of(args[2], "warehouse").toString())
            .getOrCreate()) {
      new SparkDriver(spark).report(Long.parseLong(args[0]), Integer.parseInt(args[1]), args[2]);
    }
  }

  private void report(long count, int rounds, String scratch) {
    AggregateContender baseline = AggregateContender.collectList();
    List<AggregateContender> contenders =
        List.of(
            AggregateContender.reading(),
            baseline,
            AggregateContender.octagonHull(DEFAULT_THRESHOLD),
            AggregateContender.octagonHull(RAISED_THRESHOLD),
            AggregateContender.hullsByGroup(),
            AggregateContender.sphereByGroup());
    String warmUp = writePoints(count / 20, Path.of(scratch, "warm-up"));
    for (AggregateContender contender : contenders) {
      run(contender, warmUp);
      // Not compared: a group may have just two points here, which JTS leaves in any order.
      answers.clear();
    }

    String points = writePoints(count, Path.of(scratch, "points"));
    Race<AggregateContender> race =
        Race.run(contenders, 0, rounds, contender -> run(contender, points));
    String title = count(count) + " points in " + count(GROUPS) + " groups";
    MarkdownTable table = MarkdownTable.print(title, "Query", "Seconds", "Speed-up", "MB shuffled");
    for (AggregateContender contender : contenders) {
      double nanos = race.best(contender);
      table.row(
          contender.name(),
          decimals(1, nanos / 1e9),
          times(race.best(baseline) / nanos),
          decimals(2, bytesOfLastRun.get(contender) / 1e6));
    }
  }

  /** Each group fills a square of one degree, and its rows are scattered over all files. */
  private String writePoints(long count, Path folder) {
    answers.clear();
    spark
        .range(0, count, 1, FILES)
        .select(rand(1).multiply(GROUPS).cast("int").as("g"))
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
  }
}
