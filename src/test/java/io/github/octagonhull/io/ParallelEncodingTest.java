package io.github.octagonhull.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class ParallelEncodingTest {
  private static final List<Field> FIELDS =
      List.of(new Field("name", FieldType.TEXT), new Field("size", FieldType.REAL));

  @ParameterizedTest
  @ValueSource(strings = {"a.shp", "a.csv", "a.geojson"})
  void theBytesAndWarningsDoNotDependOnTheThreads(String name) throws IOException {
    assertThat(written(name, 3)).containsExactlyEntriesOf(written(name, 1));
  }

  @Test
  void theFirstRowThatFailsIsReported() {
    List<Feature> done = new ArrayList<>();
    assertThatThrownBy(() -> ParallelEncoding.forEach(table(4, 700), done::add))
        .hasMessage("row 700");
    assertThat(done).hasSize(700);
  }

  private static Map<String, byte[]> written(String name, int threads) throws IOException {
    Map<String, ByteArrayOutputStream> files = new TreeMap<>();
    Map<String, byte[]> found = new TreeMap<>();
    Warnings warnings =
        new Warnings() {
          @Override
          public void doubtful(String message) {
            notice(message);
          }

          @Override
          public void notice(String message) {
            found.put(message, new byte[0]);
          }
        };
    Format.ofOutput(Path.of(name))
        .writer(warnings)
        .write(
            table(threads, Integer.MAX_VALUE),
            name,
            file -> files.computeIfAbsent(file, unused -> new ByteArrayOutputStream()));
    files.forEach((file, bytes) -> found.put(file, bytes.toByteArray()));
    return found;
  }

  private static Table table(int threads, int firstFault) {
    List<Feature> rows =
        new AbstractList<>() {
          @Override
          public Feature get(int row) {
            if (row >= firstFault) {
              throw new DataException("row " + row);
            }
            SplittableRandom random = new SplittableRandom(row);
            Coordinate place = new Coordinate(random.nextDouble(90), random.nextDouble(80));
            Geometry point = new GeometryFactory().createPoint(place);
            String text = row % 7 == 0 ? null : "é".repeat(random.nextInt(140));
            return new Feature(
                Arrays.asList(text, place.x), row % 5 == 0 ? point : point.buffer(1, 1));
          }

          @Override
          public int size() {
            return 4321;
          }
        };
    return new Table(FIELDS, Crs.wgs84(), rows, Table.Shapes.HULLS, 2, threads);
  }
}
