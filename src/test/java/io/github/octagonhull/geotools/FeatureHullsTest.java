package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.record.HeldDiagnostics;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.junit.jupiter.api.Test;

class FeatureHullsTest {
  private static final HullOptions DEFAULTS = HullOptions.defaults();

  private final SimpleFeatureCollection herds =
      layer(
          "geom:Geometry,herd:Integer,born:java.sql.Date",
          "MULTIPOINT (10 0, 11 0, 10 1)|7|2020-05-17",
          "|7|2020-05-17",
          "MULTIPOINT (20 0, 22 0, 20 2)|3|2019-01-02");

  @Test
  void eachGroupHasAHullAndItsKeyInItsOwnTypes() {
    var hulls = FeatureHulls.of(herds, List.of("HERD", "born"), DEFAULTS.corners(true));
    assertThat(rows(hulls, "geom"))
        .containsExactly(
            "POLYGON ((20 0, 20 2, 22 0, 20 0))", "POLYGON ((10 0, 10 1, 11 0, 10 0))");
    assertThat(DataUtilities.first(hulls).getAttributes().subList(1, 5))
        .containsExactly(3, java.sql.Date.valueOf("2019-01-02"), 1L, 3);
  }

  @Test
  void textKeysOfAnyScriptAndLengthAreKeptApart() {
    List<String> names = List.of("A", "A".repeat(300), "Á", "Ł", "🐺");
    String[] rows = names.stream().map(name -> "POINT (1 1)|" + name).toArray(String[]::new);
    var hulls = FeatureHulls.of(layer("geom:Point,name:String", rows), List.of("name"), DEFAULTS);
    assertThat(rows(hulls, "name")).containsExactlyElementsOf(names);
  }

  @Test
  void theOptionsMayNameTheSystemThatTheFeaturesLack() {
    assertThatThrownBy(() -> FeatureHulls.of(herds, List.of(), DEFAULTS.measure(true)))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("measure needs a coordinate reference system");
    var hulls = FeatureHulls.of(herds, List.of("herd"), DEFAULTS.measure(true).crs(Crs.wgs84()));
    assertThat(Crs.of(hulls.getSchema().getCoordinateReferenceSystem()).isSameAs(Crs.wgs84()))
        .isTrue();
    // Half a square of two degrees, at the equator.
    assertThat((Double) DataUtilities.first(hulls).getAttribute("area_km2"))
        .isBetween(24_500.0, 24_700.0);
  }

  @Test
  void theCallerGetsEachDiagnosticWithItsKindAndRows() {
    HeldDiagnostics found = new HeldDiagnostics();
    FeatureHulls.of(herds, List.of(), DEFAULTS, found);
    assertThat(found.all()).map(Diagnostic::kind).containsExactly(Diagnostic.Kind.NO_LOCATION);
    assertThat(found.all().get(0).firstRows()).containsExactly(2L);
  }

  @Test
  void aListenerHearsTheWarningsAndMayCancel() {
    DefaultProgressListener listener = new DefaultProgressListener();
    FeatureHulls.of(herds, List.of(), DEFAULTS, listener);
    assertThat(listener.getWarnings()).hasSize(1);
    listener.setCanceled(true);
    assertThatThrownBy(() -> FeatureHulls.of(herds, List.of(), DEFAULTS, listener))
        .isInstanceOf(CancellationException.class);
  }
}
