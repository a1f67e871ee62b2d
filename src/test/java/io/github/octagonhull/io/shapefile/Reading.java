package io.github.octagonhull.io.shapefile;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.io.Batches;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKTWriter;

/** All that a shapefile holds, once the cursor and the stream of points are seen to agree on it. */
public record Reading(List<Field> fields, List<Feature> features, List<String> warnings) {
  public static Reading of(Path path) throws IOException {
    return of(path, ReadOptions.DEFAULTS);
  }

  static Reading of(Path path, ReadOptions options) throws IOException {
    List<String> warnings = new ArrayList<>();
    try (Shapefile file = Shapefile.open(path, options, warnings::add)) {
      Batches streamed = new Batches();
      streamed.readAll(file, 3, IntStream.range(0, file.fields().size()).toArray());
      List<Feature> features = new ArrayList<>();
      FeatureCursor cursor = file.features(new GeometryFactory());
      for (Feature feature = cursor.next(); feature != null; feature = cursor.next()) {
        features.add(feature);
      }
      assertThat(streamed.values).isEqualTo(features.stream().map(Feature::values).toList());
      assertThat(file.count()).isEqualTo(features.size());
      return new Reading(file.fields(), features, warnings);
    }
  }

  /** Of the first field. */
  public List<@Nullable Object> values() {
    return features.stream().map(feature -> feature.values().get(0)).toList();
  }

  public List<String> shapes() {
    return features.stream().map(feature -> text(feature.geometry())).toList();
  }

  private static String text(@Nullable Geometry geometry) {
    return geometry == null ? "null" : new WKTWriter(4).write(geometry);
  }
}
