/** The benchmarks behind the first figures of the manual, in one run. */
@NullMarked
package io.github.octagonhull.bench.headline;

import org.jspecify.annotations.NullMarked;
