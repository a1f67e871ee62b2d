/**
 * Convex hulls as Spark SQL aggregates. Start at {@link
 * io.github.octagonhull.spark.OctagonHullFunctions}.
 */
@NullMarked
package io.github.octagonhull.spark;

import org.jspecify.annotations.NullMarked;
