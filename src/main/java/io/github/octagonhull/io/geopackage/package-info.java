/** The feature tables of OGC GeoPackages, read and written through SQLite. */
@NullMarked
package io.github.octagonhull.io.geopackage;

import org.jspecify.annotations.NullMarked;
