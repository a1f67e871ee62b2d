package io.github.octagonhull.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.LayerInternals;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Sinks;
import io.github.octagonhull.record.Table;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKTReader;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotTest {
  private final Plot plot = new Plot();
  private final GroupedHulls hulls = new GroupedHulls(HullOptions.defaults());
  private final Sinks sinks = watched(hulls);

  @Test
  void eachGroupHasItsColourAndItsName() throws Exception {
    add(sinks, "<owl> & \"co\"\0", 0, 0, 4, 0, 0, 4);
    add(sinks, "wren", 5, 0, 9, 0, 9, 4, 5, 4);
    Document svg = svg();
    assertThat(texts(svg)).contains("Birds", "2 hulls of 7 points", "<owl> & \"co\" ", "wren");
    assertThat(elements(svg, "circle"))
        .extracting(dot -> dot.getAttribute("fill"))
        .containsOnly("#e08a1e", "#2f7ec7")
        .filteredOn("#2f7ec7"::equals)
        .hasSize(4);
  }

  @Test
  void thePngShowsNorthAtTheTop() throws IOException {
    add(sinks, "a", 0, 0, 9, 0, 9, 4, 0, 4);
    add(sinks, "b", 0, 5, 9, 5, 9, 9, 0, 9);
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(draw(hulls, Crs.unknown(), "map.PNG")));
    int north = image.getRGB(image.getWidth() / 3, image.getHeight() / 3);
    int south = image.getRGB(image.getWidth() / 3, 3 * image.getHeight() / 4);
    assertThat(north & 0xFF).as("blue").isGreaterThan((north >> 16 & 0xFF) + 15);
    assertThat(south >> 16 & 0xFF).as("orange").isGreaterThan((south & 0xFF) + 15);
  }

  @Test
  void aLargeRunIsSampledAndSaysSo() throws Exception {
    for (int i = 0; i < 6000; i++) {
      int x = i % 80 * 10;
      int y = i / 80 * 10;
      add(sinks, "group " + i, x, y, x + 8, y, x + 8, y + 8, x, y + 8);
    }
    Document svg = svg();
    assertThat(elements(svg, "circle")).hasSize(PointSample.MOST);
    assertThat(texts(svg))
        .noneMatch(text -> text.startsWith("group"))
        .contains(
            "6,000 hulls of 24,000 points, showing the 5,000 largest hulls and a sample of 20,000"
                + " points");
  }

  @Test
  void theSampleIsEvenAndTheSameOnAnyNumberOfThreads() {
    List<PointSample> samples = List.of(new PointSample(), new PointSample(), new PointSample());
    for (int i = 0; i < 100_000; i++) {
      for (PointSample sample : List.of(samples.get(0), samples.get(1 + i % 2))) {
        sample.add(List.of(), i % 100, i / 100);
      }
    }
    PointSample merged = PointSample.merge(samples.subList(1, 3));
    assertThat(List.copyOf(merged.dots())).isEqualTo(List.copyOf(samples.get(0).dots()));
    assertThat(merged.dots().stream().filter(dot -> dot.x() < 50 && dot.y() < 500).count())
        .isBetween(4700L, 5300L);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 5, 5, 5",
    "0, 0, 9, 0",
    "0, 0, 0, 9",
    "0, 0, 4.9e-324, 4.9e-324",
    "-9e37, -9e37, 9e37, 9e37",
    "1e15, 1e15, 1000000000000000.1, 1e15",
    "1, 1, NaN, 1e300"
  })
  void anyExtentFitsThePicture(double x1, double y1, double x2, double y2) throws Exception {
    add(sinks, "only", x1, y1, x2, y2);
    Document svg = svg();
    double height = Double.parseDouble(svg.getDocumentElement().getAttribute("height"));
    assertThat(texts(svg)).contains("only");
    assertThat(elements(svg, "circle"))
        .isNotEmpty()
        .allSatisfy(
            dot -> {
              assertThat(Double.parseDouble(dot.getAttribute("cx"))).isBetween(40.0, 980.0);
              assertThat(Double.parseDouble(dot.getAttribute("cy"))).isBetween(70.0, height);
            });
  }

  @ParameterizedTest
  @CsvSource({"179, -179, 180°, 179.6°W", "359, 1, 0°, 0.4°E"})
  void aRangeAcrossTheMapsEdgeIsDrawnInOnePiece(double west, double east, String edge, String past)
      throws Exception {
    HullOptions options = HullOptions.defaults().crs(Crs.wgs84()).spherical(true);
    GroupedHulls globe = new GroupedHulls(options);
    add(watched(globe), "isles", west, 0, east, 0, east, 1, west, 1);
    Document svg = parse(draw(globe, Crs.wgs84(), "map.svg"));
    assertThat(texts(svg)).contains("isles", edge, past);
    assertThat(elements(svg, "circle"))
        .extracting(dot -> Math.round(Double.parseDouble(dot.getAttribute("cx"))))
        .containsExactlyInAnyOrder(70L, 70L, 954L, 954L);
    assertThat(elements(svg, "path"))
        .filteredOn(path -> path.getAttribute("stroke").equals("#e08a1e"))
        .singleElement()
        .satisfies(path -> assertThat(path.getAttribute("d")).containsOnlyOnce("M"));
  }

  @Test
  void aPlanarHullThatGoesTheLongWayIsDrawnSo() throws Exception {
    add(sinks, "belt", 179, 0, -179, 0, -179, 1, 179, 1);
    assertThat(texts(parse(draw(hulls, Crs.wgs84(), "map.svg")))).contains("90°W", "0°", "90°E");
  }

  @ParameterizedTest
  @CsvSource({
    "4326, 5, 40, 10, true",
    "4326, 175, -20, 10, true",
    "32633, 300000, 6000000, 400000, true",
    "4326, 5, 40, 0.1, false",
    "32633, 300000, 6000000, 4000, false",
    "4326, 300000, 6000000, 400000, false"
  })
  void coastlinesAreDrawnAndCreditedWhereTheScaleSuits(
      String code, double x, double y, double size, boolean drawn) throws Exception {
    add(sinks, "a", x, y, x + size, y, x, y + size);
    Document svg = parse(draw(hulls, Crs.ofCode(code), "map.svg"));
    assertThat(texts(svg).contains(Coastlines.CREDIT)).isEqualTo(drawn);
    assertThat(
            elements(svg, "path").stream()
                .anyMatch(path -> path.getAttribute("fill").equals(Palette.css(Palette.LAND))))
        .isEqualTo(drawn);
  }

  @Test
  void theLandIsValidAndWhereItBelongs() throws Exception {
    Geometry land = Coastlines.read();
    assertThat(land.isValid()).isTrue();
    // Paris, Denver, Chukotka and the south pole; the Atlantic, the Caspian and the north pole.
    WKTReader wkt = new WKTReader();
    assertThat(land.covers(wkt.read("MULTIPOINT (2.3 48.9, -105 39.7, -176 66.5, 0 -89.9)")))
        .isTrue();
    assertThat(land.intersects(wkt.read("MULTIPOINT (-30 30, 51 41, 0 89.9)"))).isFalse();
    assertThat(Coastlines.class.getResource("land.gz").openConnection().getContentLength())
        .isLessThan(300_000);
  }

  @Test
  void noTextCanEndTheWebMapsData() throws IOException {
    add(sinks, "</script><!--{{script}}", 0, 0, 4, 0, 0, 4);
    String page = new String(draw(hulls, Crs.unknown(), "map.html"), UTF_8);
    assertThat(page)
        .contains("\\u003c/script>\\u003c!--{{script}}")
        .containsOnlyOnce("class HullTable");
    assertThat(page.split("</script>", -1)).hasSize(3);
  }

  @Test
  void aPageKeepsTheWeightiestCornersThatFit() {
    add(sinks, "a", 0, 0);
    List<Feature> points =
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    new Feature(
                        List.of(i / 2000.0),
                        new GeometryFactory().createPoint(new Coordinate(i, 0))))
            .toList();
    List<Field> fields = Collections.nCopies(3000, new Field("wide", FieldType.REAL));
    CornerTable corners =
        new CornerTable(new Table(fields, Crs.unknown(), points, true), i -> i % 2);
    CornerTable.Choice choice =
        corners.weightiest(
            PlotContent.of(table(hulls, Crs.unknown()), 1, new PointSample()).hulls());
    assertThat(choice.outOf()).isEqualTo(1000);
    assertThat(choice.marks().stream().map(PlotContent.Mark::x))
        .hasSize(500)
        .startsWith(1998.0)
        .endsWith(1000.0);
  }

  private Sinks watched(GroupedHulls groups) {
    LayerInternals.watch(groups, plot.sampler()::add);
    return groups::group;
  }

  private static void add(Sinks sinks, String group, double... xy) {
    for (int i = 0; i < xy.length; i += 2) {
      var sink = sinks.sinkFor(List.of(group));
      sink.add(xy[i], xy[i + 1]);
      sink.endFeature();
    }
  }

  private static Table table(GroupedHulls groups, Crs crs) {
    List<Feature> features =
        groups.rows(warning -> {}).stream().map(r -> new Feature(r.key(), r.geometry())).toList();
    return new Table(List.of(new Field("name", FieldType.TEXT)), crs, features);
  }

  private byte[] draw(GroupedHulls groups, Crs crs, String fileName) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    plot.write(table(groups, crs), 1, null, "Birds", fileName, name -> out);
    return out.toByteArray();
  }

  private Document svg() throws Exception {
    return parse(draw(hulls, Crs.unknown(), "map.svg"));
  }

  private static Document parse(byte[] svg) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg));
  }

  private static List<Element> elements(Document svg, String name) {
    NodeList nodes = svg.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<String> texts(Document svg) {
    return elements(svg, "text").stream().map(Element::getTextContent).toList();
  }
}
