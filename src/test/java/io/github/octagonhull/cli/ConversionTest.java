package io.github.octagonhull.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.io.shapefile.RawLayer;
import io.github.octagonhull.io.shapefile.Reading;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class ConversionTest {
  private static final Path CITIES = Outcome.CITIES;

  @TempDir Path folder;

  @Test
  void theSamplesHullsAreThoseOfJts() throws IOException {
    Path output = folder.resolve("hulls.shp");
    Outcome outcome = Outcome.of(CITIES, output, "--group-by", "REGION").assertDone();
    assertThat(outcome.err().lines()).last().isEqualTo("wrote 9 hulls to " + output);

    Reading cities = Reading.of(CITIES);
    int region = cities.fields().stream().map(Field::name).toList().indexOf("region");
    Reading hulls = Reading.of(output);
    assertThat(hulls.fields().get(0)).isEqualTo(cities.fields().get(region));
    assertThat(hulls.fields())
        .extracting(Field::name)
        .containsExactly("region", "features", "vertices", "kind", "area", "perimeter");
    assertThat(hulls.values()).hasSize(9).isSorted();
    for (Feature hull : hulls.features()) {
      List<Geometry> points =
          cities.features().stream()
              .filter(city -> city.values().get(region).equals(hull.values().get(0)))
              .map(Feature::geometry)
              .toList();
      Geometry expected = new GeometryFactory().buildGeometry(points).convexHull();
      assertThat(hull.geometry().getGeometryN(0)).isEqualTo(expected);
      assertThat(hull.values())
          .endsWith(
              (long) points.size(),
              expected.getNumPoints() - 1L,
              "polygon",
              expected.getArea(),
              expected.getLength());
    }
    assertThat(folder.resolve("hulls.prj")).hasSameBinaryContentAs(Path.of("test-data/cities.prj"));
    assertThat(folder.resolve("hulls.cpg")).hasContent("UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hulls.SHP",
        "hulls.zip",
        "hulls.shp.zip",
        "hulls.csv",
        "hulls.tsv",
        "hulls.geojson"
      })
  void everyOutputReadsBackToTheSameHulls(String name) {
    Outcome.of(CITIES, folder.resolve(name), "--group-by=region").assertDone();
    assertThat(shapes(Outcome.of(folder.resolve(name), "-", "--group-by=region")))
        .isEqualTo(shapes(Outcome.of(CITIES, "-", "--group-by=region")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--algorithm=Gift-Wrap",
        "--algorithm=graham --box=quad",
        "--algorithm=buckets --triangle"
      })
  void anAlgorithmChangesNothing(String options) {
    assertThat(Outcome.of((Object[]) (CITIES + " - --group-by=region " + options).split(" ")))
        .isEqualTo(Outcome.of(CITIES, "-", "--group-by=region").assertDone());
  }

  @Test
  void threadsChangeNothingDownToTheSignOfZero() throws IOException {
    RawLayer layer = new RawLayer(1).field("g", 'C', 2, 0).point(-0.0, 0).row("0");
    Random random = new Random(1);
    for (int i = 0; i < 150_000; i++) {
      layer.point(1 + random.nextDouble(), 1 + random.nextDouble()).row("" + random.nextInt(20));
    }
    Path input = layer.point(0, 0).row("0").writeTo(folder);
    List<String> alone = Outcome.of(input, "-", "--group-by=g", "--threads=1").rows();
    assertThat(alone).hasSize(20).first().asString().contains("((-0 0,");
    assertThat(Outcome.of(input, "-", "--group-by=g", "--threads=4").rows()).isEqualTo(alone);
  }

  @Test
  void groupsByEveryGivenFieldWithNullsLast() throws IOException {
    RawLayer layer = new RawLayer(1).field("n", 'N', 4, 0).field("area", 'C', 1, 0);
    layer.point(1, 1).row("10", "a").point(2, 2).row("", "a").point(3, 3).row("9", "a");
    Path input = layer.point(4, 4).row("9.0", "a").point(5, 5).row("9", "b").writeTo(folder);
    assertThat(
            Outcome.of(input, "-", "--group-by=n", "--group-by=area", "--group-by=N").out().lines())
        .containsExactly(
            "n,area,features,vertices,kind,area_1,perimeter,WKT",
            "9,a,2,2,line,0,1.4142135623730951,\"LINESTRING (3 3, 4 4)\"",
            "9,b,1,1,point,0,0,POINT (5 5)",
            "10,a,1,1,point,0,0,POINT (1 1)",
            ",a,1,1,point,0,0,POINT (2 2)");
  }

  @Test
  void eachKeepsEqualFeaturesApartAndInOrder() throws IOException {
    RawLayer layer =
        new RawLayer(1).field("v", 'C', 1, 0).field("V", 'C', 1, 0).field("memo", 'M', 1, 0);
    layer.point(1, 1).row("b", "x", "").point(2, 2).row("b", "x", "").point(3, 3).row("a", "y", "");
    Outcome outcome = Outcome.of(layer.writeTo(folder), "-", "--each");
    assertThat(outcome.out()).startsWith("v,V_1,features,");
    assertThat(outcome.rows())
        .map(row -> row.substring(0, 5))
        .containsExactly("b,x,1", "b,x,1", "a,y,1");
    assertThat(outcome.err()).contains("left out", "memo");
  }

  @Test
  void aBufferGivesPointsAShape() throws IOException {
    Path input = RawLayer.of("a", "b").writeTo(folder);
    Path output = folder.resolve("hulls.shp");
    assertThat(Outcome.of(input, output, "--group-by=v", "--strict").assertDone().err())
        .contains("2 hulls are points", "--buffer");
    assertThat(Outcome.of(input, output, "--group-by=v", "--buffer=1", "--force", "--quiet").err())
        .isEmpty();
    assertThat(Reading.of(output).features())
        .hasSize(2)
        .allSatisfy(hull -> assertThat(hull.geometry().getArea()).isBetween(3.1, Math.PI));
  }

  @Test
  void forceLeavesNoStaleSidecar() throws IOException {
    Path output = Files.createDirectory(folder.resolve("out")).resolve("hulls.shp");
    Outcome.of(CITIES, output).assertDone();
    Files.createFile(output.resolveSibling("hulls.qix"));
    Outcome.of(RawLayer.of("a").writeTo(folder), output, "--force").assertDone();
    assertThat(output.getParent().toFile().list())
        .containsExactlyInAnyOrder("hulls.shp", "hulls.shx", "hulls.dbf", "hulls.cpg");
  }

  @Test
  void aPrjInAnyEncodingIsCarriedOverUnchanged() throws IOException {
    Path prj = Files.writeString(folder.resolve("layer.prj"), "LOCAL_CS[\"Gauß\"]\r\n", ISO_8859_1);
    Outcome.of(RawLayer.of("a").writeTo(folder), folder.resolve("hulls.shp")).assertDone();
    assertThat(folder.resolve("hulls.prj")).hasSameBinaryContentAs(prj);
  }

  @Test
  void readingOptionsReachTheReader() throws IOException {
    Path input =
        Files.writeString(folder.resolve("a.csv"), "p,q,n\n1,2,кот\n", Charset.forName("KOI8-R"));
    assertThat(Outcome.of(input, "-", "--x=q", "--y=p", "--encoding=koi8r", "--group-by=n").rows())
        .containsExactly("кот,1,1,point,0,0,POINT (2 1)");
  }

  @Test
  void globeOptionsAddTheirColumns() {
    Outcome outcome =
        Outcome.of(
            "test-data/cities.csv",
            "-",
            "--group-by=region",
            "--crs=4326",
            "--spherical",
            "--percent=50",
            "--percent=95");
    assertThat(outcome.rows()).hasSize(18);
    assertThat(outcome.out())
        .startsWith("region,percent,features,vertices,kind,area,perimeter,area_km2,perim_km,WKT");
  }

  @Test
  void plotsBesideTheOutput() {
    Path picture = folder.resolve("map.svg");
    assertThat(Outcome.of(CITIES, "-", "--group-by=region", "--plot", picture).rows()).hasSize(9);
    assertThat(picture).content(UTF_8).contains("cities.shp by region", "Africa");
  }

  private static List<String> shapes(Outcome outcome) {
    return outcome.rows().stream().map(row -> row.substring(row.indexOf("POLYGON"))).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hulls.tsv", "hulls.TAB"})
  void aNameThatPromisesTabsGetsThem(String name) {
    Outcome.of(CITIES, folder.resolve(name)).assertDone();
    assertThat(folder.resolve(name)).content().startsWith("features\tvertices\t");
  }
}
