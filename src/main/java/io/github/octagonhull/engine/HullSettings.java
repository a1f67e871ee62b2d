package io.github.octagonhull.engine;

import io.github.octagonhull.HullEngine;
import io.github.octagonhull.crs.Distance;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullShape;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.range.MaskLayer;
import io.github.octagonhull.record.date.PeriodRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values behind a {@link HullOptions}, by the steps of a record's way. Only a fresh copy is
 * ever changed.
 */
public final class HullSettings implements Cloneable {
  private static volatile @Nullable Function<HullOptions, HullSettings> behindFace;

  // Read
  public Crs crs = Crs.unknown();
  public boolean namedAsDegrees;

  // Choose
  public boolean clean;

  // Project
  public @Nullable Crs toCrs;

  // Group
  public @Nullable PeriodRule period;
  public int maxGroups = Integer.MAX_VALUE;

  /** What else cures too many groups, after a comma; or nothing. */
  public String maxGroupsAdvice = "";

  // Hull
  public List<Double> percents = List.of();
  public boolean spherical;
  public @Nullable Distance alpha;

  /** The length ratio, which is 1 for convex hulls. */
  public double concave = 1;

  public @Nullable HullEngine engine;
  public boolean corners;
  public boolean aoo;
  public Distance cell = Distance.bare(2000);

  public List<SummaryRule> summaries = List.of();

  // Finish
  public long minFeatures = 1;
  public @Nullable HullShape shape;
  public Distance buffer = Distance.bare(0);
  public @Nullable MaskLayer clip;
  public boolean measure;

  public Spelling spelling = Spelling.JAVA;

  /** A copy of what stands behind a face. */
  public static HullSettings of(HullOptions face) {
    return Objects.requireNonNull(behindFace).apply(face).clone();
  }

  /** {@link HullOptions} calls this as it loads, so that none of its methods names this class. */
  public static void findBehindFaceWith(Function<HullOptions, HullSettings> way) {
    behindFace = way;
  }

  public Crs hullCrs() {
    return toCrs != null ? toCrs : crs;
  }

  /** The fields that the period and the summaries read. */
  public List<String> fieldsNamed() {
    List<String> names = new ArrayList<>();
    if (period != null) {
      names.add(period.field());
    }
    for (SummaryRule rule : summaries) {
      names.add(rule.field());
    }
    return names;
  }

  boolean measures() {
    return measure || spherical;
  }

  /** Whether no point may be dropped before all are read. */
  public boolean keepsEveryPoint() {
    return !percents.isEmpty() || engine != null || gapOption() != null;
  }

  /** The option that makes the hulls follow gaps; null if they are convex. */
  public @Nullable Option gapOption() {
    return alpha != null ? Option.ALPHA : concave < 1 ? Option.CONCAVE : null;
  }

  /** Whether the hulls' coordinates are known to be degrees, or are named as such. */
  boolean isInDegrees() {
    return hullCrs().isKnown() ? hullCrs().isInDegrees() : namedAsDegrees;
  }

  /** The first option that must know where on the globe the input lies, if any does. */
  @Nullable Option optionNeedingCrs() {
    if (toCrs != null) {
      return Option.TO_CRS;
    }
    if (spherical) {
      return Option.SPHERICAL;
    }
    return measure ? Option.MEASURE : aoo ? Option.AOO : null;
  }

  /** Reads an option's distance, or refuses it in the option's name. */
  public Distance distanceOf(String text, Option option) {
    try {
      return Distance.parse(text);
    } catch (IllegalArgumentException noDistance) {
      throw senseless(option + ": " + noDistance.getMessage());
    }
  }

  /** An option's distance in the hulls' own units, or in metres if they are spherical. */
  double lengthOf(Distance distance, Option option) {
    if (spherical || !distance.hasUnit()) {
      return distance.value();
    }
    if (!hullCrs().isKnown()) {
      throw missingCrs(option + " with a unit");
    }
    return distance
        .onMap(hullCrs())
        .orElseThrow(
            () ->
                refusal(
                    (option + " has a unit of length, but the hulls are in degrees: use ")
                        + (Option.SPHERICAL
                            + ", or choose a projected system with "
                            + Option.TO_CRS)));
  }

  /** The columns that follow a row's key, in order. */
  public List<HullColumn> columns() {
    List<HullColumn> columns = new ArrayList<>();
    if (period != null) {
      columns.add(HullColumn.PERIOD);
    }
    if (!percents.isEmpty()) {
      columns.add(HullColumn.PERCENT);
    }
    Collections.addAll(
        columns,
        HullColumn.FEATURES,
        HullColumn.VERTICES,
        HullColumn.KIND,
        HullColumn.AREA,
        HullColumn.PERIMETER);
    if (measures()) {
      Collections.addAll(columns, HullColumn.AREA_KM2, HullColumn.PERIM_KM);
    }
    if (alpha != null) {
      columns.add(HullColumn.MAX_EDGE);
    }
    if (aoo) {
      columns.add(HullColumn.AOO_KM2);
    }
    if (shape != null) {
      Collections.addAll(columns, HullColumn.LENGTH, HullColumn.WIDTH, HullColumn.AZIMUTH);
    }
    return List.copyOf(columns);
  }

  /** Refuses options that do not go together. */
  public void validate() {
    if (alpha != null && concave < 1) {
      throw senseless(Option.ALPHA + " and " + Option.CONCAVE + " exclude each other; give one");
    }
    if (gapOption() != null && (shape != null || corners)) {
      throw senseless(
          (shape != null ? Option.SHAPE : Option.CORNERS)
              + (" describes the convex hull, so it cannot go with " + gapOption())
              + "; ask for it in a run of its own");
    }
    if (spherical && shape != null) {
      throw senseless(
          (Option.SHAPE + " is planar, so it cannot go with " + Option.SPHERICAL)
              + ("; leave that out, and work in a projected system (" + Option.TO_CRS + ")"));
    }
    if (spherical && engine != null) {
      throw senseless(
          Option.SPHERICAL
              + " has an algorithm of its own, so none of the planar ones can be chosen with it");
    }
  }

  /** The refusal of an option's value. */
  public IllegalArgumentException senseless(String message) {
    return new IllegalArgumentException(Option.word(message, spelling == Spelling.COMMAND_LINE));
  }

  /** A fault of the data. For Java, the door that shows it may still choose another spelling. */
  DataException refusal(String message) {
    return new DataException(spelling == Spelling.JAVA ? message : Option.word(message, true));
  }

  /** What to do about a missing or wrong coordinate reference system. */
  String crsAdvice() {
    return spelling == Spelling.JAVA
        ? "give the layer its true CRS"
        : "name the layer's true CRS with " + Option.CRS;
  }

  DataException missingCrs(String option) {
    return refusal(
        (option + " needs a coordinate reference system, and the layer has none: " + crsAdvice())
            + (spelling == Spelling.JAVA ? "" : ", such as " + Option.CRS + " EPSG:4326"));
  }

  DataException tooManyGroups(boolean eachIsAFeature) {
    String cause =
        eachIsAFeature && spelling == Spelling.COMMAND_LINE
            ? Words.count(maxGroups, "feature") + ", each a group with " + Option.EACH + ": raise "
            : Words.count(maxGroups, "group") + ": group by a field with fewer values, or raise ";
    return refusal("more than " + cause + Option.MAX_GROUPS + maxGroupsAdvice);
  }

  @Override
  public HullSettings clone() {
    try {
      return (HullSettings) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
