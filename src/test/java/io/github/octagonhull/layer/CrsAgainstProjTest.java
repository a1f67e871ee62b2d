package io.github.octagonhull.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.github.octagonhull.crs.LayerCrs;
import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Every expected position here is PROJ's. */
class CrsAgainstProjTest {
  private static final Warnings SILENCE = message -> fail(message);

  @ParameterizedTest(name = "EPSG:{0}")
  @CsvFileSource(resources = "/crs/points.tsv", delimiter = '\t', quoteCharacter = '\'')
  void aSystemIsRightByCodeAndByPrj(
      int code, double x, double y, double lon, double lat, boolean hasShift, String prj) {
    Crs byCode = Crs.ofCode("EPSG:" + code);
    for (Crs crs : List.of(byCode, Crs.ofPrj(prj), Crs.ofPrj(byCode.prj().orElseThrow()))) {
      List<String> heard = new ArrayList<>();
      Coordinate found =
          crs.toWgs84(heard::add)
              .apply(new GeometryFactory().createPoint(new Coordinate(x, y)))
              .getCoordinate();
      assertThat(heard).hasSize(hasShift ? 0 : 1);
      // PROJ may have a grid, or choose another of EPSG's shifts.
      assertThat(Geodesic.WGS84.Inverse(lat, lon, found.y, found.x).s12)
          .isLessThan(hasShift ? 10 : 1000);
      assertThat(crs.isSameAs(byCode)).isTrue();

      double[] xy = {found.x, found.y};
      LayerCrs.of(Crs.wgs84()).transformTo(crs, heard::add).apply(xy, 1);
      assertThat(xy).containsExactly(new double[] {x, y}, within(Math.abs(x) < 400 ? 1e-6 : 0.5));
      LayerCrs.of(crs).checkBounds(new Envelope(x, x, y, y), SILENCE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +proj=utm +zone=32 +datum=WGS84 +units=m +no_defs | 689170.93 | 5235977.84
          +proj=utm +zone=33 +south +ellps=GRS80 +units=km | 235.1669839 | 15238.8897174
          +proj=laea +lat_0=50 +lon_0=10 | 113568.75 | -304661.24
          +proj=aeqd +lat_0=40 +lon_0=5 +x_0=1000 +units=us-ft | 1620265.55 | 2704739.80
          +proj=aea +lat_1=40 +lat_2=60 +lon_0=10 | 112052.52 | 4865055.34
          +proj=lcc +lat_1=45 +lon_0=12 | -38556.85 | 4981442.59
          +proj=lcc +lat_1=45 +lat_2=49 +lon_0=12 | -37827.33 | 5801346.08
          +proj=eqdc +lat_1=45 +lat_2=49 | 866913.85 | 5298770.13
          +proj=cea +lat_ts=30 | 1109592.22 | 5380424.16
          +proj=eqearth +lon_0=150 | -11194882.54 | 5703989.12
          +proj=moll | 905301.01 | 5582521.13
          +proj=eck4 +R=6371000 | 933524.36 | 5785263.77
          +proj=sinu +datum=WGS84 | 870555.85 | 5235040.33
          +proj=merc +lat_ts=40 | 982029.36 | 4565496.71
          +proj=sterea +lat_0=46 +lon_0=11 +k=0.9999 | 37850.82 | 139066.06
          +proj=merc +a=6378137 +b=6378137 +nadgrids=@null | 1280174.14 | 5982976.33
          +proj=longlat +ellps=intl +towgs84=-87,-98,-121 | 11.5010394 | 47.2508661
          +proj=tmerc +lon_0=9 +ellps=bessel +towgs84=598,74,418,0.2,0.05,-2.5,6.7 | 189324.63 | 5237634.55
          """)
  void aProjStringIsUsed(String text, double x, double y) {
    double[] xy = {11.5, 47.25};
    LayerCrs.of(Crs.wgs84()).transformTo(Crs.parse(text), SILENCE).apply(xy, 1);
    assertThat(xy).containsExactly(new double[] {x, y}, within(Math.abs(x) < 400 ? 1e-6 : 0.05));
  }
}
