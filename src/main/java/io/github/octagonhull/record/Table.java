package io.github.octagonhull.record;

import io.github.octagonhull.layer.Crs;
import java.util.List;

/**
 * A layer to be written.
 *
 * @param fields the fields, whose names differ in more than letter case
 * @param features built as they are asked for, so a writer goes through them once and keeps none
 * @param ofPoints whether every geometry is a point, where otherwise they are hulls
 * @param geometryAt where the geometry is a column like any other, how many fields come before it;
 *     or -1 to leave it out there
 */
public record Table(
    List<Field> fields, Crs crs, Iterable<Feature> features, boolean ofPoints, int geometryAt) {
  /** A layer whose geometry comes last. */
  public Table(List<Field> fields, Crs crs, Iterable<Feature> features, boolean ofPoints) {
    this(fields, crs, features, ofPoints, fields.size());
  }

  /** A layer of hulls. */
  public Table(List<Field> fields, Crs crs, Iterable<Feature> features) {
    this(fields, crs, features, false);
  }
}
