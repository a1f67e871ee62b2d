/**
 * Convex hulls in Spark: {@link io.github.octagonhull.spark.OctagonHullFunctions} has the
 * aggregates, and {@link io.github.octagonhull.spark.HullsByGroup} the DataFrame call.
 */
@NullMarked
package io.github.octagonhull.spark;

import org.jspecify.annotations.NullMarked;
