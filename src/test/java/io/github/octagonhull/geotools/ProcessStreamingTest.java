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
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** How the process treats its source and its listener. */
class ProcessStreamingTest {
  private final Source source = new Source(layer("geom:Point,id:Integer", "|0"));
  private final Listener listener = new Listener();

  @Test
  void oneClosedPassSufficesThoughTheSourceReusesItsObjects() {
    assertThat(rows(hulls(source, Map.of(), listener), "geom", "features"))
        .containsExactly("POLYGON ((0 0, 0 999, 99 999, 99 0, 0 0))|100000");
    assertThat(source.opened).isOne();
    assertThat(source.closed).isOne();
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
    assertThat(listener.steps).containsExactly(45f, 90f, 100f);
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
        .anyMatch(warning -> warning.contains("(1 of 1): set buffer or pointsAndLines"));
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
    int opened;
    int closed;
    int read;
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
          return read < 100_000;
        }

        @Override
        public SimpleFeature next() {
          if (read == failAt) {
            throw new IllegalStateException("connection lost");
          }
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
