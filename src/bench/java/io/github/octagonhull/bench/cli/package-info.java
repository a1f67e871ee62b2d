/** The command line, timed as a whole process: {@code bin/benchmark cli}. */
@NullMarked
package io.github.octagonhull.bench.cli;

import org.jspecify.annotations.NullMarked;
