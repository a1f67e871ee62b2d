/**
 * Coordinate systems: their definitions, datum shifts, and the way from a map to the globe and
 * back.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.github.octagonhull.crs;

import org.jspecify.annotations.NullMarked;
