package io.github.octagonhull.layer;

import io.github.octagonhull.message.Words;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Gathers what the user should hear about a layer's groups, to say each thing once. */
final class LayerWarnings {
  /** Where longitude and latitude can lie, in either convention. */
  private static final Envelope DEGREES = new Envelope(-180, 360, -90, 90);

  private final HullOptions options;
  private final Tally wide = new Tally();
  private final Tally global = new Tally();
  private final Envelope layerBounds = new Envelope();
  private long skippedPoints;
  private long skippedFeatures;

  LayerWarnings(HullOptions options) {
    this.options = options;
  }

  void inspectInput(Group group) {
    skippedPoints += group.skippedPoints();
    skippedFeatures += group.skippedFeatures();
    if (!options.spherical() && group.features() > 0) {
      Envelope bounds = group.bounds();
      layerBounds.expandToInclude(bounds);
      if (options.crs().isKnown() ? spansHalfTheGlobe(bounds) : bounds.getWidth() > 180) {
        wide.add(group.key);
      }
    }
  }

  void inspectRow(Group group) {
    if (group instanceof SphericalGroup spherical && spherical.isGlobal()) {
      global.add(group.key);
    }
  }

  private boolean spansHalfTheGlobe(Envelope bounds) {
    // The CRS is asked last, as its answer may have to wait for GeoTools.
    return bounds.maxExtent() > 180
        && Math.max(bounds.getMaxX(), bounds.getMaxY()) < 361
        && Math.min(bounds.getMinX(), bounds.getMinY()) > -361
        && options.crs().longitudeSpan(bounds) > 180;
  }

  void report(Warnings warnings) {
    StringJoiner skipped = new StringJoiner(" and ", "skipped ", "");
    if (skippedPoints > 0) {
      skipped.add(Words.count(skippedPoints, "point") + " with NaN, infinite or no-data values");
    }
    if (skippedFeatures > 0) {
      skipped.add(Words.count(skippedFeatures, "feature") + " without a usable point");
    }
    if (skippedPoints + skippedFeatures > 0) {
      warnings.doubtful(skipped.toString());
    }
    // A CSV has no CRS, and mostly holds degrees.
    boolean known = options.crs().isKnown();
    if (wide.groups > 0 && (known || DEGREES.covers(layerBounds))) {
      warnings.notice(
          wide.subject("span")
              + (known
                  ? " more than 180 degrees of longitude, where"
                  : " more than 180 in x; if that is longitude,")
              + " a planar hull may go the long way round the globe: "
              + (known ? "" : options.spelling().crsAdvice() + " and ")
              + "use "
              + options.spelling().of("spherical"));
    }
    if (global.groups > 0) {
      warnings.notice(
          global.subject("fit")
              + " in no hemisphere"
              + (options.buffer() > 0 ? " with the buffer" : "")
              + ": kept with kind global and no shape");
    }
  }

  /** Counts groups, and names the first few. */
  private static final class Tally {
    private static final int NAMED = 3;

    private final StringJoiner names = new StringJoiner(", ");
    private @Nullable GroupKey last;
    private long groups;

    @SuppressWarnings("ReferenceEquality") // Ungrouped features may have equal values.
    void add(GroupKey key) {
      if (key != last && ++groups <= NAMED + 1 && !key.values().isEmpty()) {
        names.add(groups > NAMED ? "..." : key.toString());
      }
      last = key;
    }

    /** Such as "2 groups (FJ, RU) span". */
    String subject(String verb) {
      return Words.count(groups, "group")
          + (names.length() == 0 ? " " : " (" + names + ") ")
          + (groups == 1 ? verb + "s" : verb);
    }
  }
}
