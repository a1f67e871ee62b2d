package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.record.date.PeriodRule;
import java.util.List;
import java.util.Objects;
import org.geotools.api.coverage.grid.GridGeometry;
import org.geotools.api.data.Query;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.vector.VectorProcess;
import org.jspecify.annotations.Nullable;

/**
 * The process {@code vec:OctagonHull}: one convex hull per group of features, in a single pass that
 * keeps only the hulls in memory. It is also a rendering transformation. Thread-safe.
 *
 * <p>Run it through {@link org.geotools.process.Processors}, where inputs go by name and optional
 * ones can be left out. The methods here are for GeoTools to call.
 *
 * <p>Two system properties bound what a request may hold in memory: {@code octagonhull.maxGroups}
 * and {@code octagonhull.maxPoints}.
 */
@DescribeProcess(
    title = "Octagon Hull",
    description = "Computes the exact convex hull of all features, or one hull for each group.")
public final class OctagonHullProcess implements VectorProcess, WholeLayerTransformation {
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
      @DescribeParameter(
              name = "clean",
              description = "Drop points at placeholders for a missing location, such as 0,0",
              min = 0,
              defaultValue = "false")
          @Nullable Boolean clean,
      @DescribeParameter(
              name = "toCrs",
              description = "Project the points to this system first; the result is in it",
              min = 0)
          @Nullable CoordinateReferenceSystem toCrs,
      @DescribeParameter(
              name = "period",
              description = "A hull for each year, month, week or day, as in eventDate:month",
              min = 0)
          @Nullable String period,
      @DescribeParameter(
              name = "aoo",
              description = "Add aoo_km2, the Red List's area of occupancy",
              min = 0,
              defaultValue = "false")
          @Nullable Boolean aoo,
      // Text, as GeoServer leaves out a number that it cannot read: "5 km" would mean 2,000 m.
      @DescribeParameter(
              name = "cell",
              description = "The side of a cell for aoo, in metres; 2000 by default",
              min = 0)
          @Nullable String cell,
      // Text, as a style would have to spell an enum in capitals.
      @DescribeParameter(
              name = "shape",
              description =
                  "Draw a hull, rectangle, circle or envelope; adds length, width and azimuth",
              min = 0)
          @Nullable String shape,
      @DescribeParameter(
              name = "clip",
              description = "Polygons in any CRS, to which each hull is cut before it is measured",
              min = 0)
          @Nullable SimpleFeatureCollection clip,
      @Nullable ProgressListener listener) {
    ProcessProgress progress = new ProcessProgress(listener);
    try {
      double[] percents = TextInputs.percents(percent, progress);
      RequestLimits limits = new RequestLimits(percents.length);
      HullOptions options =
          HullOptions.defaults()
              .clean(Boolean.TRUE.equals(clean))
              .maxGroups(limits.groups(maxGroups))
              .percents(percents)
              .spherical(Boolean.TRUE.equals(spherical))
              .aoo(Boolean.TRUE.equals(aoo))
              .buffer(Objects.requireNonNullElse(buffer, 0.0))
              .measure(Boolean.TRUE.equals(measure));
      options = toCrs == null ? options : options.toCrs(Crs.of(toCrs));
      options = period == null ? options : options.period(period);
      options = cell == null ? options : options.cell(TextInputs.cell(cell, aoo));
      options = shape == null ? options : options.shape(TextInputs.shape(shape));

      InputLayer input =
          new InputLayer(
              features, groupBy, period == null ? null : PeriodRule.parse(period).field());
      if (progress.isInStyle()) {
        NeededAttributes.learn(input);
      }
      progress.start();
      options = clip == null ? options : ClipLayer.addTo(options, clip, progress, limits);
      ResultGeometryType shapes =
          ResultGeometryType.of(
              Boolean.TRUE.equals(pointsAndLines), Boolean.TRUE.equals(spherical) || clip != null);
      OutputLayer output = new OutputLayer(input, toCrs, options.columns(), shapes);
      SimpleFeatureCollection result =
          input.isBlank()
              ? output.empty()
              : output.build(input.read(options, progress, limits), progress, limits);
      progress.complete(input.typeName());
      return result;
    } catch (DataException | IllegalArgumentException e) {
      throw new ProcessException(e.getMessage(), e);
    }
  }

  /** The same, without the inputs from {@code clean} on. GeoTools calls only the annotated one. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection features,
      @Nullable List<String> groupBy,
      @Nullable Double buffer,
      @Nullable Boolean spherical,
      @Nullable Boolean measure,
      @Nullable List<? extends Number> percent,
      @Nullable Boolean pointsAndLines,
      @Nullable Integer maxGroups,
      @Nullable ProgressListener listener) {
    return execute(
        features,
        groupBy,
        buffer,
        spherical,
        measure,
        percent,
        pointsAndLines,
        maxGroups,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        listener);
  }

  /**
   * What a renderer must read to draw the hulls: every feature, whatever the tile, with only the
   * attributes that these inputs need as soon as their names are sure.
   */
  public Query invertQuery(
      @DescribeParameter(name = "groupBy", min = 0, collectionType = String.class)
          @Nullable List<String> groupBy,
      @DescribeParameter(name = "period", min = 0) @Nullable String period,
      Query tileQuery,
      @Nullable GridGeometry tile) {
    String dateField = period == null ? null : PeriodRule.parse(period).field();
    Query query = invertQuery(tileQuery, tile);
    NeededAttributes.forTile(tileQuery, InputLayer.namesOf(groupBy, dateField))
        .ifPresent(query::setPropertyNames);
    return query;
  }
}
