package io.github.octagonhull.geotools;

import java.util.List;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.process.factory.DescribeParameter;
import org.jspecify.annotations.Nullable;

/**
 * A rendering transformation that needs every feature of its layer for any tile. Internal: it is
 * public only so that GeoTools can call it by reflection.
 *
 * <p>GeoTools calls the first {@code invertQuery} that reflection lists, and inherited methods come
 * last. So these, which are always right, give way to a class's own that asks for less.
 */
public interface WholeLayerTransformation {
  /**
   * The whole layer. Nothing but the name survives of the renderer's query: its box would cut the
   * result, its hints would thin out the points, and its rules and properties speak of the output.
   */
  default Query invertQuery(Query tileQuery, @Nullable GridGeometry tile) {
    return new Query(tileQuery.getTypeName());
  }

  /** The whole layer with all its attributes, as these two inputs do not tell which are needed. */
  default Query invertQuery(
      @DescribeParameter(name = "groupBy", min = 0, collectionType = String.class)
          @Nullable List<String> groupBy,
      @DescribeParameter(name = "period", min = 0) @Nullable String period,
      Query tileQuery,
      @Nullable GridGeometry tile) {
    return invertQuery(tileQuery, tile);
  }
}
