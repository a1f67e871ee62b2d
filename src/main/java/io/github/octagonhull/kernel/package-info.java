/**
 * Predicates, filters and sorting on doubles and indices. Internal: it may change in any release.
 *
 * <p>A <em>ring</em> is a hull given as its vertices' indices: clockwise from the lowest, then
 * leftmost, not closed, none collinear, and among equal points the first.
 */
@NullMarked
package io.github.octagonhull.kernel;

import org.jspecify.annotations.NullMarked;
