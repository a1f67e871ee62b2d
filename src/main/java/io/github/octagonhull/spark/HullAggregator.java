package io.github.octagonhull.spark;

import io.github.octagonhull.HullAccumulator;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.expressions.Aggregator;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/** All of a planar aggregate except how a row of type {@code T} becomes points. */
abstract class HullAggregator<T> extends Aggregator<T, HullAggregator.PartialHull, byte[]> {
  private static final long serialVersionUID = 1L;

  abstract Encoder<T> inputEncoder();

  final UserDefinedFunction toFunction() {
    return functions.udaf(this, inputEncoder());
  }

  @Override
  public final PartialHull zero() {
    return new PartialHull();
  }

  @Override
  public final PartialHull merge(PartialHull into, PartialHull from) {
    into.points.merge(from.points);
    return into;
  }

  @Override
  public final byte @Nullable [] finish(PartialHull partial) {
    Geometry hull = partial.points.hull();
    return hull.isEmpty() ? null : wkb(hull);
  }

  static byte[] wkb(Geometry hull) {
    return new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(hull);
  }

  @Override
  public final Encoder<PartialHull> bufferEncoder() {
    return Encoders.bean(PartialHull.class);
  }

  @Override
  public final Encoder<byte[]> outputEncoder() {
    return Encoders.BINARY();
  }

  /**
   * The hull of the rows seen so far. Spark keeps it as an object while it reads rows, and asks for
   * its one bean property only to shuffle or spill it. Public for Spark's generated code alone.
   */
  public static final class PartialHull implements HullBuffer {
    private HullAccumulator points = new HullAccumulator();

    @Override
    public void add(double x, double y) {
      if (Double.isFinite(x) && Double.isFinite(y)) {
        // Of two equal points the first is the vertex, and Spark has no first: adding zero turns
        // -0.0 into 0.0, so that equal points are the same bytes.
        points.add(x + 0.0, y + 0.0);
      }
    }

    @Override
    public double[] getVertices() {
      Geometry hull = points.hull();
      Coordinate[] ring = hull.getCoordinates();
      int count = hull instanceof Polygon ? ring.length - 1 : ring.length;
      double[] xy = new double[2 * count];
      for (int i = 0; i < count; i++) {
        xy[2 * i] = ring[i].x;
        xy[2 * i + 1] = ring[i].y;
      }
      return xy;
    }

    public void setVertices(double[] xy) {
      points = new HullAccumulator();
      for (int i = 0; i < xy.length; i += 2) {
        points.add(xy[i], xy[i + 1]);
      }
    }
  }
}
