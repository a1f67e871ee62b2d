package io.github.octagonhull.geotools;

import io.github.octagonhull.engine.HullSettings;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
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
 * <p>The methods here are for GeoTools to call. A Java program calls {@link FeatureHulls}.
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
              description = "Drop placeholders such as 0,0, and records marked as absent or wrong",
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
              description =
                  "A hull for each year, season, quarter, month, week or day, as in eventDate:month",
              min = 0)
          @Nullable String period,
      @DescribeParameter(
              name = "aoo",
              description = "Add aoo_km2, the Red List's area of occupancy",
              min = 0,
              defaultValue = "false")
          @Nullable Boolean aoo,
      // From here on numbers are text, as GeoServer leaves out a number that it cannot read.
      @DescribeParameter(
              name = "cell",
              description = "The side of a cell for aoo, in metres or with a unit; 2km by default",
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
      @DescribeParameter(
              name = "geometry",
              description = "The geometry attribute to read, if not the default one",
              min = 0)
          @Nullable String geometry,
      @DescribeParameter(
              name = "minFeatures",
              description = "Leave out the groups that have fewer features than this",
              min = 0)
          @Nullable String minFeatures,
      @DescribeParameter(
              name = "alpha",
              description = "Alpha hulls: a multiple of the mean edge, or a distance such as 1.5km",
              min = 0)
          @Nullable String alpha,
      @DescribeParameter(
              name = "concave",
              description = "Concave hulls by length ratio, from 0 to 1, which is convex",
              min = 0)
          @Nullable String concave,
      @DescribeParameter(
              name = "summary",
              description = "Add an attribute's sum, mean, min, max or first, as in cost:sum",
              min = 0,
              collectionType = String.class)
          @Nullable List<String> summary,
      @Nullable ProgressListener listener) {
    JobProgress progress = new JobProgress(listener, Log.WARNINGS);
    try {
      RequestLimits limits = RequestLimits.ofServer();
      HullOptions options =
          HullOptions.defaults()
              .clean(Boolean.TRUE.equals(clean))
              .maxGroups(limits.groups(maxGroups))
              .percents(TextInputs.percents(percent, progress))
              .spherical(Boolean.TRUE.equals(spherical))
              .aoo(Boolean.TRUE.equals(aoo))
              .summaries(TextInputs.texts(summary, "summary").toArray(String[]::new))
              .buffer(Objects.requireNonNullElse(buffer, 0.0))
              .measure(Boolean.TRUE.equals(measure));
      options = toCrs == null ? options : options.toCrs(Crs.of(toCrs));
      options = period == null ? options : options.period(period);
      options = cell == null ? options : options.cell(TextInputs.cell(cell, aoo));
      options = shape == null ? options : options.shape(TextInputs.shape(shape));
      options = alpha == null ? options : options.alpha(alpha);
      if (concave != null) {
        options = options.concave(TextInputs.number(concave, "concave must be a number"));
      }
      if (minFeatures != null) {
        options = options.minFeatures(TextInputs.count(minFeatures, "minFeatures"));
      }
      List<String> keys = TextInputs.texts(groupBy, "groupBy");
      progress.start();
      options = clip == null ? options : ClipLayer.addTo(options, clip, progress, limits);
      InputLayer input = new InputLayer(features, geometry, keys, HullSettings.of(options));
      if (progress.isInStyle() && geometry == null) {
        NeededAttributes.learn(input, NeededAttributes.namesOf(keys, period));
      }
      return FeatureHulls.of(input, Boolean.TRUE.equals(pointsAndLines), progress, limits);
    } catch (DataException | IllegalArgumentException | CancellationException e) {
      throw new ProcessException(e.getMessage(), e);
    }
  }

  /**
   * The same, without the inputs from {@code geometry} on.
   *
   * @deprecated {@link FeatureHulls} takes these options by name. This method keeps working.
   */
  @Deprecated(since = "0.3.0")
  @SuppressWarnings("InlineMeSuggester") // The longer call is no better for its callers.
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection features,
      @Nullable List<String> groupBy,
      @Nullable Double buffer,
      @Nullable Boolean spherical,
      @Nullable Boolean measure,
      @Nullable List<? extends Number> percent,
      @Nullable Boolean pointsAndLines,
      @Nullable Integer maxGroups,
      @Nullable Boolean clean,
      @Nullable CoordinateReferenceSystem toCrs,
      @Nullable String period,
      @Nullable Boolean aoo,
      @Nullable String cell,
      @Nullable String shape,
      @Nullable SimpleFeatureCollection clip,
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
        clean,
        toCrs,
        period,
        aoo,
        cell,
        shape,
        clip,
        null,
        null,
        null,
        null,
        null,
        listener);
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
      @DescribeParameter(name = "clean", min = 0) @Nullable Boolean clean,
      @DescribeParameter(name = "geometry", min = 0) @Nullable String geometry,
      @DescribeParameter(name = "summary", min = 0, collectionType = String.class)
          @Nullable List<String> summary,
      Query tileQuery,
      @Nullable GridGeometry tile) {
    Query query = invertQuery(tileQuery, tile);
    // These read other attributes too: any may mark a record as one that clean drops.
    if (!Boolean.TRUE.equals(clean) && geometry == null && summary == null) {
      List<String> names = NeededAttributes.namesOf(TextInputs.texts(groupBy, "groupBy"), period);
      NeededAttributes.forTile(tileQuery, names).ifPresent(query::setPropertyNames);
    }
    return query;
  }
}
