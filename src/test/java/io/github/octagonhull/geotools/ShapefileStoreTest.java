package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static io.github.octagonhull.geotools.Features.schema;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FeatureStore;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.filter.sort.SortOrder;
import org.geotools.api.referencing.FactoryException;
import org.geotools.data.DataUtilities;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

/** The sample was written by GDAL from cities.csv, which is what these tests compare with. */
class ShapefileStoreTest {
  private static final Path CITIES = Path.of("test-data", "cities.shp");

  private final SimpleFeatureSource cities = new ShapefileStore(CITIES).getFeatureSource("cities");
  private final List<String> table = Files.readAllLines(Path.of("test-data", "cities.csv"));

  @TempDir Path folder;

  ShapefileStoreTest() throws IOException {}

  @Test
  void givesEveryFeatureAsItWasWritten() throws IOException {
    assertThat(schema(cities.getFeatures()))
        .containsExactly("the_geom:Point", "city:String", "region:String", "country:String");
    List<String> expected =
        table.stream()
            .skip(1)
            .map(line -> line.split(","))
            .map(
                cell ->
                    cell[0]
                        + "|"
                        + cell[1]
                        + "|"
                        + cell[2]
                        + "|POINT ("
                        + plain(cell[3])
                        + " "
                        + plain(cell[4])
                        + ")")
            .toList();
    assertThat(rows(cities.getFeatures(), "city", "region", "country", "the_geom"))
        .isEqualTo(expected);
    assertThat(cities.getCount(Query.ALL)).isEqualTo(312);
    assertThat(DataUtilities.first(cities.getFeatures()).getID()).isEqualTo("cities.1");
  }

  @Test
  void hasTheCrsOfThePrj() throws FactoryException {
    var crs = cities.getSchema().getCoordinateReferenceSystem();
    assertThat(CRS.findMathTransform(crs, CRS.decode("EPSG:4326", true)).isIdentity()).isTrue();
  }

  @Test
  void countsAndBoundsFollowTheFilter() throws IOException, CQLException {
    Query query =
        new Query(
            "cities",
            ECQL.toFilter("region = 'Africa' AND BBOX(the_geom, 0, -90, 180, 90)"),
            "city");
    Envelope box = new Envelope();
    List<String[]> expected =
        table.stream()
            .map(line -> line.split(","))
            .filter(cell -> cell[1].equals("Africa") && !cell[3].startsWith("-"))
            .toList();
    expected.forEach(
        cell -> box.expandToInclude(Double.parseDouble(cell[3]), Double.parseDouble(cell[4])));
    assertThat(cities.getCount(query)).isEqualTo(expected.size()).isPositive();
    assertThat(new Envelope(cities.getBounds(query))).isEqualTo(box);
    assertThat(schema(cities.getFeatures(query))).containsExactly("city:String");
  }

  @Test
  void sortsAndPages() throws IOException, CQLException {
    Query query = new Query("cities", ECQL.toFilter("country = 'NZ' OR country = 'FJ'"));
    query.setSortBy(CommonFactoryFinder.getFilterFactory().sort("city", SortOrder.DESCENDING));
    query.setStartIndex(1);
    assertThat(rows(cities.getFeatures(query), "city")).containsExactly("Chatham", "Auckland");
    assertThat(cities.getCount(query)).isEqualTo(2);
  }

  @Test
  void isReadOnlyAndNoRivalToGeoToolsOwnStore() {
    assertThat(cities).isNotInstanceOf(FeatureStore.class);
    assertThat(DataStoreFinder.getAllDataStores())
        .toIterable()
        .noneMatch(factory -> factory.getClass().getName().startsWith("io.github.octagonhull"));
  }

  @Test
  void readsAZippedLayer() throws IOException {
    ShapefileStore store = new ShapefileStore(zipOf("cities"));
    assertThat(store.getTypeNames()).containsExactly("towns");
    assertThat(rows(store.features(), "city")).hasSize(312).startsWith("Andorra");
  }

  @Test
  void aZipOfSeveralLayersNeedsAChoice() throws IOException {
    Path zip = zipOf("first", "second");
    assertThatThrownBy(() -> new ShapefileStore(zip))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("first, second");
    assertThat(
            new ShapefileStore(zip, "second", null).getFeatureSource("second").getCount(Query.ALL))
        .isEqualTo(312);
  }

  @Test
  void repeatedNamesAreNumberedAndAnUnreadablePrjIsNoCrs() throws IOException {
    Path shp = Files.copy(CITIES, folder.resolve("odd.shp"));
    String dbf = Files.readString(CITIES.resolveSibling("cities.dbf"), ISO_8859_1);
    Files.writeString(
        folder.resolve("odd.dbf"), dbf.replaceFirst("region", "city\0\0"), ISO_8859_1);
    Files.writeString(folder.resolve("odd.prj"), "somewhere");
    var features = new ShapefileStore(shp).features();
    assertThat(rows(features, "city", "city_1")).startsWith("Andorra|Europe");
    assertThat(features.getSchema().getCoordinateReferenceSystem()).isNull();
  }

  @Test
  void aGivenEncodingOverridesTheDeclaredOne() throws IOException {
    Path shp = folder.resolve("names.shp");
    ShapefileExport.write(layer("geom:Polygon,name:String", "|é"), shp);
    assertThat(rows(new ShapefileStore(shp, null, ISO_8859_1).features(), "name"))
        .containsExactly("Ã©");
  }

  @Test
  void aMissingOrForeignFileFailsAtOnce() throws IOException {
    Path foreign = Files.writeString(folder.resolve("notes.shp"), "not a shapefile".repeat(20));
    for (Path path : List.of(folder.resolve("absent.shp"), foreign)) {
      assertThatThrownBy(() -> new ShapefileStore(path))
          .isInstanceOf(IOException.class)
          .hasMessageContaining(path.getFileName().toString());
    }
  }

  private Path zipOf(String... layers) throws IOException {
    Path zip = folder.resolve("towns.shp.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String layer : layers) {
        for (String extension : List.of(".shp", ".dbf")) {
          out.putNextEntry(new ZipEntry(layer + extension));
          Files.copy(CITIES.resolveSibling("cities" + extension), out);
        }
      }
    }
    return zip;
  }

  private static String plain(String number) {
    return number.replaceFirst("\\.0$", "");
  }
}
