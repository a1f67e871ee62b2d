package io.github.octagonhull.spark;

import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.jspecify.annotations.Nullable;

/** {@code octagon_hull_wkb(geometry)}. */
final class WkbAggregator extends HullAggregator<byte[]> {
  private static final long serialVersionUID = 1L;

  @Override
  Encoder<byte[]> inputEncoder() {
    return Encoders.BINARY();
  }

  @Override
  public PartialHull reduce(PartialHull hull, byte @Nullable [] wkb) {
    if (wkb != null) {
      WkbPoints.read(wkb, hull);
    }
    return hull;
  }
}
