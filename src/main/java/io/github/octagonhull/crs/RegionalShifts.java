package io.github.octagonhull.crs;

import io.github.octagonhull.message.Words;
import io.github.octagonhull.sphere.Vector;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A datum's shifts to WGS84, of which an old one has several, each for a region. Thread-safe. */
final class RegionalShifts {
  record Regional(LonLatBox area, Helmert toWgs84) {}

  static final List<Regional> UNSHIFTED = List.of(new Regional(LonLatBox.WORLD, Helmert.NONE));

  /** Beyond its region by this many degrees, a shift is a guess. */
  private static final double REACH = 2;

  /** In metres. The shifts that EPSG lists for old datums are little better than this. */
  private static final double NOTABLE = 50;

  private final DatumDefinition datum;
  private final List<Regional> shifts;
  private final Consumer<String> doubts;
  private final AtomicBoolean hasGuessed = new AtomicBoolean();

  /**
   * Finds them. The doubts hear at most once: now if there is none, or later of the first place
   * that none is meant for, if it matters there which is taken.
   */
  RegionalShifts(DatumDefinition datum, Consumer<String> doubts) {
    this.datum = datum;
    this.doubts = doubts;
    Helmert own = datum.toWgs84();
    List<Regional> known =
        own == null
            ? EpsgShifts.toWgs84(datum.epsg())
            : List.of(new Regional(LonLatBox.WORLD, own));
    shifts = known.isEmpty() ? UNSHIFTED : known;
    if (known.isEmpty()) {
      warn("is known, so positions may be some hundred metres off, or at worst 2 km");
    }
  }

  /** The best of those that hold at a place, or else the nearest. */
  Helmert at(double lon, double lat) {
    Regional best = shifts.get(0);
    double least = shifts.size() == 1 ? 0 : best.area.distanceTo(lon, lat);
    for (int i = 1; i < shifts.size() && least > 0; i++) {
      double distance = shifts.get(i).area.distanceTo(lon, lat);
      if (distance < least) {
        least = distance;
        best = shifts.get(i);
      }
    }
    if (least > REACH && !hasGuessed.get() && !hasGuessed.getAndSet(true)) {
      double spread = spread(best.toWgs84, lon, lat);
      if (spread > NOTABLE) {
        String metres = Words.count(10 * (long) Math.ceil(spread / 10));
        warn(
            "is known for where the layer lies, and those for elsewhere differ by "
                + metres
                + " m");
      }
    }
    return best.toWgs84;
  }

  /** How many metres on the ground the other shifts are from this one, at most. */
  private double spread(Helmert taken, double lon, double lat) {
    double[] place = new double[3];
    datum.toGeocentric(lon, lat, place);
    double most = 0;
    for (Regional other : shifts) {
      double[] xyz = place.clone();
      other.toWgs84.apply(xyz);
      taken.undo(xyz);
      double angle =
          new Vector(place[0], place[1], place[2])
              .unit()
              .angleTo(new Vector(xyz[0], xyz[1], xyz[2]).unit());
      most = Math.max(most, angle * Projection.RADIUS);
    }
    return most;
  }

  private void warn(String consequence) {
    if (!datum.isSatellite()) {
      doubts.accept(
          "no shift from the datum %s to WGS84 %s: if you know it, give it as TOWGS84 in WKT"
              .formatted(CrsNames.shown(datum.name()), consequence));
    }
  }
}
