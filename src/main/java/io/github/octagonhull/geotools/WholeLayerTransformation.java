package io.github.octagonhull.geotools;

import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.jspecify.annotations.Nullable;

/**
 * A rendering transformation that needs every feature of its layer for any tile. Internal: it is
 * public only so that GeoTools can call it by reflection.
 *
 * <p>GeoTools calls the first {@code invertQuery} that reflection lists, and inherited methods come
 * last. So this one, which is always right, gives way to a class's own that asks for less.
 */
public interface WholeLayerTransformation {
  /**
   * The whole layer. Nothing but the name survives of the renderer's query: its box would cut the
   * result, its hints would thin out the points, and its rules and properties speak of the output.
   */
  default Query invertQuery(Query tileQuery, @Nullable GridGeometry tile) {
    return new Query(tileQuery.getTypeName());
  }
}
