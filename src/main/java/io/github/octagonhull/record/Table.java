package io.github.octagonhull.record;

import io.github.octagonhull.layer.Crs;
import java.util.List;

/**
 * A layer to be written.
 *
 * @param fields the fields, whose names differ in more than letter case
 * @param features built as they are asked for, so a writer goes through them once and keeps none
 * @param geometryAt where the geometry is a column like any other, how many fields come before it;
 *     or -1 to leave it out there
 * @param threads how many threads may ask for features at once, if those are a random-access list
 */
public record Table(
    List<Field> fields,
    Crs crs,
    Iterable<Feature> features,
    Shapes shapes,
    int geometryAt,
    int threads) {
  /** What the geometries are. */
  public enum Shapes {
    POINTS,
    HULLS,
    /** Hulls whose edges follow great circles. */
    SPHERICAL_HULLS
  }

  /** A layer of points or of planar hulls, whose geometry comes last. */
  public Table(List<Field> fields, Crs crs, Iterable<Feature> features, boolean ofPoints) {
    this(fields, crs, features, ofPoints ? Shapes.POINTS : Shapes.HULLS, fields.size(), 1);
  }

  /** A layer of planar hulls. */
  public Table(List<Field> fields, Crs crs, Iterable<Feature> features) {
    this(fields, crs, features, false);
  }

  public boolean ofPoints() {
    return shapes == Shapes.POINTS;
  }

  /** The names of the fields. */
  public List<String> names() {
    return UniqueNames.namesOf(fields);
  }
}
