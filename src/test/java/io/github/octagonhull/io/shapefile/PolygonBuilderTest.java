package io.github.octagonhull.io.shapefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

class PolygonBuilderTest {
  /** Each number is the half width of a square about the origin; it is clockwise if positive. */
  @ParameterizedTest
  @CsvSource({
    "5 -3 1, 64 4",
    "-5 3 -1, 64 4",
    "-5 -3 -1, 64 4",
    "-1 3 -5, 4 64",
    "-3 5, 64",
    "5 3, 100 36",
    "-5 -5, 100 100"
  })
  void nestingDecidesWhereTheTurnIsWrong(String squares, String areas) {
    List<LinearRing> rings = new ArrayList<>();
    for (String square : squares.split(" ", -1)) {
      int half = Integer.parseInt(square);
      Envelope box = new Envelope(-half, half, -half, half);
      LinearRing clockwise = ((Polygon) new GeometryFactory().toGeometry(box)).getExteriorRing();
      rings.add(half > 0 ? clockwise : clockwise.reverse());
    }
    assertThat(PolygonBuilder.assemble(rings))
        .map(polygon -> String.valueOf((int) polygon.getArea()))
        .containsExactly(areas.split(" ", -1));
  }
}
