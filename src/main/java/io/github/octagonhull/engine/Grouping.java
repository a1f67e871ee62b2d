package io.github.octagonhull.engine;

import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.crs.Refusals;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.range.OccupiedCells;
import io.github.octagonhull.record.HeldDiagnostics;
import io.github.octagonhull.record.date.Periods;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The groups of one run while it is read: what its parts share, and what they have found. */
final class Grouping {
  final HullSettings settings;

  /** Null unless the hulls are taken to the globe. */
  final @Nullable Projection projection;

  /** Null unless the cells are counted. */
  final @Nullable OccupancyGrid grid;

  final @Nullable Periods periods;

  /** In the hulls' units, or in metres if they are spherical. */
  final double buffer;

  /** A multiple of the mean edge, or a length in the buffer's units. */
  final double alpha;

  GroupStore store;

  /** Null unless fields are summarised. */
  @Nullable GroupSummaries summaries;

  /** Of the finished parts, one for each system that the input came in. */
  final Map<Crs, PointAudit> audits = new LinkedHashMap<>();

  final HeldDiagnostics datumDoubts = new HeldDiagnostics();

  /** For each group, the number that watchers saw it by; null if that is its own. */
  int @Nullable [] watchedAs;

  private final Map<Crs, PointTransform> transforms = new HashMap<>();
  private int parts;

  /**
   * Throws a {@link DataException} if the options need a CRS, and this one is unknown or unusable.
   */
  Grouping(HullSettings settings, Crs first) {
    this.settings = settings;
    Option option = settings.optionNeedingCrs();
    if (option != null && !first.isKnown()) {
      throw settings.missingCrs(option.toString());
    }
    buffer = settings.lengthOf(settings.buffer, Option.BUFFER);
    alpha = settings.alpha == null ? 0 : settings.lengthOf(settings.alpha, Option.ALPHA);
    LayerCrs hullCrs = LayerCrs.of(settings.hullCrs());
    projection = settings.measures() ? hullCrs.projection() : null;
    grid = settings.aoo ? new OccupancyGrid(settings) : null;
    periods = settings.period == null ? null : new Periods(settings.period);
    HullSurface surface =
        projection != null && settings.spherical
            ? new GlobeSurface(projection, hullCrs.isNorthFirst())
            : new PlaneSurface(settings.engine);
    store = new GroupStore(settings, surface);
  }

  /** Null if the points stay in their system. */
  synchronized @Nullable PointTransform transformFrom(Crs crs) {
    Crs target = settings.toCrs;
    return target == null
        ? null
        : transforms.computeIfAbsent(
            crs, unused -> LayerCrs.of(crs).transformTo(target, datumDoubts));
  }

  /** The error for the first point that became NaN. */
  static DataException whyNotProjected(
      PointTransform way, double[] xs, double[] ys, int from, double[] results) {
    int i = 0;
    while (!Double.isNaN(results[i])) {
      i++;
    }
    way.apply(new double[] {xs[from + i], ys[from + i]}, 1);
    return Refusals.misfit(
        Words.number(xs[from + i]) + "," + Words.number(ys[from + i]) + " cannot be projected");
  }

  /** Numbers the parts of the run. To be asked in input order. */
  int nextPart() {
    return parts++;
  }

  /** For points that come after all that were dealt so far. */
  private Dealer newDealer() {
    return new Dealer(store, nextPart());
  }

  /** Takes what a finished part has found. To be called in input order. */
  void append(PointAudit audit) {
    PointAudit earlier = audits.putIfAbsent(audit.crs, audit);
    if (earlier != null) {
      earlier.append(audit);
    }
  }

  /** Moves in the groups of a later part of the input, which is then of no use. */
  void append(Grouping later, long recordsBefore) {
    int[] numbers = store.absorb(later.store, key -> key, recordsBefore, newDealer());
    for (PointAudit audit : later.audits.values()) {
      audit.suspects.renumber(numbers, recordsBefore);
      append(audit);
    }
    later.datumDoubts.giveTo(datumDoubts);
    if (periods != null && later.periods != null) {
      periods.absorb(later.periods);
    }
  }

  /**
   * Changes every group's key, merges the groups that become equal, and gives each one's new
   * number.
   */
  int[] rekey(UnaryOperator<List<@Nullable Object>> change) {
    GroupStore before = store;
    store = new GroupStore(settings, before.surface);
    int[] numbers = store.absorb(before, change, 0, newDealer());
    for (PointAudit audit : audits.values()) {
      audit.suspects.renumber(numbers, 0);
    }
    if (summaries != null) {
      summaries.renumber(numbers);
    }
    int[] seenAs = new int[store.dictionary.size()];
    for (int group = numbers.length - 1; group >= 0; group--) {
      seenAs[numbers[group]] =
          watchedAs != null && group < watchedAs.length ? watchedAs[group] : group;
    }
    watchedAs = seenAs;
    return numbers;
  }

  /**
   * Settles dates such as 03/04/2021. Gives each group's new number, or null if none has changed.
   */
  int @Nullable [] settlePeriods() {
    Periods dates = periods;
    if (dates == null || !dates.hasUnsettled()) {
      return null;
    }
    return rekey(
        key -> {
          long period =
              key.get(key.size() - 1) instanceof Long number ? dates.settle(number) : Periods.NONE;
          key.set(key.size() - 1, period == Periods.NONE ? null : Long.valueOf(period));
          return key;
        });
  }

  /** Once all is read: refuses bounds that cannot be, and lets in the suspects that are honest. */
  void judgeLocations() {
    Dealer dealer = newDealer();
    for (PointAudit audit : audits.values()) {
      if (projection != null && settings.toCrs == null && !audit.bounds().isNull()) {
        projection.checkRange(audit.bounds());
      }
      Map<Placeholder, Boolean> doubted = new HashMap<>();
      audit.suspects.waiting.forEach(
          (site, held) -> {
            if (held.count > 0 && !doubted.computeIfAbsent(held.place, audit.suspects::isDoubted)) {
              letIn(audit, site, held, dealer);
            }
          });
    }
    dealer.close();
  }

  private void letIn(
      PointAudit audit, SuspectRecords.Site site, SuspectRecords.Waiting held, Dealer dealer) {
    audit.suspects.requireOnTheGlobe(held.place, new Coordinate(site.x(), site.y()));
    double[] xy = {site.x(), site.y()};
    PointTransform transform = transformFrom(audit.crs);
    if (transform != null) {
      transform.apply(xy, 1);
    }
    if (grid != null && settings.percents.isEmpty()) {
      OccupiedCells cell = new OccupiedCells();
      cell.add(grid.cellsAt(new double[] {xy[0]}, new double[] {xy[1]}, 0, 1)[0]);
      store.cells.absorb(site.group(), cell);
    }
    if (summaries != null) {
      summaries.letIn(site);
    }
    for (; held.count > 0; held.count--) {
      dealer.keep(site.group(), xy[0], xy[1], held.origin, held.record);
    }
  }
}
