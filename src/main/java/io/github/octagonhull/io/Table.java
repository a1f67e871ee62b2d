package io.github.octagonhull.io;

import io.github.octagonhull.layer.Crs;
import java.util.List;

/**
 * A layer to be written.
 *
 * @param fields the fields, whose names differ in more than letter case
 * @param features built as they are asked for, so a writer goes through them once and keeps none
 */
public record Table(List<Field> fields, Crs crs, Iterable<Feature> features) {}
