package io.github.octagonhull.io.text;

import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** Texts and doubles that a careless writer or reader would change. */
public final class AwkwardLayer {
  public static final List<String> TEXTS =
      List.of(
          "007",
          "-5",
          "=1+1",
          "'=1+1",
          "''@x",
          "'tis",
          "+49 30",
          "-x",
          " =2",
          "\tx",
          " pad ",
          "a,b",
          "a;b",
          "a\tb",
          "\"q\"",
          "5\"",
          "two\nlines",
          "#1",
          "Zürich",
          "東京",
          "🦉",
          "back\\slash");
  private static final double[] EDGES = {-0.0, 4.9e-324, 1e-9, 1e7, 2e23, 0.1 + 0.2, 1e21, 9e37};

  private AwkwardLayer() {}

  /** Lines, with one field named {@code =name} that cycles through the texts. */
  public static List<Feature> features() {
    Random random = new Random(5);
    List<Feature> features = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      double any = Math.scalb(random.nextDouble() - 0.5, random.nextInt(240) - 120);
      Coordinate[] line = {
        new Coordinate(any, EDGES[i % EDGES.length]), new Coordinate(random.nextDouble(), -any)
      };
      features.add(
          new Feature(
              List.of(TEXTS.get(i % TEXTS.size())), new GeometryFactory().createLineString(line)));
    }
    return features;
  }

  public static Path write(LayerWriter writer, Path file) throws IOException {
    List<Field> fields = List.of(new Field("=name", FieldType.TEXT));
    return write(writer, new Table(fields, Crs.unknown(), features()), file);
  }

  public static Path write(LayerWriter writer, Table table, Path file) throws IOException {
    writer.write(table, file.getFileName().toString(), name -> Files.newOutputStream(file));
    return file;
  }

  /** Whether every value and every bit of every coordinate came back. */
  public static boolean isIn(Reading reading) {
    List<Feature> features = features();
    return reading.names().equals(List.of("=name"))
        && reading.values().equals(features.stream().map(Feature::values).toList())
        && reading
            .points()
            .toString()
            .equals(
                features.stream()
                    .map(feature -> List.of(feature.geometry().getCoordinates()))
                    .toList()
                    .toString());
  }
}
