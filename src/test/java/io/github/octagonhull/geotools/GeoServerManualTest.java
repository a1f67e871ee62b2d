package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Runs as much of docs/geoserver.md as can be run without a GeoServer. */
class GeoServerManualTest {
  private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();
  private static final String WPS = "http://www.opengis.net/wps/1.0.0";
  private static final String OWS = "http://www.opengis.net/ows/1.1";
  private static final String OGC = "http://www.opengis.net/ogc";

  private final SimpleFeatureCollection states =
      layer(
          "the_geom:Geometry:srid=4326,SUB_REGION:String",
          "MULTIPOINT (10 10, 30 10, 10 30)|Mtn",
          "MULTIPOINT (40 40, 41 40, 40 41)|Pacific");

  @Test
  void theRequestsInputsGiveMeasuredHulls() throws Exception {
    Element request = xml(0);
    // GeoServer cannot read a PropertyName of the filter's namespace in a WPS request.
    assertThat(within(request, "http://www.opengis.net/wfs", "PropertyName"))
        .map(Element::getTextContent)
        .containsExactly("the_geom", "SUB_REGION");
    var parameters = Processors.getParameterInfo(Features.PROCESS);
    Map<String, Object> inputs = new HashMap<>();
    for (Element input : within(request, WPS, "Input")) {
      String name = within(input, OWS, "Identifier").get(0).getTextContent();
      assertThat(parameters).containsKey(name);
      for (Element literal : within(input, WPS, "LiteralData")) {
        String text = literal.getTextContent();
        inputs.put(name, parameters.get(name).maxOccurs > 1 ? List.of(text) : text);
      }
    }
    assertThat(rows(Features.hulls(states, inputs), "SUB_REGION", "area_km2"))
        .map(row -> row.replaceFirst("\\|[\\d.E]+$", ""))
        .containsExactly("Mtn", "Pacific");
  }

  @Test
  void theStylesTransformationGivesAHullForEachSubregion() throws Exception {
    Expression transformation = expression(within(xml(1), OGC, "Function").get(0));
    assertThat(rows((SimpleFeatureCollection) transformation.evaluate(states), "SUB_REGION"))
        .containsExactly("Mtn", "Pacific");
  }

  @Test
  void theFilterKeepsTheLargeHull() throws Exception {
    Filter filter = ECQL.toFilter(Manual.blocks("geoserver.md", "ecql").get(0));
    assertThat(rows(states.subCollection(filter), "SUB_REGION")).containsExactly("Mtn");
  }

  private static Expression expression(Element element) {
    if (element.getLocalName().equals("Literal")) {
      return FILTERS.literal(element.getTextContent());
    }
    return FILTERS.function(
        element.getAttribute("name"),
        within(element, OGC, "*").stream()
            .filter(inner -> inner.getParentNode().isSameNode(element))
            .map(GeoServerManualTest::expression)
            .toArray(Expression[]::new));
  }

  private static Element xml(int number) throws Exception {
    String text = Manual.blocks("geoserver.md", "xml").get(number);
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)))
        .getDocumentElement();
  }

  private static List<Element> within(Element parent, String namespace, String name) {
    NodeList found = parent.getElementsByTagNameNS(namespace, name);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
