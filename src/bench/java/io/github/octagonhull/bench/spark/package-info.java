/** The Spark aggregates beside {@code collect_list} and JTS. */
@NullMarked
package io.github.octagonhull.bench.spark;

import org.jspecify.annotations.NullMarked;
