/** What the benchmarks share: racing, measuring memory, and writing tables. */
@NullMarked
package io.github.octagonhull.bench.harness;

import org.jspecify.annotations.NullMarked;
