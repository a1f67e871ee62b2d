package io.github.octagonhull.crs;

import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;

/** Takes longitude and latitude from one datum to another, by way of WGS84. Thread-safe. */
record DatumShift(DatumDefinition from, Choice outward, DatumDefinition to, Choice inward) {
  /** Gives a datum's shift to WGS84 at a place. */
  interface Choice {
    Helmert at(double lon, double lat);
  }

  private static final Choice UNSHIFTED = (lon, lat) -> Helmert.NONE;

  static final DatumShift NONE =
      new DatumShift(DatumDefinition.WGS84, UNSHIFTED, DatumDefinition.WGS84, UNSHIFTED);

  static DatumShift between(
      DatumDefinition source, DatumDefinition target, Consumer<String> doubts) {
    DatumDefinition from = source.isEarthAsSphere() ? DatumDefinition.WGS84 : source;
    DatumDefinition to = target.isEarthAsSphere() ? DatumDefinition.WGS84 : target;
    if (from.isSameAs(to)) {
      return NONE;
    }
    if (!from.isEarth() || !to.isEarth()) {
      String name = CrsNames.shown((from.isEarth() ? to : from).name());
      throw Refusals.unusable("the datum " + name + " is not the Earth's", null);
    }
    return new DatumShift(
        from, new RegionalShifts(from, doubts)::at, to, new RegionalShifts(to, doubts)::at);
  }

  /** With the shifts of one place for all, so that a shape is not torn where two regions meet. */
  DatumShift asAt(Coordinate lonLat) {
    Helmert out = outward.at(lonLat.x, lonLat.y);
    Helmert in = inward.at(lonLat.x, lonLat.y);
    return new DatumShift(from, (lon, lat) -> out, to, (lon, lat) -> in);
  }

  /** Without a jump across the antimeridian, and leaving the map's top and bottom in place. */
  Coordinate apply(double lon, double lat) {
    double[] xy = {lon, lat};
    apply(xy, Math.abs(lat) >= 90 ? 0 : 1);
    return new Coordinate(xy[0] + 360 * Math.rint((lon - xy[0]) / 360), xy[1]);
  }

  /** In place, on pairs of degrees. */
  void apply(double[] xy, int count) {
    if (outward == UNSHIFTED) {
      return;
    }
    double[] xyz = new double[3];
    boolean isSameEllipsoid = from.hasEllipsoidOf(to);
    for (int i = 0; i < 2 * count; i += 2) {
      Helmert out = outward.at(xy[i], xy[i + 1]);
      Helmert in = inward.at(xy[i], xy[i + 1]);
      if (!isSameEllipsoid || !out.equals(in)) {
        from.toGeocentric(xy[i], xy[i + 1], xyz);
        out.apply(xyz);
        in.undo(xyz);
        xy[i] = Math.toDegrees(Math.atan2(xyz[1], xyz[0]));
        xy[i + 1] = to.latitude(xyz);
      }
    }
  }
}
