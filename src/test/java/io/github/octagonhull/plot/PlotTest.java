package io.github.octagonhull.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PlotTest {
  private final Plot plot = new Plot();
  private final List<Feature> rows = new ArrayList<>();
  private List<HullColumn> columns = List.of();
  private Crs crs = Crs.unknown();
  private String title = "Birds";

  @Test
  void eachGroupHasItsNameAndItsPointsHaveItsColour() throws Exception {
    add("<owl> & \"co\"\0", 0, 0, 4, 0, 0, 4);
    add("wren", 5, 0, 9, 0, 9, 4, 5, 4);
    Document svg = svg();
    assertThat(texts(svg)).contains("Birds", "2 hulls of 7 points", "<owl> & \"co\" ", "wren");
    List<String> colours =
        elements(svg, "circle").stream().map(e -> e.getAttribute("fill")).toList();
    assertThat(Collections.frequency(colours, legendLine(svg, "wren").getAttribute("stroke")))
        .isEqualTo(4);
    assertThat(Set.copyOf(colours)).hasSize(2);
  }

  @Test
  void groupsThatShareSitesEachShowTheirPoints() throws Exception {
    add("a", 0, 0, 4, 0, 0, 4);
    add("b", 0, 0, 4, 0, 0, 4);
    List<Element> dots = elements(svg(), "circle");
    assertThat(dots).hasSize(6);
    assertThat(dots.get(0).getAttribute("fill")).isNotEqualTo(dots.get(1).getAttribute("fill"));
    assertThat(number(dots.get(0), "r")).isGreaterThan(number(dots.get(1), "r"));
  }

  @Test
  void thePngShowsNorthAtTheTopAndLeavesAHoleOpen() throws Exception {
    String south = "(0 0, 10 0, 10 4, 0 4, 0 0), (1 1, 4 1, 4 3, 1 3, 1 1)";
    addShape("MULTIPOLYGON ((" + south + "), ((0 9, 1 9, 0 10, 0 9)))", "a");
    addShape("POLYGON EMPTY", "b");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(draw("map.PNG")));
    int width = image.getWidth();
    int height = image.getHeight();
    int open = image.getRGB(width * 71 / 100, height * 29 / 100);
    assertThat(image.getRGB(width * 71 / 100, height * 72 / 100)).isNotEqualTo(open);
    assertThat(image.getRGB(width * 35 / 100, height * 72 / 100)).isEqualTo(open);
  }

  @ParameterizedTest
  @CsvSource({"1, 2021-DJF 2021-MAM 2021-JJA 2021-SON", "2, 2021-Q1 2021-Q2", "1, 1 2 3 4 5 6 7"})
  void everyPeriodAndPercentHasItsOwnLookAndAnEntryInTheLegend(int animals, String periods)
      throws Exception {
    columns = List.of(HullColumn.PERIOD, HullColumn.PERCENT);
    for (int animal = 0; animal < animals; animal++) {
      for (String period : new TreeSet<>(List.of(periods.split(" ")))) {
        addShape("POLYGON ((1 1, 4 1, 1 4, 1 1))", "bear " + animal, period, 50.0);
        addShape("POLYGON ((0 0, 9 0, 0 9, 0 0))", "bear " + animal, period, 95.0);
      }
    }
    Document svg = svg();
    assertThat(texts(svg)).containsSequence(periods.split(" ")).containsSequence("95%", "50%");
    assertThat(Stream.of(periods.split(" ")).map(label -> look(legendLine(svg, label))))
        .doesNotHaveDuplicates();
    assertThat(look(legendLine(svg, "50%"))).isNotEqualTo(look(legendLine(svg, "95%")));
    assertThat(triangles(svg).map(PlotTest::look)).hasSize(rows.size()).doesNotHaveDuplicates();
  }

  /** A degree of longitude at 60°N is 55,800 m, and a US survey foot is 0.3048 m. */
  @ParameterizedTest
  @CsvSource({
    "32633, 500000, 6000000, 4000, 4000, ''",
    "2263, 1000000, 200000, 1000, 304.8, ''",
    "3857, 1000000, 8399738, 2000, 1002.5, ''",
    "4326, 10, 60, 0.01, 558, ''",
    "4326, 10, 60, 40, 2232000, ' at 60°N'"
  })
  void theScaleBarIsTrueOnTheGround(
      String code, double x, double y, double width, double metres, String where) throws Exception {
    crs = Crs.ofCode(code);
    add("a", x, y, x + width, y);
    Document svg = svg();
    List<Element> ends = elements(svg, "circle");
    double metresPerPixel = metres / (number(ends.get(1), "cx") - number(ends.get(0), "cx"));
    String label = texts(svg).stream().filter(t -> t.matches("\\d+ k?m.*")).findAny().orElseThrow();
    String[] bar = legendLine(svg, label).getAttribute("d").split("[ML ]");
    double stated = Double.parseDouble(label.split(" ", -1)[0]) * (label.contains("km") ? 1000 : 1);
    assertThat((Double.parseDouble(bar[5]) - Double.parseDouble(bar[1])) * metresPerPixel)
        .isCloseTo(stated, withinPercentage(0.5));
    assertThat(label).endsWith("m" + where);
  }

  @Test
  void anUnknownSystemHasNoScaleBar() throws Exception {
    add("a", 0, 0, 4000, 0, 0, 4000);
    assertThat(texts(svg())).noneMatch(text -> text.matches("\\d+ k?m.*"));
  }

  @ParameterizedTest
  @CsvSource({"12, 0.01", "24, 60", "300, 60"})
  void noTextCollidesOrLeavesThePicture(int groups, double spread) throws Exception {
    crs = Crs.wgs84();
    title = "Home ranges of the brown bears that were followed in the valley, ".repeat(3).strip();
    Random random = new Random(groups);
    for (int i = 0; i < groups; i++) {
      add("Ursus " + i, random.doubles(8).map(r -> spread * r).toArray());
    }
    Document svg = svg();
    assertThat(String.join(" ", texts(svg))).contains(title);
    Rectangle2D page =
        new Rectangle2D.Double(0, 0, 1000, number(svg.getDocumentElement(), "height"));
    List<Rectangle2D> boxes = new ArrayList<>();
    for (Element text :
        elements(svg, "text").stream().filter(e -> !e.hasAttribute("stroke")).toList()) {
      double size = number(text, "font-size");
      // Helvetica's letters are about half as wide as they are high.
      double width = 0.55 * size * text.getTextContent().length();
      double left =
          width * List.of("start", "middle", "end").indexOf(text.getAttribute("text-anchor")) / 2;
      Rectangle2D box =
          new Rectangle2D.Double(
              number(text, "x") - left, number(text, "y") - 0.8 * size, width, size);
      assertThat(page.contains(box) && boxes.stream().noneMatch(box::intersects))
          .as(text.getTextContent())
          .isTrue();
      boxes.add(box);
    }
  }

  @Test
  void aLargeRunIsSampledAndSaysSo() throws Exception {
    for (int i = 0; i < 6000; i++) {
      int x = i % 80 * 10;
      int y = i / 80 * 10;
      add("group " + i, x, y, x + 8, y, x + 8, y + 8, x, y + 8);
    }
    Document svg = svg();
    int dots = elements(svg, "circle").size();
    assertThat(dots).isBetween(20_000, 23_999);
    assertThat(texts(svg))
        .noneMatch(text -> text.startsWith("group"))
        .contains(
            "6,000 hulls of 24,000 points, showing the 5,000 largest hulls and a sample of "
                + Words.count(dots, "point"));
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
    add("only", x1, y1, x2, y2);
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
    crs = Crs.wgs84();
    GroupedHulls globe = new GroupedHulls(HullOptions.defaults().crs(crs).spherical(true));
    double[] xy = {west, 0, east, 0, east, 1, west, 1};
    for (int i = 0; i < xy.length; i += 2) {
      globe.group(List.of()).add(xy[i], xy[i + 1]);
      globe.group(List.of()).endFeature();
    }
    add("isles", xy);
    rows.set(0, new Feature(List.of("isles"), globe.rows(warning -> {}).get(0).geometry()));
    Document svg = svg();
    assertThat(texts(svg)).contains("isles", edge, past);
    List<Element> dots = elements(svg, "circle");
    assertThat(dots).hasSize(4);
    assertThat(elements(svg, "path"))
        .filteredOn(path -> path.getAttribute("stroke").equals(dots.get(0).getAttribute("fill")))
        .singleElement()
        .satisfies(path -> assertThat(path.getAttribute("d")).containsOnlyOnce("M"));
  }

  @Test
  void aPlanarHullThatGoesTheLongWayIsDrawnSo() throws Exception {
    add("belt", 179, 0, -179, 0, -179, 1, 179, 1);
    crs = Crs.wgs84();
    assertThat(texts(svg())).contains("90°W", "0°", "90°E");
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
    add("a", x, y, x + size, y, x, y + size);
    crs = Crs.ofCode(code);
    Document svg = svg();
    assertThat(texts(svg).contains(Coastlines.CREDIT)).isEqualTo(drawn);
    // The hull and the grid have short outlines, and a coast a long one.
    assertThat(
            elements(svg, "path").stream().anyMatch(path -> path.getAttribute("d").length() > 1500))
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

  @ParameterizedTest
  @CsvSource({"32633, m²", "2263, ft²", "4326, degrees²"})
  void theWebMapNamesTheUnitOfArea(String code, String unit) throws Exception {
    crs = Crs.ofCode(code);
    columns = List.of(HullColumn.AREA);
    addShape("POLYGON ((1 1, 4 1, 1 4, 1 1))", "a", 4.5);
    addShape("POLYGON EMPTY", "b", 0.0);
    assertThat(new String(draw("map.html"), UTF_8))
        .contains('"' + unit + '"', "1 hull with no shape");
  }

  @Test
  void noTextCanEndTheWebMapsData() throws IOException {
    add("</script><!--{{script}}", 0, 0, 4, 0, 0, 4);
    String page = new String(draw("map.html"), UTF_8);
    assertThat(page)
        .containsIgnoringCase("\\u003c/script>\\u003c!--{{script}}")
        .containsOnlyOnce("class HullTable");
    assertThat(page.split("</script>", -1)).hasSize(3);
  }

  @Test
  void aPageKeepsTheCornersThatHoldTheMostArea() {
    add("a", 0, 0);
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
    CornerTable.Choice choice = corners.choose(PlotContent.of(layer(), new PointSample()).hulls());
    assertThat(choice.outOf()).isEqualTo(1000);
    assertThat(choice.marks().stream().map(PlotContent.Mark::x))
        .hasSize(500)
        .startsWith(1998.0)
        .endsWith(1000.0);
  }

  /** A group of points, with the hull of those that can be drawn. */
  private void add(String key, double... xy) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      plot.sampler()
          .add(new double[] {xy[i]}, new double[] {xy[i + 1]}, new int[] {rows.size()}, 1);
      points.add(new Coordinate(xy[i], xy[i + 1]));
    }
    Coordinate[] valid = points.stream().filter(Coordinate::isValid).toArray(Coordinate[]::new);
    rows.add(
        new Feature(List.of(key), new ConvexHull(valid, new GeometryFactory()).getConvexHull()));
  }

  private void addShape(String wkt, Object... values) throws ParseException {
    rows.add(new Feature(List.of(values), new WKTReader().read(wkt)));
  }

  private PlotLayer layer() {
    List<Field> fields = new ArrayList<>(List.of(new Field("name", FieldType.TEXT)));
    columns.forEach(column -> fields.add(new Field(column.label(), FieldType.of(column.type()))));
    return new PlotLayer(
        new Table(fields, crs, rows), 1, columns, row -> row, null, false, false, title);
  }

  private byte[] draw(String fileName) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    plot.write(layer(), fileName, name -> out);
    return out.toByteArray();
  }

  private Document svg() throws Exception {
    return parse(draw("map.svg"));
  }

  /** The line that is drawn just before the last text with these words. */
  private static Element legendLine(Document svg, String label) {
    Element text = elements(svg, "text").get(texts(svg).lastIndexOf(label));
    return (Element) text.getPreviousSibling().getPreviousSibling();
  }

  private static Stream<Element> triangles(Document svg) {
    return elements(svg, "path").stream()
        .filter(path -> path.hasAttribute("stroke"))
        .filter(path -> path.getAttribute("d").matches("M[^ML]+(L[^MLZ]+){3}"));
  }

  private static List<String> look(Element line) {
    return Stream.of("stroke", "stroke-width", "stroke-dasharray").map(line::getAttribute).toList();
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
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
