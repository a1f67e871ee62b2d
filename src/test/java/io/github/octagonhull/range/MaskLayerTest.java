package io.github.octagonhull.range;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.PointSink;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class MaskLayerTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  @ParameterizedTest
  @CsvSource({
    "4326, 32633, 8, 10, 10, 13, 44, 48",
    "4326, 32760, 179, 180, -180, -179, -19, -15",
    "3857, 3035, 9e5, 11e5, 11e5, 14e5, 55e5, 61e5",
    "32632, 4326, 4e5, 6e5, 6e5, 8e5, 50e5, 53e5"
  })
  void neighboursBecomeOnePolygonInAnotherSystem(
      String own,
      String target,
      double a,
      double b,
      double c,
      double d,
      double south,
      double north) {
    double inset = (north - south) / 7;
    List<Geometry> neighbours =
        List.of(
            FACTORY.toGeometry(new Envelope(a, b, south, north)),
            FACTORY.toGeometry(new Envelope(c, d, south + inset, north - inset)));
    Crs crs = Crs.ofCode(own);
    HullOptions options = HullOptions.defaults().crs(crs).toCrs(Crs.ofCode(target));
    GroupedHulls hulls = new GroupedHulls(options.clip(neighbours, crs));
    PointSink group = hulls.group(List.of());
    for (double y : new double[] {south, north}) {
      group.add((a + b) / 2, y);
      group.add((c + d) / 2, y);
    }
    group.endFeature();
    Geometry cut = hulls.rows(doubt -> {}).get(0).geometry();
    assertThat(cut.getGeometryType()).isEqualTo("Polygon");
    assertThat(cut.getLength()).isLessThan(1.15 * cut.convexHull().getLength());
  }

  @Test
  void aTangleIsRefusedAtOnce() {
    Random random = new Random(1);
    Coordinate[] ring = new Coordinate[1001];
    for (int i = 0; i < 1000; i++) {
      ring[i] = new Coordinate(random.nextDouble(), random.nextDouble());
    }
    ring[1000] = ring[0];
    List<Geometry> tangle = List.of(FACTORY.createPolygon(ring));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HullOptions.defaults().clip(tangle, Crs.unknown()))
        .withMessageContainingAll("mask", "25,000");
  }
}
