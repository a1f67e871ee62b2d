/** Alpha hulls and concave hulls, as their points grow: {@code bin/benchmark ranges}. */
@NullMarked
package io.github.octagonhull.bench.ranges;

import org.jspecify.annotations.NullMarked;
