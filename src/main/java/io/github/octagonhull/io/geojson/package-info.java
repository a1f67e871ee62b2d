/** Internal: reads GeoJSON as a stream, and writes it as RFC 7946 has it. */
@NullMarked
package io.github.octagonhull.io.geojson;

import org.jspecify.annotations.NullMarked;
