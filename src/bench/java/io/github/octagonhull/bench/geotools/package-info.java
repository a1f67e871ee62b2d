/** The process beside {@code vec:CollectGeometries} and JTS. */
@NullMarked
package io.github.octagonhull.bench.geotools;

import org.jspecify.annotations.NullMarked;
