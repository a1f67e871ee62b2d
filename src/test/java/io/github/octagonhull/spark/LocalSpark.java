package io.github.octagonhull.spark;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A quiet Spark inside this JVM, bound to loopback. */
final class LocalSpark {
  private LocalSpark() {}

  /** Two threads, and a task may fail once. */
  static SparkSession.Builder builder(Path scratch) {
    Configurator.setRootLevel(Level.OFF);
    return SparkSession.builder()
        .master("local[2,2]")
        .config("spark.log.level", "OFF")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        // Or Spark would fall back, in silence, to interpreting what it fails to compile.
        .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY")
        .config("spark.sql.codegen.fallback", false)
        .config("spark.sql.shuffle.partitions", 3)
        .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toString());
  }

  static List<String> texts(Dataset<Row> table) {
    return table.collectAsList().stream().map(LocalSpark::text).toList();
  }

  /** A flat row, with its bytes in hex. */
  static String text(Row row) {
    return IntStream.range(0, row.length())
        .mapToObj(row::get)
        .map(cell -> cell instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : cell)
        .toList()
        .toString();
  }
}
