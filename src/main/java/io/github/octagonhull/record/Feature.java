package io.github.octagonhull.record;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A row of a layer: one value for each field, and its shape if it has one. */
public record Feature(List<@Nullable Object> values, @Nullable Geometry geometry) {}
