package io.github.octagonhull.spark;

import io.github.octagonhull.crs.LonLatProjection;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalAccumulator;
import io.github.octagonhull.sphere.SphericalAccumulator.Axes;
import io.github.octagonhull.sphere.SphericalAccumulator.PlaceReader;
import java.util.List;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.expressions.Aggregator;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.locationtech.jts.geom.Geometry;
import scala.Tuple2;

/** {@code octagon_hull_sphere(lon, lat)}. */
final class SphereAggregator
    extends Aggregator<Tuple2<Double, Double>, SphereAggregator.PartialSphere, Row> {
  private static final long serialVersionUID = 1L;

  static final StructType RESULT =
      new StructType()
          .add("hull", DataTypes.BinaryType)
          .add("kind", DataTypes.StringType)
          .add("area_km2", DataTypes.DoubleType)
          .add("perim_km", DataTypes.DoubleType);

  UserDefinedFunction toFunction() {
    return functions.udaf(this, Encoders.tuple(Encoders.DOUBLE(), Encoders.DOUBLE()));
  }

  @Override
  public PartialSphere zero() {
    return new PartialSphere();
  }

  @Override
  public PartialSphere reduce(PartialSphere partial, Tuple2<Double, Double> point) {
    PointAggregator.add(point, partial);
    return partial;
  }

  @Override
  public PartialSphere merge(PartialSphere into, PartialSphere from) {
    into.points.merge(from.points);
    return into;
  }

  @Override
  public Row finish(PartialSphere partial) {
    double[] xy = partial.getVertices();
    if (xy.length == 0) {
      // Spark has no way for an aggregate to return a null struct.
      return RowFactory.create(new Object[RESULT.size()]);
    }
    GroupedHulls hulls = new GroupedHulls(HullOptions.defaults().crs(Crs.wgs84()).spherical(true));
    PointSink group = hulls.group(List.of());
    for (int i = 0; i < xy.length; i += 2) {
      group.add(xy[i], xy[i + 1]);
    }
    group.endFeature();
    // An aggregate has nowhere to warn; the kind tells of a global group.
    HullRow row = hulls.rows(warning -> {}).get(0);
    Geometry hull = row.geometry();
    return RowFactory.create(
        hull == null ? null : HullAggregator.wkb(hull),
        row.kind().label(),
        row.areaKm2(),
        row.perimeterKm());
  }

  @Override
  public Encoder<PartialSphere> bufferEncoder() {
    return Encoders.bean(PartialSphere.class);
  }

  @Override
  public Encoder<Row> outputEncoder() {
    return Encoders.row(RESULT);
  }

  /** As {@link HullAggregator.PartialHull}, on the sphere. Public for Spark's generated code. */
  public static final class PartialSphere implements HullBuffer {
    /** Files write this much or more for "no location", and the command line skips it. */
    private static final double NO_DATA = 1e38;

    private SphericalAccumulator points = newAccumulator();

    private static SphericalAccumulator newAccumulator() {
      try {
        return new SphericalAccumulator(Degrees.READER, Axes.LON_LAT);
      } catch (NoClassDefFoundError e) {
        throw new IllegalStateException(
            "octagon_hull_sphere needs GeographicLib: add GeographicLib-Java's jar to --jars", e);
      }
    }

    @Override
    public void add(double lon, double lat) {
      if (Math.abs(lon) < NO_DATA && Math.abs(lat) < NO_DATA) {
        points.add(lon + 0.0, lat + 0.0);
      }
    }

    @Override
    public double[] getVertices() {
      return points.standIns();
    }

    public void setVertices(double[] xy) {
      points = newAccumulator();
      for (int i = 0; i < xy.length; i += 2) {
        points.add(xy[i], xy[i + 1]);
      }
    }
  }

  /** Apart, so that only a query that uses this aggregate loads GeographicLib. */
  private static final class Degrees {
    private static final Projection WGS84 = LonLatProjection.wgs84();
    static final PlaceReader READER = Degrees::read;

    private static Place read(double lon, double lat) {
      String problem = LonLatProjection.impossibility(lon, lat);
      if (problem != null) {
        throw new IllegalArgumentException(
            ("octagon_hull_sphere: " + problem)
                + ": pass WGS84 longitude, then latitude, and filter out rows that have neither");
      }
      return WGS84.read(lon, lat);
    }
  }
}
