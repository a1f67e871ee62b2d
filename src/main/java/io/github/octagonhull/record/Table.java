package io.github.octagonhull.record;

import io.github.octagonhull.layer.Crs;
import java.util.List;

/**
 * A layer to be written.
 *
 * @param fields the fields, whose names differ in more than letter case
 * @param features built as they are asked for, so a writer goes through them once and keeps none
 * @param ofPoints whether every geometry is a point, where otherwise they are hulls
 */
public record Table(List<Field> fields, Crs crs, Iterable<Feature> features, boolean ofPoints) {
  /** A layer of hulls. */
  public Table(List<Field> fields, Crs crs, Iterable<Feature> features) {
    this(fields, crs, features, false);
  }
}
