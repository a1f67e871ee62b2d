package io.github.octagonhull.compatibility.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.compatibility.Fixtures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.WKBReader;

@Tag("spark")
class ReleasedSparkBufferTest {
  @Test
  void aStreamGoesOnFromTheReleasedCheckpoint(@TempDir Path checkpoint) throws Exception {
    Fixtures.copy("spark-checkpoint", checkpoint);

    List<String> hulls = new ArrayList<>();
    for (Row row : StreamingHulls.afterNextBatch(checkpoint.toString())) {
      byte[] ofPoints = row.getAs(1);
      assertThat(row.<byte[]>getAs(2)).isEqualTo(ofPoints);
      hulls.add(
          row.getString(0) + ": " + (ofPoints == null ? null : new WKBReader().read(ofPoints)));
    }

    assertThat(hulls)
        .containsExactlyInAnyOrder(
            "polygon: POLYGON ((2 -3, 0 0, 2 3, 4 0, 2 -3))",
            "line: LINESTRING (1 1, 5 5)",
            "point: POINT (-7.5 0.1)",
            "empty: null");
  }
}
