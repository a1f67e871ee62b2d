package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.hulls;
import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** How the process treats its source and its listener. */
class ProcessStreamingTest {
  private final Source source = new Source(layer("geom:Geometry,id:Integer", "|0"));
  private final Listener listener = new Listener();

  @Test
  void oneClosedPassSufficesThoughTheSourceReusesItsObjects() {
    assertThat(rows(hulls(source, Map.of(), listener), "geom", "features"))
        .containsExactly("POLYGON ((0 0, 0 999, 99 999, 99 0, 0 0))|100000");
    assertThat(source.opened).isOne();
    assertThat(source.closed).isOne();
  }

  @Test
  void eachRecordKeepsItsOwnKeyThoughTheSourceReusesItsFeature() {
    source.size = 3;
    assertThat(
            rows(
                hulls(source, Map.of("groupBy", List.of("id"), "pointsAndLines", true)),
                "id",
                "geom"))
        .containsExactly("0|POINT (0 0)", "1|POINT (1 0)", "2|POINT (2 0)");
  }

  @Test
  void progressRisesToAHundred() {
    hulls(source, Map.of(), listener);
    assertThat(listener.steps)
        .isSorted()
        .doesNotHaveDuplicates()
        .hasSizeGreaterThan(5)
        .endsWith(100f);
    assertThat(listener.isCompleted()).isTrue();
  }

  @Test
  void progressIsExactForACollectionInMemory() {
    ListFeatureCollection features = layer("geom:Point", "POINT (1 1)");
    features.addAll(Collections.nCopies(2047, DataUtilities.first(features)));
    hulls(features, Map.of(), listener);
    assertThat(listener.steps).startsWith(45f, 90f).endsWith(100f);
  }

  @Test
  void cancellingStopsTheReading() {
    listener.onProgress = () -> listener.setCanceled(true);
    assertStopsEarly(Map.of(), "cancelled");
  }

  @Test
  void aListenerThatThrowsAsGeoServersDoesStopsTheReading() {
    listener.onProgress =
        () -> {
          throw new IllegalStateException("dismissed");
        };
    assertStopsEarly(Map.of(), "dismissed");
  }

  @Test
  void tooManyGroupsStopTheReading() {
    assertStopsEarly(Map.of("groupBy", List.of("id"), "maxGroups", 10), "more than 10 groups");
  }

  @Test
  void aFailingSourceIsClosed() {
    source.failAt = 500;
    assertStopsEarly(Map.of(), "connection lost");
  }

  @Test
  void theListenerHearsWhatWasSkippedOrLeftOut() {
    hulls(layer("geom:Point", "POINT (1 1)", "POINT (NaN 2)", ""), Map.of(), listener);
    assertThat(listener.getWarnings())
        .map(DefaultProgressListener.Warning::getWarning)
        .anyMatch(warning -> warning.contains("skipped"))
        .anyMatch(warning -> warning.contains("(1 of 1): set buffer"));
  }

  @Test
  void aSourceThatEndsAtTheLimitOfGeoServersWfsIsDoubted() {
    source.size = 1_000_000;
    assertThat(Features.warnings(source, Map.of()))
        .singleElement()
        .asString()
        .contains("exactly 1,000,000 features");
    source.read = 1;
    assertThat(Features.warnings(source, Map.of())).isEmpty();
  }

  @Test
  void cancellingIsNoticedAtTheNextFeatureOfTheLayerOrTheMask() {
    source.onRead = () -> listener.setCanceled(true);
    assertStopsEarly(Map.of(), "cancelled");
    assertThat(source.read).isOne();

    listener.setCanceled(false);
    assertThatThrownBy(() -> hulls(layer("geom:Point"), Map.of("clip", source), listener))
        .hasMessageContaining("cancelled");
    assertThat(source.read).isEqualTo(2);
    assertThat(source.closed).isEqualTo(2);
  }

  @Test
  void cancellingIsNoticedWithinAFeature() {
    int[] furthest = {0};
    CoordinateSequence track =
        new PackedCoordinateSequence.Double(1_000_000, 2, 0) {
          @Override
          public double getX(int index) {
            furthest[0] = index;
            listener.setCanceled(index >= 50_000);
            return index;
          }
        };
    source.size = 1;
    source.feature.setDefaultGeometry(new GeometryFactory().createLineString(track));
    assertStopsEarly(Map.of(), "cancelled");
    assertThat(furthest[0]).isBetween(50_000, 200_000);
  }

  /** Such as one of JTS's, over a large mask. The work then ends at its next checkpoint. */
  @Test
  @Timeout(30)
  void cancellingDoesNotWaitForAStepThatCannotBeStopped() throws InterruptedException {
    Semaphore stepMayEnd = new Semaphore(0);
    JobProgress progress = new JobProgress(listener, unheard -> {});
    CountDownLatch stopped = new CountDownLatch(1);
    assertThatThrownBy(
            () ->
                progress.await(
                    () -> {
                      listener.setCanceled(true);
                      stepMayEnd.acquire();
                      try {
                        progress.checkAwaited();
                      } catch (CancellationException e) {
                        stopped.countDown();
                      }
                      return "too late";
                    }))
        .hasMessageContaining("cancelled");
    stepMayEnd.release();
    stopped.await();
  }

  private void assertStopsEarly(Map<String, ?> inputs, String cause) {
    assertThatThrownBy(() -> hulls(source, inputs, listener))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(cause);
    assertThat(source.read).isLessThan(10_000);
    assertThat(source.closed).isOne();
  }

  private static final class Listener extends DefaultProgressListener {
    final List<Float> steps = new ArrayList<>();
    Runnable onProgress = () -> {};
    private volatile boolean canceled;

    @Override
    public boolean isCanceled() {
      return canceled;
    }

    @Override
    public void setCanceled(boolean cancel) {
      canceled = cancel;
    }

    @Override
    public void progress(float percent) {
      steps.add(percent);
      onProgress.run();
    }
  }

  /** A grid served through one feature and one packed sequence. Its size or bounds cost a pass. */
  private static final class Source extends BaseSimpleFeatureCollection {
    final SimpleFeature feature;
    final CoordinateSequence place = new PackedCoordinateSequence.Double(1, 2, 0);
    Runnable onRead = () -> {};
    int opened;
    int closed;
    int read;
    int size = 100_000;
    int failAt = -1;

    Source(ListFeatureCollection template) {
      super(template.getSchema());
      feature = DataUtilities.first(template);
      feature.setDefaultGeometry(new GeometryFactory().createPoint(place));
    }

    @Override
    public SimpleFeatureIterator features() {
      opened++;
      return new SimpleFeatureIterator() {
        @Override
        public boolean hasNext() {
          return read < size;
        }

        @Override
        public SimpleFeature next() {
          if (read == failAt) {
            throw new IllegalStateException("connection lost");
          }
          onRead.run();
          place.setOrdinate(0, 0, read % 100);
          place.setOrdinate(0, 1, read / 100);
          feature.setAttribute(1, read++);
          return feature;
        }

        @Override
        public void close() {
          closed++;
        }
      };
    }
  }
}
