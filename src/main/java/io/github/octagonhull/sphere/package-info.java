/**
 * Geometry on the globe: unit vectors, the spherical hull, its buffer and its size on the ground.
 * It needs no GeoTools.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.github.octagonhull.sphere;

import org.jspecify.annotations.NullMarked;
