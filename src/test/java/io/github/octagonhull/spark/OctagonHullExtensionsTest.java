package io.github.octagonhull.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("spark")
class OctagonHullExtensionsTest {
  private static final String POINT_1_2 = "0101000000000000000000F03F0000000000000040";

  @Test
  void theSettingAloneGivesEverySessionBothAggregates(@TempDir Path scratch) {
    try (SparkSession spark =
        LocalSpark.builder(scratch)
            .config("spark.sql.extensions", "io.github.octagonhull.spark.OctagonHullExtensions")
            .getOrCreate()) {
      for (SparkSession session : List.of(spark, spark.newSession())) {
        String query = "SELECT hex(octagon_hull_wkb(p)) FROM (SELECT octagon_hull(1, 2) AS p)";
        assertThat(session.sql(query).head().getString(0)).isEqualTo(POINT_1_2);
      }
    }
  }
}
