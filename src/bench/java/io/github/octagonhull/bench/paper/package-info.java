/** Measures the claims of Souviron's paper, and writes the tables and plots of docs/paper.md. */
@NullMarked
package io.github.octagonhull.bench.paper;

import org.jspecify.annotations.NullMarked;
