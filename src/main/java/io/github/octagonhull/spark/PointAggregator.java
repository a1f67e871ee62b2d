package io.github.octagonhull.spark;

import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import scala.Tuple2;

/** {@code octagon_hull(x, y)}. */
final class PointAggregator extends HullAggregator<Tuple2<Double, Double>> {
  private static final long serialVersionUID = 1L;

  @Override
  Encoder<Tuple2<Double, Double>> inputEncoder() {
    return Encoders.tuple(Encoders.DOUBLE(), Encoders.DOUBLE());
  }

  @Override
  public PartialHull reduce(PartialHull hull, Tuple2<Double, Double> point) {
    add(point, hull);
    return hull;
  }

  static void add(Tuple2<Double, Double> point, HullBuffer hull) {
    Double x = point._1();
    Double y = point._2();
    if (x != null && y != null) {
      hull.add(x, y);
    }
  }
}
