package io.github.octagonhull.layer;

/** A hull's measures on the ellipsoid. */
record GroundSize(double areaKm2, double perimeterKm) {}
