package io.github.octagonhull.crs;

import io.github.octagonhull.message.Words;
import io.github.octagonhull.sphere.Vector;
import java.util.ArrayList;
import java.util.Comparator;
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
    List<Regional> known = known(datum);
    shifts = known.isEmpty() ? UNSHIFTED : known;
    if (known.isEmpty()) {
      warn("is known, so positions may be some hundred metres off, or at worst 2 km");
    }
  }

  /**
   * A definition's own shift holds everywhere, unless it is one of EPSG's, which has its region.
   */
  private static List<Regional> known(DatumDefinition datum) {
    List<Regional> listed = new ArrayList<>(EpsgShifts.toWgs84(datum.epsg()));
    Helmert own = datum.toWgs84();
    if (own == null) {
      return listed;
    }
    listed.sort(Comparator.comparing(shift -> !own.isCopyOf(shift.toWgs84)));
    return !listed.isEmpty() && own.isCopyOf(listed.get(0).toWgs84)
        ? listed
        : List.of(new Regional(LonLatBox.WORLD, own));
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
      Helmert taken = best.toWgs84;
      double spread =
          shifts.stream()
              .mapToDouble(other -> metres(taken, other.toWgs84, lon, lat))
              .max()
              .orElse(0);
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

  /** Whether a shift does as well as these in the middle of an area. */
  boolean holds(Helmert shift, LonLatBox area) {
    double lon = (area.west() + area.east()) / 2;
    double lat = (area.south() + area.north()) / 2;
    return metres(shift, at(lon, lat), lon, lat) < NOTABLE / 5;
  }

  /** How far apart on the ground two shifts put a place. */
  private double metres(Helmert first, Helmert second, double lon, double lat) {
    double[] xyz = new double[3];
    datum.toGeocentric(lon, lat, xyz);
    Vector place = new Vector(xyz[0], xyz[1], xyz[2]).unit();
    first.apply(xyz);
    second.undo(xyz);
    return place.angleTo(new Vector(xyz[0], xyz[1], xyz[2]).unit()) * Projection.RADIUS;
  }

  private void warn(String consequence) {
    if (!datum.isSatellite()) {
      doubts.accept(
          "no shift from the datum %s to WGS84 %s: if you know it, give it as TOWGS84 in WKT"
              .formatted(CrsNames.shown(datum.name()), consequence));
    }
  }
}
