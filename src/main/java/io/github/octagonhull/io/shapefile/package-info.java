/**
 * ESRI shapefiles, plain or zipped: {@link io.github.octagonhull.io.shapefile.Shapefile} reads them
 * as they are found in the wild, and {@link io.github.octagonhull.io.shapefile.ShapefileWriter}
 * writes them as the specification has them.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package io.github.octagonhull.io.shapefile;

import org.jspecify.annotations.NullMarked;
