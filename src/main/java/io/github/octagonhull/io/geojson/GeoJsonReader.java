package io.github.octagonhull.io.geojson;

import io.github.octagonhull.io.Field;
import io.github.octagonhull.io.LayerReader;
import io.github.octagonhull.io.ReadOptions;
import io.github.octagonhull.io.Sinks;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Streams GeoJSON twice: on opening to learn its fields and CRS, and then for its points. */
public final class GeoJsonReader implements LayerReader {
  private final TextFile file;
  private final List<Field> fields;
  private final boolean usesIds;
  private final Crs crs;

  private GeoJsonReader(TextFile file, SchemaPass survey, Warnings warnings) {
    this.file = file;
    this.fields = survey.fields();
    this.usesIds = survey.usesIds();
    this.crs = survey.declaredCrs(warnings);
  }

  /** Checks the whole file's syntax and finds its fields. */
  public static LayerReader open(Path path, ReadOptions options, Warnings warnings)
      throws IOException {
    TextFile file = TextFile.open(path, options.encoding());
    SchemaPass survey = new SchemaPass(file);
    Json.walk(file, survey);
    file.warnOfGuess(warnings);
    return new GeoJsonReader(file, survey, warnings);
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public Crs crs() {
    return crs;
  }

  @Override
  public long read(int[] columns, Sinks sinks) throws IOException {
    List<Field> wanted = Arrays.stream(columns).mapToObj(fields::get).toList();
    PointPass pass = new PointPass(file, wanted, usesIds, sinks);
    Json.walk(file, pass);
    return pass.features();
  }

  @Override
  public double progress() {
    return file.progress();
  }

  @Override
  public void close() {}
}
