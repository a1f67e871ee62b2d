package io.github.octagonhull.geotools;

import io.github.octagonhull.engine.HullJob;
import io.github.octagonhull.engine.HullRequest;
import io.github.octagonhull.engine.HullSettings;
import io.github.octagonhull.engine.HullTable;
import io.github.octagonhull.engine.Input;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * One hull for each group of a feature collection.
 *
 * <pre>{@code
 * SimpleFeatureCollection ranges =
 *     FeatureHulls.of(sightings, List.of("species"), HullOptions.defaults().spherical(true));
 * }</pre>
 *
 * <p>The features are read on the caller's thread, from their default geometry. They are in their
 * own coordinate reference system, unless {@link HullOptions#crs} names another.
 *
 * <p>The result is in memory and sorted by group. Its attributes are the geometry, the attributes
 * that form the groups, and then the counts and measures. The geometry is a {@code Polygon}, or a
 * {@code MultiPolygon} where the options can give several parts, so the result fits a shapefile. It
 * is null for a hull without area, which a {@link HullOptions#buffer(double) buffer} avoids.
 */
public final class FeatureHulls {
  private FeatureHulls() {}

  /**
   * Makes the hulls, and writes any warnings to GeoTools' log.
   *
   * @param groupBy attribute names in any letter case; an empty list gives one hull of everything
   * @throws DataException if an attribute does not exist, there are features but none has a
   *     geometry, or the data does not fit the options
   */
  public static SimpleFeatureCollection of(
      SimpleFeatureCollection features, List<String> groupBy, HullOptions options) {
    return of(features, groupBy, options, Log.WARNINGS);
  }

  /** Makes the hulls, and gives the warnings to the caller before it returns. */
  public static SimpleFeatureCollection of(
      SimpleFeatureCollection features,
      List<String> groupBy,
      HullOptions options,
      Warnings warnings) {
    return of(features, groupBy, options, new JobProgress(null, warnings));
  }

  /**
   * Makes the hulls, and gives the progress and the warnings to a listener.
   *
   * @throws java.util.concurrent.CancellationException if the listener cancels
   */
  public static SimpleFeatureCollection of(
      SimpleFeatureCollection features,
      List<String> groupBy,
      HullOptions options,
      ProgressListener listener) {
    return of(features, groupBy, options, new JobProgress(listener, Log.WARNINGS));
  }

  private static SimpleFeatureCollection of(
      SimpleFeatureCollection features,
      List<String> groupBy,
      HullOptions options,
      JobProgress progress) {
    progress.start();
    InputLayer input = new InputLayer(features, null, groupBy, HullSettings.of(options));
    return of(input, false, progress, RequestLimits.none());
  }

  /** The call behind the others, and behind the process. */
  static SimpleFeatureCollection of(
      InputLayer input, boolean pointsAndLines, JobProgress progress, RequestLimits limits) {
    HullSettings settings = input.settings();
    // A feature collection has no place for corners.
    settings.corners = false;
    Crs crs = settings.crs.isKnown() ? settings.crs : null;
    HullRequest request = new HullRequest(settings, input.keyNames(), false, null, crs, false, 1);
    FeatureBatches reader = new FeatureBatches(input, progress, limits);
    Input source = new Input(input.name(), input.name(), false, unused -> reader, progress);
    try (HullJob job = new HullJob(request, List.of(source), progress)) {
      job.setCheckpoint(
          () -> {
            progress.checkCancelled();
            limits.check(job, settings);
          });
      job.read();
      limits.check(job, settings);
      // From here on the work may be on another thread, which must not call the listener.
      job.setCheckpoint(progress::checkAwaited);
      SimpleFeatureCollection result =
          progress.await(
              () -> {
                HullTable hulls = job.finish(false);
                input.requireGeometries(hulls.account);
                return new OutputLayer(input, hulls, pointsAndLines).build(progress, limits);
              });
      progress.complete(input.name());
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
