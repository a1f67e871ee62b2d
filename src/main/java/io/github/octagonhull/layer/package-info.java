/**
 * One hull per group of a layer's features: in the plane or on the sphere, of all points or the
 * central ones, with measures on the ground. Start at {@link
 * io.github.octagonhull.layer.GroupedHulls}.
 *
 * <p>Planar hulls need JTS alone. Spherical hulls and ground measures also need GeographicLib, and
 * a coordinate reference system other than WGS84 longitude and latitude needs GeoTools.
 */
@NullMarked
package io.github.octagonhull.layer;

import org.jspecify.annotations.NullMarked;
