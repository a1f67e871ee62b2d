package io.github.octagonhull.engine;

import io.github.octagonhull.crs.BoundsCheck;
import io.github.octagonhull.crs.Distance;
import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Diagnostic.Kind;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.sphere.GroundSize;
import io.github.octagonhull.sphere.Place;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Tells the user what may surprise in a run's hulls, and says each thing once. */
final class HullAdvice {
  /** Where longitude and latitude can lie, in either convention. */
  private static final Envelope DEGREES = new Envelope(-180, 360, -90, 90);

  private static final int NAMED = 3;

  /** In metres. A bare number below this was more likely meant as kilometres. */
  private static final double SMALLEST_LIKELY_CELL = 50;

  /** National and continental grids stay within this. */
  private static final double MOST_SCALE_ERROR = 0.05;

  private final Grouping grouping;
  private final HullSettings settings;
  private final HullRows rows;
  private final Warnings warnings;
  private final Crs crs;
  private final Envelope bounds = new Envelope();

  /** The start of any advice that needs a system: to name it, unless it is known. */
  private final String nameItAnd;

  HullAdvice(Grouping grouping, HullRows rows, Warnings warnings) {
    this.grouping = grouping;
    this.rows = rows;
    this.warnings = warnings;
    settings = grouping.settings;
    crs = settings.hullCrs();
    nameItAnd = crs.isKnown() ? "" : settings.crsAdvice() + " and ";
    for (SettledHulls hulls : rows.settled) {
      bounds.expandToInclude(hulls.bounds);
    }
  }

  /** If the input's own bounds did not fit its system, one warning of that is enough. */
  void give(boolean inputFits, int threads, Runnable checkpoint) {
    if (!settings.spherical && !bounds.isNull()) {
      adviseOnDegrees();
      if (inputFits && crs.isKnown()) {
        checkWhatIsWritten();
        adviseOnScale(Option.BUFFER, settings.buffer);
        adviseOnScale(Option.ALPHA, settings.alpha);
      }
    }
    adviseOnCells(threads, checkpoint);
    adviseOnSpans();
    noteStrays();
    tell(
        Kind.GROUPS,
        group -> hullsOf(group).emptyMembers.get(Partition.memberOf(group)),
        "has",
        "have",
        " no triangle with three edges short enough for "
            + Option.ALPHA
            + ": kept with kind empty and no shape");
    // The command line says this in its account of the run.
    if (rows.smallGroups() > 0 && settings.spelling == Spelling.JAVA) {
      notice(
          Kind.GROUPS,
          Option.MIN_FEATURES
              + " left out "
              + Words.count(rows.smallGroups(), "group")
              + " with fewer than "
              + Words.count(settings.minFeatures, "feature"));
    }
    if (!settings.percents.isEmpty()
        && settings.percents.get(0) < 1
        && settings.spelling == Spelling.COMMAND_LINE) {
      notice(Kind.UNITS, Option.PERCENT + " counts to 100, so for 95% write 95, not 0.95");
    }
  }

  private void adviseOnDegrees() {
    boolean matters =
        settings.shape != null
            || !settings.percents.isEmpty()
            || grouping.buffer > 0
            || settings.gapOption() != null
            || settings.aoo;
    if (!matters || !settings.isInDegrees() || !(crs.isKnown() || DEGREES.covers(bounds))) {
      return;
    }
    String onTheGround =
        nameItAnd + "use " + Option.SPHERICAL + ", or a projected system with " + Option.TO_CRS;
    if (settings.shape != null) {
      notice(
          Kind.UNITS,
          (Option.SHAPE
                  + " works in degrees here, so its angles and sizes are not those on the ground; ")
              + (nameItAnd + "choose a projected system with " + Option.TO_CRS));
    }
    String inDegrees =
        " measures distances in degrees here, and a degree of longitude is shorter than one of latitude; to ";
    if (!settings.percents.isEmpty()) {
      notice(
          Kind.UNITS,
          Option.PERCENT + inDegrees + "choose the points on the ground, " + onTheGround);
    }
    if (settings.gapOption() != null) {
      notice(
          Kind.UNITS,
          settings.gapOption() + inDegrees + "measure gaps on the ground, " + onTheGround);
    }
    boolean leavesTheGlobe = !BoundsCheck.canBeDegrees(buffered());
    if (grouping.buffer > 0 && !(leavesTheGlobe && crs.isKnown())) {
      notice(
          Kind.UNITS,
          ("the buffer is in degrees"
                  + (leavesTheGlobe
                      ? ", and takes a hull beyond the globe"
                      : ", of up to 111 km each"))
              + (": for one in metres " + onTheGround));
    }
    if (settings.aoo && !settings.measures()) {
      notice(
          Kind.UNITS,
          "aoo_km2 is in square kilometres, but area is in square degrees; for an extent to compare it with, add "
              + (Option.MEASURE + " or " + Option.SPHERICAL));
    }
  }

  /** Who types 2km means it on the ground, and Web Mercator's are half as long at 60 degrees. */
  private void adviseOnScale(Option option, @Nullable Distance distance) {
    if (distance == null || !distance.hasUnit() || distance.value() == 0) {
      return;
    }
    double scale = worstScale();
    if (Math.abs(scale - 1) > MOST_SCALE_ERROR) {
      notice(
          Kind.UNITS,
          (option + " is measured on the map, whose kilometre is " + Math.round(1000 * scale))
              + (" m on the ground here; for true distances, use " + Option.SPHERICAL)
              + (", or a local system with " + Option.TO_CRS));
    }
  }

  /** The ground's metres in one of the map's, at the hulls' middle; NaN if that is unknown. */
  private double worstScale() {
    double metre = new Distance(1, true).onMap(crs).orElse(Double.NaN);
    Coordinate middle = bounds.centre();
    try {
      Projection map = LayerCrs.of(crs).projection();
      Place from = map.read(middle.x, middle.y);
      return Stream.of(map.read(middle.x + metre, middle.y), map.read(middle.x, middle.y + metre))
          .map(to -> map.ellipsoid().Inverse(from.lat(), from.lon(), to.lat(), to.lon()).s12)
          .max(Comparator.comparingDouble(scale -> Math.abs(scale - 1)))
          .orElseThrow();
    } catch (DataException noWayToTheGlobe) {
      return Double.NaN;
    }
  }

  private void checkWhatIsWritten() {
    if (settings.toCrs != null) {
      LayerCrs.of(crs).checkProjected(bounds, warnings);
    }
    if (grouping.buffer > 0) {
      LayerCrs.of(crs).checkBuffered(buffered(), warnings);
    }
  }

  private Envelope buffered() {
    Envelope grown = bounds.copy();
    grown.expandBy(grouping.buffer);
    return grown;
  }

  private void adviseOnCells(int threads, Runnable checkpoint) {
    double cell = settings.cell.value();
    if (settings.aoo && !settings.cell.hasUnit() && cell < SMALLEST_LIKELY_CELL) {
      String size = Words.number(cell);
      notice(
          Kind.UNITS,
          Option.CELL
              + " "
              + size
              + " is in metres; write "
              + size
              + "km for kilometres, or "
              + size
              + "m to confirm it");
    }
    if (!settings.aoo || !settings.measures()) {
      return;
    }
    Set<Integer> below = ConcurrentHashMap.newKeySet();
    IntConsumer compare =
        row -> {
          checkpoint.run();
          FinishedRow finished = rows.get(row);
          GroundSize size = finished.hull().size();
          if (size != null && size.areaKm2() < Objects.requireNonNullElse(finished.aooKm2(), 0.0)) {
            below.add(rows.groupOf(row));
          }
        };
    new Workers(rows.size()).run(threads, 0, () -> compare);
    tell(
        Kind.UNITS,
        below::contains,
        "has",
        "have",
        " an extent below the area of occupancy; for the Red List, report the extent as equal to aoo_km2");
  }

  private void adviseOnSpans() {
    // A CSV has no CRS, and mostly holds degrees.
    if (crs.isKnown() || DEGREES.covers(bounds)) {
      tell(
          Kind.WIDE_HULL,
          group -> hullsOf(group).wideMembers.get(Partition.memberOf(group)),
          "spans",
          "span",
          (crs.isKnown()
                  ? " more than 180 degrees of longitude, where"
                  : " more than 180 in x; if that is longitude,")
              + (" a planar hull may go the long way round the globe: " + nameItAnd)
              + (settings.shape == null
                  ? "use " + Option.SPHERICAL
                  : "name a map centred on the points with " + Option.TO_CRS));
    }
    if (settings.spherical) {
      tell(
          Kind.WIDE_HULL,
          group -> hullsOf(group).globalMembers.get(Partition.memberOf(group)),
          "fits",
          "fit",
          " in no hemisphere"
              + (grouping.buffer > 0 ? " with the buffer" : "")
              + ": kept with kind global and no shape");
    }
  }

  private void noteStrays() {
    long count = 0;
    for (SettledHulls hulls : rows.settled) {
      count += hulls.strays.size();
    }
    StringJoiner places = new StringJoiner("; ");
    for (int i = 0, named = 0; named < Math.min(count, NAMED); i++) {
      int group = rows.groups[i];
      Corner stray = hullsOf(group).strays.get(Partition.memberOf(group));
      if (stray != null) {
        // Rounding down never claims the whole.
        long percent = (long) (100 * Objects.requireNonNullElse(stray.areaDrop(), 0.0));
        List<@Nullable Object> key = rows.labelledKeyOf(group);
        places.add(
            (Words.number(stray.x())
                    + ","
                    + Words.number(stray.y())
                    + " holds up "
                    + percent
                    + "% of the hull's area")
                + (key.isEmpty() ? "" : " for " + KeyValues.shown(key)));
        named++;
      }
    }
    if (count > 0) {
      String subject =
          count == 1
              ? "one place makes a hull: "
              : "in " + Words.count(count, "group") + ", one place makes the hull: ";
      warnings.report(
          Diagnostic.note(
              Kind.STRAY_PLACE,
              subject
                  + places
                  + (count > NAMED ? "; and " + Words.count(count - NAMED) + " more" : "")
                  + ". To check the records there, use "
                  + Option.CORNERS));
    }
  }

  /** Says something of some groups, as in "2 groups (FJ, RU) span ...", if there are any. */
  private void tell(Kind kind, IntPredicate isOne, String singular, String plural, String rest) {
    StringJoiner names = new StringJoiner(", ", " (", ") ").setEmptyValue(" ");
    long count = 0;
    for (int group : rows.groups) {
      if (isOne.test(group) && ++count <= NAMED + 1 && !rows.labelledKeyOf(group).isEmpty()) {
        names.add(count > NAMED ? "..." : KeyValues.shown(rows.labelledKeyOf(group)));
      }
    }
    if (count > 0) {
      notice(kind, Words.count(count, "group") + names + (count == 1 ? singular : plural) + rest);
    }
  }

  private SettledHulls hullsOf(int group) {
    return rows.settled[Partition.of(group)];
  }

  private void notice(Kind kind, String text) {
    warnings.report(Diagnostic.notice(kind, text));
  }
}
