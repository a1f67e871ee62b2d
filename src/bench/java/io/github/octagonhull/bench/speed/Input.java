package io.github.octagonhull.bench.speed;

import io.github.octagonhull.io.shapefile.FeatureCursor;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** One set of points, as arrays and in the JTS form that is being timed. */
record Input(double[] x, double[] y, Coordinate[] coordinates, @Nullable Geometry geometry) {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** How the points are handed over. */
  enum Form {
    ARRAYS("double[]"),
    COORDINATES("Coordinate[]"),
    MULTI_POINT("MultiPoint"),
    LINE_STRING("LineString"),
    MULTI_POLYGON("MultiPolygon"),
    PACKED("packed LineString");

    final String label;

    Form(String label) {
      this.label = label;
    }
  }

  /** The points of a {@link Workload} by name, or of a shapefile by path. */
  static Input of(String source, int size, long seed, Form form) {
    double[][] xy =
        source.toLowerCase(Locale.ROOT).endsWith(".shp")
            ? read(Path.of(source))
            : Workload.valueOf(source.toUpperCase(Locale.ROOT).replace(' ', '_'))
                .generate(size, seed);
    Coordinate[] points = new Coordinate[form == Form.ARRAYS ? 0 : xy[0].length];
    Arrays.setAll(points, i -> new Coordinate(xy[0][i], xy[1][i]));
    Geometry geometry =
        switch (form) {
          case ARRAYS, COORDINATES -> null;
          case MULTI_POINT -> FACTORY.createMultiPointFromCoords(points);
          case LINE_STRING -> FACTORY.createLineString(points);
          case MULTI_POLYGON -> polygons(points);
          case PACKED ->
              new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY)
                  .createLineString(
                      PackedCoordinateSequenceFactory.DOUBLE_FACTORY.create(interleaved(xy), 2));
        };
    return new Input(xy[0], xy[1], points, geometry);
  }

  static double[] interleaved(double[]... xy) {
    return IntStream.range(0, 2 * xy[0].length).mapToDouble(i -> xy[i % 2][i / 2]).toArray();
  }

  /** Rings of 100 points, and two rings if there are fewer than 200. */
  private static Geometry polygons(Coordinate[] points) {
    int corners = points.length < 6 ? points.length : Math.min(100, points.length / 2);
    Polygon[] polygons = new Polygon[points.length / corners];
    for (int i = 0; i < polygons.length; i++) {
      Coordinate[] ring = Arrays.copyOfRange(points, i * corners, (i + 1) * corners + 1);
      ring[corners] = ring[0];
      polygons[i] = FACTORY.createPolygon(ring);
    }
    return FACTORY.createMultiPolygon(polygons);
  }

  private static double[][] read(Path layer) {
    List<Coordinate> points = new ArrayList<>();
    try (Shapefile file = Shapefile.open(layer, ReadOptions.DEFAULTS, System.err::println)) {
      FeatureCursor cursor = file.features(FACTORY);
      for (var feature = cursor.next(); feature != null; feature = cursor.next()) {
        if (feature.geometry() != null) {
          points.addAll(List.of(feature.geometry().getCoordinates()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new double[][] {
      points.stream().mapToDouble(Coordinate::getX).toArray(),
      points.stream().mapToDouble(Coordinate::getY).toArray()
    };
  }
}
