package io.github.octagonhull.spark;

import java.util.HexFormat;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;

/** {@code octagon_hull_wkb(geometry)}. */
final class WkbAggregator extends HullAggregator<byte[]> {
  private static final long serialVersionUID = 1L;
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Enough of a bad value to find its row by, with {@code hex(geometry) LIKE '...%'}. */
  private static final int QUOTED_BYTES = 24;

  @Override
  Encoder<byte[]> inputEncoder() {
    return Encoders.BINARY();
  }

  @Override
  public PartialHull reduce(PartialHull hull, byte @Nullable [] wkb) {
    if (wkb != null) {
      for (Coordinate point : parse(wkb).getCoordinates()) {
        hull.add(point.x, point.y);
      }
    }
    return hull;
  }

  private static Geometry parse(byte[] wkb) {
    // JTS guesses when the first byte names no byte order, and may then read text as a point.
    if (wkb.length == 0 || (wkb[0] != 0 && wkb[0] != 1)) {
      throw malformed(wkb, "WKB starts with 00 or 01; convert WKT or hex text first");
    }
    try {
      return new WKBReader(FACTORY).read(wkb);
    } catch (ParseException | IllegalArgumentException e) {
      throw malformed(wkb, e.getMessage());
    } catch (StackOverflowError e) {
      // Left alone, an Error would take the whole executor down, and other users' tasks with it.
      throw malformed(wkb, "collections are nested too deeply");
    }
  }

  private static IllegalArgumentException malformed(byte[] wkb, @Nullable String cause) {
    String start =
        HexFormat.of().withUpperCase().formatHex(wkb, 0, Math.min(wkb.length, QUOTED_BYTES));
    return new IllegalArgumentException(
        "octagon_hull_wkb: malformed WKB of " + wkb.length + " bytes, X'" + start + "': " + cause);
  }
}
