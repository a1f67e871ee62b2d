package io.github.octagonhull.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.fail;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointTransformTest {
  private static PointTransform between(String source, String target) {
    return LayerCrs.of(Crs.ofCode(source)).transformTo(Crs.ofCode(target), doubt -> fail(doubt));
  }

  @ParameterizedTest
  @ValueSource(strings = {"32633", "32701", "3857", "6933", "8857", "3035", "6931", "5070", "2154"})
  void aPointComesBackFromTheMapOrIsMarked(String code) {
    Random random = new Random(1);
    double[] lons = random.doubles(3000, -180, 360).toArray();
    double[] lats = random.doubles(3000, -89, 89).toArray();
    lats[7] = 510;
    double[] xs = lons.clone();
    double[] ys = lats.clone();
    PointTransform there = between("4326", code);
    int lost = there.apply(xs, ys, 1, 2999);
    assertThat(new double[] {xs[0], ys[2999]}).containsExactly(lons[0], lats[2999]);
    assertThat(Arrays.stream(ys).filter(Double::isNaN).count())
        .isEqualTo(lost)
        .isBetween(1L, 2900L);
    MapGrid grid = ResolvedCrs.ofCode("EPSG:" + code).grid();
    for (int i = 1; i < 2999; i++) {
      double[] xy = {lons[i], lats[i]};
      if (Double.isNaN(xs[i])) {
        assertThatThrownBy(() -> there.apply(xy, 1)).isInstanceOf(DataException.class);
      } else {
        there.apply(xy, 1);
        assertThat(xy).containsExactly(xs[i], ys[i]);
        var back = grid.toGlobe(xs[i], ys[i]);
        assertThat(Geodesic.WGS84.Inverse(lats[i], lons[i], back.y, back.x).s12).isLessThan(150);
      }
    }
  }

  @Test
  void theCommonSystemsAreEpsgs() {
    int[] codes = IntStream.range(0, 40_000).filter(c -> CommonSystems.byCode(c) != null).toArray();
    assertThat(codes).hasSize(123);
    for (int code : codes) {
      CommonSystems.Common common = CommonSystems.byCode(code);
      assertThat(common.definition()).isEqualTo(EpsgSystems.byCode(code));
      assertThat(common.area())
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) < 0.02, Double.class)
          .isEqualTo(EpsgSystems.areasOfUse(code).get(0));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4979 | 4326
          9518 | 4326
          4937 | 4258
          5845 | 3006
          7415 | 28992
          9920 | 27700
          25832+7837 | 25832
          urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::7837 | 25832
          http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/3006&2=x | 3006
          """)
  void aSystemWithHeightsIsItsHorizontalPart(String code, String horizontal) {
    Crs crs = Crs.parse(code);
    Crs flat = Crs.ofCode(horizontal);
    assertThat(crs.isSameAs(flat)).isTrue();
    assertThat(Crs.ofPrj(crs.prj().orElseThrow()).isSameAs(flat)).isTrue();
    assertThat(Crs.of(crs.toGeoTools().orElseThrow()).isSameAs(flat)).isTrue();
  }

  @Test
  void compoundWkt2BecomesWkt1WithTheShiftOfItsHorizontalPart() {
    String wkt1 =
        PrjText.asWkt1(
            """
            COMPOUNDCRS["own",BOUNDCRS[SOURCECRS[GEOGCRS["own",DATUM["own",
            ELLIPSOID["International 1924",6378388,297]],CS[ellipsoidal,2],AXIS["lat",north],
            AXIS["lon",east],ANGLEUNIT["degree",0.0174532925199433]]],TARGETCRS[GEOGCRS["WGS 84"]],
            ABRIDGEDTRANSFORMATION["shift",METHOD["Geocentric translations"],PARAMETER["X",-87],
            PARAMETER["Y",-98],PARAMETER["Z",-121]]],VERTCRS["height",VDATUM["sea"]]]""");
    assertThat(wkt1).startsWith("GEOGCS[");
    double[] xy = {11.5010394, 47.2508661};
    LayerCrs.of(Crs.ofPrj(wkt1)).transformTo(Crs.wgs84(), doubt -> fail(doubt)).apply(xy, 1);
    assertThat(xy).containsExactly(new double[] {11.5, 47.25}, within(1e-6));
  }

  @Test
  void krovakHasItsSouthingFirstAsInProj() {
    double[] xy = {1082108.426083, 691688.548397};
    between("5513", "4156").apply(xy, 1);
    assertThat(xy).containsExactly(new double[] {15.2, 49.8}, within(1e-6));
    Crs krovak = Crs.ofCode("5513");
    assertThat(Crs.ofPrj(krovak.prj().orElseThrow()).isSameAs(krovak)).isTrue();
  }
}
