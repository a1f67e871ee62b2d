/**
 * Convex hulls for GeoTools and GeoServer: {@link io.github.octagonhull.geotools.FeatureHulls}, the
 * process {@code vec:OctagonHull}, the filter function {@code octagonHull}, and shapefiles as
 * features.
 */
@NullMarked
package io.github.octagonhull.geotools;

import org.jspecify.annotations.NullMarked;
