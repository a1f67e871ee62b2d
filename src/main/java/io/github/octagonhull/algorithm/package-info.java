/**
 * One file for each algorithm of Souviron's paper, whose sections the comments cite. Internal: it
 * may change in any release.
 *
 * <p>All take finite points, work counter-clockwise as the paper does, and return a ring as {@link
 * io.github.octagonhull.kernel} defines it.
 */
@NullMarked
package io.github.octagonhull.algorithm;

import org.jspecify.annotations.NullMarked;
