/** The Java library beside JTS, CGAL and a plain read: {@code bin/benchmark library}. */
@NullMarked
package io.github.octagonhull.bench.library;

import org.jspecify.annotations.NullMarked;
