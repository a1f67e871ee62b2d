/**
 * Exact convex hulls for JTS. Start at {@link io.github.octagonhull.OctagonHull}, or at {@link
 * io.github.octagonhull.HullAccumulator} for points that arrive one by one.
 */
@NullMarked
package io.github.octagonhull;

import org.jspecify.annotations.NullMarked;
