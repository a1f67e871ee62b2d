package io.github.octagonhull.compatibility.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.compatibility.Release;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.io.WKBReader;

@Tag("spark")
class ReleasedSparkBufferTest {
  @ParameterizedTest
  @EnumSource
  void aStreamGoesOnFromTheReleasedCheckpoint(Release release, @TempDir Path checkpoint)
      throws Exception {
    release.copy("spark-checkpoint", checkpoint);

    List<String> hulls = new ArrayList<>();
    List<String> onSphere = new ArrayList<>();
    for (Row row : StreamingHulls.afterNextBatch(release, checkpoint.toString())) {
      byte[] ofPoints = row.getAs(1);
      assertThat(row.<byte[]>getAs(2)).isEqualTo(ofPoints);
      hulls.add(
          row.getString(0) + ": " + (ofPoints == null ? null : new WKBReader().read(ofPoints)));
      if (row.length() > 3 && ofPoints != null) {
        Row sphere = row.getStruct(3);
        onSphere.add(
            String.format(
                Locale.ROOT,
                "%s: %s, %.0f km2, %.0f km",
                row.get(0),
                sphere.get(1),
                sphere.get(2),
                sphere.get(3)));
      }
    }

    assertThat(hulls)
        .containsExactlyInAnyOrder(
            "polygon: POLYGON ((2 -3, 0 0, 2 3, 4 0, 2 -3))",
            "line: LINESTRING (1 1, 5 5)",
            "point: POINT (-7.5 0.1)",
            "empty: null");
    if (release != Release.V0_1) {
      // The measures are PROJ's. Three points in line on a map are not in line on the globe.
      assertThat(onSphere)
          .containsExactlyInAnyOrder(
              "polygon: polygon, 147759 km2, 1598 km",
              "line: polygon, 90 km2, 1254 km",
              "point: point, 0 km2, 0 km");
    }
  }
}
