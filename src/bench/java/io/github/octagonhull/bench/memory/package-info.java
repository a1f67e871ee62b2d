/** Measuring and limiting the heap, for the GeoTools and Spark benchmarks. */
@NullMarked
package io.github.octagonhull.bench.memory;

import org.jspecify.annotations.NullMarked;
