package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import java.util.List;
import java.util.Objects;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.vector.VectorProcess;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;

/**
 * The process {@code vec:OctagonHull}: one convex hull per group of features, in a single pass that
 * keeps only the hulls in memory. It is also a rendering transformation. Thread-safe.
 *
 * <p>Run it through {@link org.geotools.process.Processors}, where inputs go by name and optional
 * ones can be left out. The methods here are for GeoTools to call, and gain a parameter with each
 * new input.
 *
 * <p>Two system properties bound what a request may hold in memory: {@code octagonhull.maxGroups}
 * and {@code octagonhull.maxPoints}.
 */
@DescribeProcess(
    title = "Octagon Hull",
    description = "Computes the exact convex hull of all features, or one hull for each group.")
public final class OctagonHullProcess implements VectorProcess {
  /** Called by GeoTools. */
  public OctagonHullProcess() {}

  /**
   * One feature per group and percent, sorted by group. Null stands for an input left out.
   *
   * @throws ProcessException if an input is at fault, a limit is passed or the listener cancels
   */
  @DescribeResult(
      name = "result",
      description = "A hull for each group, with the group's attributes, counts and measures")
  public SimpleFeatureCollection execute(
      @DescribeParameter(name = "features", description = "Features with geometries of any type")
          SimpleFeatureCollection features,
      @DescribeParameter(
              name = "groupBy",
              description = "Attributes whose values form the groups; none gives a single hull",
              min = 0,
              collectionType = String.class)
          @Nullable List<String> groupBy,
      @DescribeParameter(
              name = "buffer",
              description = "Distance to grow each hull by: layer units, or metres if spherical",
              min = 0,
              minValue = 0)
          @Nullable Double buffer,
      @DescribeParameter(
              name = "spherical",
              description = "Hulls on the globe, with great-circle edges; implies measure",
              min = 0,
              defaultValue = "false")
          @Nullable Boolean spherical,
      @DescribeParameter(
              name = "measure",
              description = "Add area_km2 and perim_km, measured on the ellipsoid",
              min = 0,
              defaultValue = "false")
          @Nullable Boolean measure,
      @DescribeParameter(
              name = "percent",
              description = "Hull only this percent of a group's points, those nearest its mean",
              min = 0,
              max = 100,
              collectionType = Double.class,
              minValue = 0,
              maxValue = 100)
          @Nullable List<? extends Number> percent,
      @DescribeParameter(
              name = "pointsAndLines",
              description = "Give a group without area its point or line instead of no geometry",
              min = 0,
              defaultValue = "false")
          @Nullable Boolean pointsAndLines,
      @DescribeParameter(
              name = "maxGroups",
              description = "Fail beyond this many groups; by default, the most the server allows",
              min = 0,
              minValue = 1)
          @Nullable Integer maxGroups,
      @Nullable ProgressListener listener) {
    ProcessProgress progress = new ProcessProgress(listener);
    InputLayer input = new InputLayer(features, Objects.requireNonNullElse(groupBy, List.of()));
    double[] percents = percent == null ? new double[0] : distinctNumbers(percent);
    RequestLimits limits = new RequestLimits(percents.length);
    try {
      HullOptions options =
          HullOptions.defaults()
              .crs(Crs.of(input.geometry().getCoordinateReferenceSystem()))
              .buffer(Objects.requireNonNullElse(buffer, 0.0))
              .spherical(Boolean.TRUE.equals(spherical))
              .measure(Boolean.TRUE.equals(measure))
              .percents(percents)
              .maxGroups(limits.groups(maxGroups));
      GroupedHulls hulls = new GroupedHulls(options);
      progress.start();
      input.readInto(hulls, progress, limits);
      ResultGeometryType shapes =
          ResultGeometryType.of(
              Boolean.TRUE.equals(pointsAndLines), Boolean.TRUE.equals(spherical));
      SimpleFeatureCollection result =
          new OutputLayer(input, options.columns(), shapes)
              .build(hulls.rows(progress), progress, limits);
      progress.complete();
      return result;
    } catch (DataException | IllegalArgumentException e) {
      throw new ProcessException(e.getMessage(), e);
    }
  }

  /**
   * What a renderer must read to draw the hulls: the whole layer, whatever the tile.
   *
   * <p>Nothing but the name survives of the renderer's query. Its box would cut the hulls, its
   * hints would thin out the points, and its rules and properties speak of our output. All
   * properties are asked for, as the renderer does not say which of them is the geometry.
   */
  public Query invertQuery(Query tileQuery, @Nullable GridGeometry tile) {
    return new Query(tileQuery.getTypeName());
  }

  /** GeoTools converts a single input to its declared type, but not the members of a list. */
  private static double[] distinctNumbers(List<?> percents) {
    return percents.stream().mapToDouble(OctagonHullProcess::number).distinct().toArray();
  }

  private static double number(@Nullable Object percent) {
    Double number = Converters.convert(percent, Double.class);
    if (number == null) {
      throw new ProcessException(
          "percent must be a number" + (percent == null ? "" : ", not " + percent));
    }
    return number;
  }
}
