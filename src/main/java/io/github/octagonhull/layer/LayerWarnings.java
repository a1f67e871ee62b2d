package io.github.octagonhull.layer;

import io.github.octagonhull.crs.BoundsCheck;
import io.github.octagonhull.crs.LayerCrs;
import io.github.octagonhull.message.Words;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Gathers what the user should hear about a layer's hulls, to say each thing once. */
final class LayerWarnings {
  /** Where longitude and latitude can lie, in either convention. */
  private static final Envelope DEGREES = new Envelope(-180, 360, -90, 90);

  /** In metres or feet: no narrower group has been torn apart by the edge of a world map. */
  private static final double WIDE_ON_A_MAP = 1e7;

  private final HullSettings settings;
  private final Crs crs;
  private final Tally wide = new Tally();
  private final Tally global = new Tally();
  private final Envelope layerBounds = new Envelope();

  LayerWarnings(HullSettings settings) {
    this.settings = settings;
    crs = settings.hullCrs();
  }

  void inspectInput(Group group) {
    if (!settings.spherical) {
      Envelope bounds = group.bounds();
      layerBounds.expandToInclude(bounds);
      if (crs.isKnown() ? spansHalfTheGlobe(bounds) : bounds.getWidth() > 180) {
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
    if (bounds.maxExtent() > WIDE_ON_A_MAP) {
      // Only such a run has loaded the projection.
      return settings.optionNeedingCrs() != null && LongitudeSpan.of(bounds, crs) > 180;
    }
    // The CRS is asked last, as its answer may have to wait for GeoTools.
    return bounds.maxExtent() > 180
        && Math.max(bounds.getMaxX(), bounds.getMaxY()) < 361
        && Math.min(bounds.getMinX(), bounds.getMinY()) > -361
        && LayerCrs.of(crs).longitudeSpan(bounds) > 180;
  }

  /** If the input's own bounds did not fit its system, one warning of that is enough. */
  void report(Warnings warnings, boolean inputFits) {
    boolean known = crs.isKnown();
    boolean onlyNamed = !known && settings.namedAsDegrees && DEGREES.covers(layerBounds);
    String nameItAnd = known ? "" : settings.spelling.crsAdvice() + " and ";
    if (settings.shape != null && (onlyNamed || crs.isInDegrees())) {
      warnings.notice(
          settings.spelling.of("shape")
              + " works in degrees here, so its angles and sizes are not those on the ground; "
              + (nameItAnd + "choose a projected system with " + settings.spelling.of("toCrs")));
    }
    if (onlyNamed && !BoundsCheck.canBeDegrees(buffered())) {
      warnings.notice(
          "the buffer is in degrees, and takes a hull beyond the globe: for one in metres "
              + (nameItAnd + "use " + settings.spelling.of("spherical")));
    }
    if (inputFits && known && !layerBounds.isNull()) {
      checkWhatIsWritten(warnings);
    }
    // A CSV has no CRS, and mostly holds degrees.
    if (wide.groups > 0 && (known || DEGREES.covers(layerBounds))) {
      warnings.notice(
          wide.subject("span")
              + (known
                  ? " more than 180 degrees of longitude, where"
                  : " more than 180 in x; if that is longitude,")
              + " a planar hull may go the long way round the globe: "
              + nameItAnd
              + (settings.shape == null
                  ? "use " + settings.spelling.of("spherical")
                  : "name a map centred on the points with " + settings.spelling.of("toCrs")));
    }
    if (global.groups > 0) {
      warnings.notice(
          global.subject("fit")
              + " in no hemisphere"
              + (settings.buffer > 0 ? " with the buffer" : "")
              + ": kept with kind global and no shape");
    }
  }

  private void checkWhatIsWritten(Warnings warnings) {
    if (settings.toCrs != null) {
      LayerCrs.of(crs).checkProjected(layerBounds, warnings);
    }
    if (settings.buffer > 0) {
      LayerCrs.of(crs).checkBuffered(buffered(), warnings);
    }
  }

  private Envelope buffered() {
    Envelope grown = layerBounds.copy();
    grown.expandBy(settings.buffer);
    return grown;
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
