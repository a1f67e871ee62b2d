/** The library beside JTS, CGAL and the time it takes only to read the points. */
@NullMarked
package io.github.octagonhull.bench.speed;

import org.jspecify.annotations.NullMarked;
