package io.github.octagonhull.range;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.DoublePredicate;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorldGridTest {
  /** Where a cell ends, by bisection between a value in it and one beyond. */
  private static double edge(DoublePredicate inCell, double inside, double beyond) {
    for (int i = 0; i < 70; i++) {
      double middle = (inside + beyond) / 2;
      if (inCell.test(middle)) {
        inside = middle;
      } else {
        beyond = middle;
      }
    }
    return inside;
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 2000, 50_000})
  void cellsAreSquaresOfOneAreaOnTheEllipsoid(double metres) {
    WorldGrid grid = new WorldGrid(metres);
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double fromPole = i < 20 ? (1.2 + i / 2.0) * metres / 111_000 : 1 + 89 * random.nextDouble();
      double lat = (90 - fromPole) * (i % 2 == 0 ? 1 : -1);
      double lon = 360 * random.nextDouble() - 180;
      long cell = grid.cell(lon, lat);
      double west = edge(x -> grid.cell(x, lat) == cell, lon, lon - 90);
      double east = edge(x -> grid.cell(x, lat) == cell, lon, lon + 90);
      double south = edge(y -> grid.cell(lon, y) == cell, lat, -90);
      double north = edge(y -> grid.cell(lon, y) == cell, lat, 90);
      PolygonArea outline = new PolygonArea(Geodesic.WGS84, false);
      for (int step = 0; step <= 201; step++) {
        int share = Math.min(step, 201 - step);
        outline.AddPoint(step <= 100 ? south : north, west + (east - west) * share / 100);
      }
      assertThat(outline.Compute().area).isCloseTo(metres * metres, withinPercentage(0.03));
      assertThat(Geodesic.WGS84.Inverse(south, lon, north, lon).s12)
          .isCloseTo(metres, withinPercentage(0.5 + 20 * metres / (fromPole * 111_000)));
    }
  }

  @Test
  void theCellsCoverTheGlobeOnce() {
    WorldGrid grid = new WorldGrid(500_000);
    OccupiedCells cells = new OccupiedCells();
    for (int lon = -180; lon <= 180; lon++) {
      for (int lat = -90; lat <= 90; lat++) {
        cells.add(grid.cell(lon, lat));
      }
    }
    assertThat(grid.areaKm2(cells.size()))
        .isCloseTo(Geodesic.WGS84.EllipsoidArea() / 1e6, withinPercentage(0.05));
  }

  @Test
  void aPlaceHasOneCellByAnyName() {
    WorldGrid grid = new WorldGrid(2000);
    assertThat(grid.cell(180, 10)).isEqualTo(grid.cell(-180, 10));
    assertThat(grid.cell(350, 10)).isEqualTo(grid.cell(-10, 10));
    assertThat(grid.cell(100, -90)).isEqualTo(grid.cell(-100, -90));
    assertThat(grid.cell(-0.0, -0.0)).isEqualTo(grid.cell(0, 0));
  }

  @Test
  void mergedSetsCountEachCellOnce() {
    Random random = new Random(2);
    Set<Long> expected = new HashSet<>();
    OccupiedCells[] parts = {new OccupiedCells(), new OccupiedCells()};
    for (int i = 0; i < 50_000; i++) {
      long cell = random.nextInt(30_000);
      expected.add(cell);
      parts[i % 2].add(cell);
    }
    parts[0].merge(parts[1]);
    assertThat(parts[0].size()).isEqualTo(expected.size());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 1e7, Double.NaN})
  void refusesTheSize(double metres) {
    assertThatIllegalArgumentException().isThrownBy(() -> new WorldGrid(metres));
  }
}
