package io.github.octagonhull.layer;

import io.github.octagonhull.HullEngine;
import io.github.octagonhull.range.MaskLayer;
import io.github.octagonhull.record.date.PeriodRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values behind a {@link HullOptions}, by the steps of a record's way. Only a fresh copy is
 * ever changed.
 */
final class HullSettings implements Cloneable {
  // Read
  Crs crs = Crs.unknown();
  boolean namedAsDegrees;

  // Choose
  boolean clean;

  // Project
  @Nullable Crs toCrs;

  // Group
  @Nullable PeriodRule period;
  int maxGroups = Integer.MAX_VALUE;

  // Hull
  List<Double> percents = List.of();
  boolean spherical;
  @Nullable HullEngine engine;
  boolean corners;
  boolean aoo;
  double cell = 2000;

  // Finish
  @Nullable HullShape shape;
  double buffer;
  @Nullable MaskLayer clip;
  boolean measure;

  Spelling spelling = Spelling.JAVA;

  Crs hullCrs() {
    return toCrs != null ? toCrs : crs;
  }

  boolean measures() {
    return measure || spherical;
  }

  /** The first option that must know where on the globe the input lies, if any does. */
  @Nullable String optionNeedingCrs() {
    if (toCrs != null) {
      return "toCrs";
    }
    if (spherical) {
      return "spherical";
    }
    return measure ? "measure" : aoo ? "aoo" : null;
  }

  /** Refuses options that do not go together. */
  void validate() {
    if (spherical && shape != null) {
      throw new IllegalArgumentException(
          (spelling.of("shape") + " is planar, so it cannot go with " + spelling.of("spherical"))
              + ("; leave that out, and work in a projected system ("
                  + spelling.of("toCrs")
                  + ")"));
    }
    if (spherical && engine != null) {
      throw new IllegalArgumentException(
          spelling.of("spherical")
              + " has an algorithm of its own, so none of the planar ones can be chosen with it");
    }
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
