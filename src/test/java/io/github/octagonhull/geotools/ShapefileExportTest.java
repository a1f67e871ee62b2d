package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.FactoryException;
import org.geotools.data.DataUtilities;
import org.geotools.data.crs.ForceCoordinateSystemFeatureResults;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.SchemaException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapefileExportTest {
  private static final String TRIANGLE = "POLYGON ((50 10, 50 13, 54 10, 50 10))";

  @TempDir Path folder;
  private Path shp;

  @BeforeEach
  void nameOutput() {
    shp = folder.resolve("out.shp");
  }

  @Test
  void shapesAndValuesComeBack() throws IOException {
    String rings = "((0 0, 0 9, 9 9, 9 0, 0 0), (1 1, 2 1, 2 2, 1 1))";
    var features =
        layer(
            "geom:Polygon,name:String,count:Integer,share:Double,seen:Boolean,day:java.sql.Date,at:java.sql.Timestamp",
            "POLYGON " + rings + "|Łódź|-7|0.1|true||",
            "||||||");
    DataUtilities.first(features).setAttribute("day", Date.valueOf("2024-02-29"));
    DataUtilities.first(features).setAttribute("at", Timestamp.from(Instant.ofEpochMilli(1500)));
    ShapefileExport.write(features, shp);

    var read = DataUtilities.list(new ShapefileStore(shp).features());
    assertThat(read.get(0).getDefaultGeometry()).hasToString("MULTIPOLYGON (" + rings + ")");
    assertThat(read.get(0).getAttributes().subList(1, 7))
        .containsExactly(
            "Łódź", -7L, 0.1, true, Date.valueOf("2024-02-29"), "1970-01-01T00:00:01.500Z");
    assertThat(read.get(1).getAttributes()).containsOnlyNulls();
    read.forEach(SimpleFeature::validate);
  }

  @Test
  void latitudeFirstFeaturesAreWrittenEastFirst()
      throws IOException, FactoryException, SchemaException {
    ShapefileExport.write(
        new ForceCoordinateSystemFeatureResults(
            layer("geom:Polygon", TRIANGLE), CRS.decode("urn:ogc:def:crs:EPSG::4326")),
        shp);
    assertThat(rows(new ShapefileStore(shp).features(), "the_geom"))
        .containsExactly("MULTIPOLYGON (((10 50, 10 54, 13 50, 10 50)))");
    assertThat(CRS.getAxisOrder(CRS.parseWKT(Files.readString(folder.resolve("out.prj")))))
        .isEqualTo(CRS.AxisOrder.EAST_NORTH);
  }

  @Test
  void onlyReplaceReplaces() throws IOException {
    ShapefileExport.write(named("old"), shp);
    assertThatThrownBy(() -> ShapefileExport.write(named("new"), shp))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(names()).isEqualTo("[old]");
    ShapefileExport.replace(named("new"), shp);
    assertThat(names()).isEqualTo("[new]");
  }

  @Test
  void aPointIsRefusedAndTheOldLayerStays() throws IOException {
    ShapefileExport.write(named("old"), shp);
    var mixed = layer("geom:Geometry,name:String", TRIANGLE + "|a", "POINT (1 2)|b");
    assertThatThrownBy(() -> ShapefileExport.replace(mixed, shp))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("is a Point; only polygons");
    assertThat(names()).isEqualTo("[old]");
    assertThat(folder.toFile().list()).containsOnly("out.shp", "out.shx", "out.dbf", "out.cpg");
  }

  @Test
  void anotherExtensionIsRefused() {
    assertThatThrownBy(() -> ShapefileExport.write(named("a"), folder.resolve("out.geojson")))
        .hasMessageContaining("ends in .shp");
    assertThat(folder).isEmptyDirectory();
  }

  private static SimpleFeatureCollection named(String name) {
    return layer("geom:Polygon,name:String", TRIANGLE + "|" + name);
  }

  private String names() throws IOException {
    return rows(new ShapefileStore(shp).features(), "name").toString();
  }
}
