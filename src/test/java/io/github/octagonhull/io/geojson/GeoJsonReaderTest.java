package io.github.octagonhull.io.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.text.Reading;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.RawColumn;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** The texts here have ' for ", $A for one feature and $B for another. */
class GeoJsonReaderTest {
  private static final String A =
      "{'type':'Feature','properties':{'n':'a'},'geometry':{'type':'Point','coordinates':[1,2]}}";
  private static final String B =
      "{'geometry':{'coordinates':[3.5,4,99],'type':'Point'},'properties':{'n':'b'},'type':'Feature'}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'FeatureCollection','features':[$A,$B]}",
        "{'features':[$A,$B],'bbox':[0,0,9,9],'':0,'type':'FeatureCollection'}",
        "{'id':1,'properties':{'n':0,'m':0},'geometry':{'coordinates':[9,9]},'features':[$A,$B]}",
        "{'features':[$A,null,$B,],/* note */'properties':{'m':0},'more':{'features':[$A]}}",
        "[$A,$B]",
        "$A\r\n$B\n",
        "\036$A\n\036$B\n",
        "$A{'coordinates':[9,9],'properties':{'n':'b'},'geometry':{'coordinates':['3.5','4']}}"
      })
  void everyArrangementReadsTheSame(String text) throws IOException {
    Reading reading = read(text);
    assertThat(reading.names()).containsExactly("n");
    assertThat(reading.column("n")).containsExactly("a", "b");
    assertThat(reading.shapes()).isEqualTo("1 2; 3.5 4");
    assertThat(reading.crs()).isSameAs(Crs.wgs84());
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "9223372036854775807, INTEGER",
    "-9223372036854775808, INTEGER",
    "9223372036854775808, DECIMAL",
    "-12345678901234567890123, DECIMAL"
  })
  void aHugeIntegerLeavesTheNextNumberAlone(String number, FieldType type) throws IOException {
    Reading reading = read(A.replace("'a'", number));
    assertThat(reading.fields()).containsExactly(new Field("n", type));
    assertThat(reading.column("n").get(0)).hasToString(number);
    assertThat(reading.shapes()).isEqualTo("1 2");
    assertThat(reading.crs()).isSameAs(Crs.wgs84());
  }

  @Test
  void theSampleThatGdalWroteReadsWhole() throws IOException {
    Path cities = Path.of("test-data", "cities.geojson");
    Reading reading = Reading.of(GeoJsonReader::open, cities, ReadOptions.DEFAULTS);
    assertThat(reading.names()).containsExactly("city", "region", "country");
    assertThat(reading.points()).hasSize(312);
    assertThat(reading.shapes()).startsWith("1.51667 42.5; 55.3 25.3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'type':'MultiPolygon','coordinates':[[[[1,2],[3,4]]],[[[5,6]]]]} | 1 2, 3 4, 5 6",
        "{'geometries':[{'coordinates':[1,2]},null],'type':'GeometryCollection'} | 1 2",
        "{'type':'MultiPoint','coordinates':[[1],[null,2],[NaN,3],[]]} | 1 NaN, NaN 2, NaN 3",
        "{'type':'Feature','geometry':null,'properties':[]} | \"\""
      })
  void everyPositionArrives(String text, String points) throws IOException {
    Reading reading = read(text);
    assertThat(reading.points()).hasSize(1);
    assertThat(reading.shapes()).isEqualTo(points);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1                    | null         | INTEGER | [1, null]",
        "1                    | 2.5          | REAL    | [1.0, 2.5]",
        "9007199254740993     | 2.5          | DECIMAL | [9007199254740993, 2.5]",
        "99999999999999999999 | NaN          | DECIMAL | [99999999999999999999, null]",
        "true                 | false        | BOOLEAN | [true, false]",
        "'007'                | 7            | TEXT    | [007, 7]",
        "1e999999999          | true         | TEXT    | [1e999999999, true]",
        "[1.10, {'a': null}]  | 2            | TEXT    | [[1.10,{'a':null}], 2]"
      })
  void aFieldsTypeHoldsAllItsValues(String first, String second, FieldType type, String values)
      throws IOException {
    Reading reading = read(A.replace("'a'", first) + A.replace("'a'", second));
    assertThat(reading.fields()).containsExactly(new Field("n", type));
    assertThat(reading.column("n")).hasToString(values.replace('\'', '"'));
  }

  @Test
  void idsAndLatePropertiesAreFields() throws IOException {
    Reading reading = read("$A{'geometry':null,'properties':{'late':1},'id':'x'}");
    assertThat(reading.names()).containsExactly("id", "n", "late");
    assertThat(reading.values()).hasToString("[[null, a, null], [x, null, 1]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'name','properties':{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}}",
        "{'properties':{'name':'urn:ogc:def:crs:EPSG::4326'},'type':'name'}",
        "{'type':'EPSG','properties':{'code':4326}}",
        "null"
      })
  void anOldStyleWgs84IsWgs84(String crs) throws IOException {
    assertThat(read("{'features':[$A],'crs':" + crs + "}").crs()).isSameAs(Crs.wgs84());
  }

  @Test
  void anotherCrsIsHonouredEvenAsTheLastMember() throws IOException {
    Reading reading = read("{'features':[$A],'crs':{'properties':{'name':'EPSG:32633'}}}");
    assertThat(reading.crs().prj().orElseThrow()).contains("33N");
  }

  @Test
  void aFewImpossiblePositionsLeaveItWgs84() throws IOException {
    Reading reading = read("{'type':'MultiPoint','coordinates':[[1,2],[3,4],[5,6],[7,510]]}");
    assertThat(reading.crs()).isSameAs(Crs.wgs84());
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':'Point','coordinates':[500000,5400000]}",
        "{'features':[$A],'crs':{'type':'link','properties':{'href':'a.prj'}}}"
      })
  void whatCannotBeWgs84HasNoCrs(String text) throws IOException {
    Reading reading = read(text);
    assertThat(reading.crs().isKnown()).isFalse();
    assertThat(reading.warnings()).singleElement().asString().contains("no usable CRS");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\" \"                                       | is empty",
        "{'features':[$A                             | is the file cut short?",
        "{'features':[$A $B]}                        | is not valid JSON",
        "{'name':'package'}                          | is not GeoJSON",
        "[1,2]                                       | stands where a feature should",
        "{'type':'Topology','arcs':[]}               | TopoJSON",
        "{'features':[{'geometry':{'x':1,'y':2}}]}   | Esri JSON",
        "{'geometry':{'type':'Circle','radius':1}}   | circle",
        "{'geometry':null,'geometry':null}           | second geometry",
        "{'geometry':null,'properties':{'a':1,'a':2}} | two values",
        "{'crs':'EPSG:3857','features':[{'geometry':{'crs':'EPSG:4326'}}]} | mixes"
      })
  void whatIsNotGeoJsonIsNamed(String text, String words) {
    assertRefused(text, words);
  }

  @Test
  void inputPastALimitIsRefused() {
    String half = "'" + "a".repeat(TextLimits.RECORD_CHARS / 2 + 1) + "'";
    String names =
        IntStream.rangeClosed(0, TextLimits.FIELDS)
            .mapToObj(i -> "'" + i + "':0")
            .collect(Collectors.joining(","));
    assertRefused("{'coordinates':" + "[".repeat(99_999), "100 levels of nesting");
    assertRefused(A.replace("'a'", half + ",'m':" + half), "16,000,000 characters");
    assertRefused(A.replace("'a'", "[" + half + "," + half + "]"), "16,000,000 characters");
    assertRefused(A.replace("'n':'a'", names), "16,384 property names");
    assertRefused(A.replace("'a'", "1".repeat(1001)), "1,000 characters");
  }

  @Test
  void aHugeFeatureStreamsUnlessItsGroupComesLast() throws IOException {
    String positions = "[[9,9]" + ",[0,0]".repeat(BatchPass.MOST_WAITING - 1) + ",[9,0]]";
    assertRefused(B.replace("[3.5,4,99]", positions), "4,000,000 positions");

    assertThat(read(A.replace("[1,2]", positions)).points())
        .singleElement()
        .satisfies(points -> assertThat(points.size()).isEqualTo(BatchPass.MOST_WAITING + 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'coordinates':[[[0,0],[9,0],[0,9]],[[1,1],[2,1],[1,2],[1,1]],[[3,3]]],'type':'Polygon'}"
            + "| POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))",
        "{'type':'MultiPolygon','coordinates':[[[[0,0],[1,0],[0,1]]],[],[[[5,5],[6,5],[5,6]]]]}"
            + "| MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((5 5, 6 5, 5 6, 5 5)))",
        "{'geometry':{'geometries':[{'type':'LineString','coordinates':[[1,2],[3,4]]},"
            + "{'type':'Polygon','coordinates':[[[5,6]]]}]}}"
            + "| GEOMETRYCOLLECTION (LINESTRING (1 2, 3 4), POINT (5 6))",
        "{'geometry':null} | GEOMETRYCOLLECTION EMPTY"
      })
  void aMaskGetsTrueShapes(String text, String wkt) throws IOException {
    List<Geometry> shapes = new ArrayList<>();
    class Mask implements Batch.Taker {
      @Override
      public void take(Batch batch) {}

      @Override
      public Consumer<Geometry> shapes() {
        return shapes::add;
      }
    }
    try (BatchReader reader =
        GeoJsonReader.open(write(text), ReadOptions.DEFAULTS, Assertions::fail)) {
      reader.parts(new int[0], 1).get(0).read(new Batch(new Mask()));
    }
    assertThat(shapes).singleElement().hasToString(wkt);
  }

  @Test
  void aFeaturesIdIsNamedBesideAPropertyInAnotherCase() throws IOException {
    Path file = write("{'id':'x','properties':{'ID':1},'geometry':null}");
    Reading.Opener namingId =
        (path, options, warnings) -> {
          BatchReader reader = GeoJsonReader.open(path, options, warnings);
          reader.expect(List.of("id"));
          return reader;
        };
    assertThat(Reading.of(namingId, file, ReadOptions.DEFAULTS).column("id")).containsExactly("x");
    assertThat(Reading.of(GeoJsonReader::open, file, ReadOptions.DEFAULTS).names())
        .containsExactly("ID");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{'n':'a','lon':1,'lat':2},{'lat':4,'n':'b','lon':3.5}]",
        "{'n':'a','type':'Point','longitude':'1','latitude':'2'}\n{'n':'b','longitude':'3.5','latitude':'4'}",
        "{'links':[{'a':[[]]},[]],'no':[],'results':[{'n':'a','lon':1,'lat':2},{'n':'b','lon':3.5,'lat':4}],'n':2}",
        "{'data':[{'n':'a','x':1,'y':2}]}\n{'data':[{'n':'b','x':3.5,'y':4}]}",
        "{'near':[{'lon':7,'lat':7}],'n':'a','lon':1,'lat':2}\n{'n':'b','lon':3.5,'lat':4}",
        "[{'n':'a','location':{'lat':2,'lng':1}},{'n':'b','location':{'longitude':'3.5','street':{'id':9},'latitude':'4'}}]",
        "[{'n':'a','geometry':'POINT (1 2)'},{'n':'b','geometry':'POINT (3.5 4)'}]",
        "[{'n':'a','geom':{'type':'Point','coordinates':[1,2]}},{'n':'b','geom':{'type':'Point','coordinates':[3.5,4]}}]"
      })
  void plainRecordsAreATable(String text) throws IOException {
    Reading reading = read(text);
    assertThat(reading.column("n")).containsExactly("a", "b");
    assertThat(reading.shapes()).isEqualTo("1 2; 3.5 4");
    assertThat(reading.names()).doesNotContain("geometry", "geom");
    assertThat(reading.crs().isKnown()).isFalse();
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void coordinatesAreInTheOrderOfGeoJsonIfTheyCanBe() throws IOException {
    assertThat(read("[{'coordinates':[10,50]}]").shapes()).isEqualTo("10 50");
    assertThat(read("[{'coordinates':[40,-120]}]").shapes()).isEqualTo("-120 40");
    assertThat(read("[{'latlng':[50,10]}]").shapes()).isEqualTo("10 50");
  }

  @Test
  void aListOfRecordsMayGoOnPastTheHead() throws IOException {
    String records = "{'x':1.125,'y':7},".repeat(70_000);
    assertThat(read("{'results':[" + records + "{'x':2,'y':3}],'x':0}").points()).hasSize(70_001);
  }

  @Test
  void manyPlainRecordsKeepTheirOwnValues() throws IOException {
    Reading reading =
        read(
            IntStream.range(0, 3000)
                .mapToObj(i -> "{'id':" + i + ",'x':" + i + ".125,'y':7}")
                .collect(Collectors.joining("\n")));
    assertThat(reading.points()).hasSize(3000);
    for (int i = 0; i < 3000; i++) {
      assertThat(reading.values().get(i)).containsExactly((long) i, i + 0.125, 7L);
      assertThat(reading.points().get(i).get(0).x).isEqualTo(i + 0.125);
    }
  }

  @Test
  void theShortCutsGiveWhatTheValuesAre() throws IOException {
    List<String> texts = List.of("'a'", "'é'", "null", "''");
    Path file =
        write(
            IntStream.range(0, 2500)
                .mapToObj(i -> A.replace("'a'", texts.get(i % 4) + ",'k':" + (i - 9)))
                .collect(Collectors.joining()));
    RawColumn text = new RawColumn();
    RawColumn whole = new RawColumn();
    Batch.Taker check =
        batch -> {
          assertThat(batch.columns().raw(0, batch.size(), text)).isTrue();
          assertThat(batch.columns().raw(1, batch.size(), whole)).isTrue();
          for (int record = 0; record < batch.size(); record++) {
            int start = text.starts[record];
            if (start != RawColumn.DECODE) {
              assertThat(
                      start == RawColumn.NULL
                          ? null
                          : new String(
                              text.bytes, start, text.ends[record] - start, StandardCharsets.UTF_8))
                  .isEqualTo(batch.columns().value(0, record));
            }
            assertThat(whole.numbers[record]).isEqualTo(batch.index(record) - 9);
            assertThat(batch.columns().number(1, record)).isEqualTo(batch.index(record) - 9.0);
          }
        };
    try (BatchReader reader = GeoJsonReader.open(file, ReadOptions.DEFAULTS, Assertions::fail)) {
      assertThat(reader.parts(new int[] {0, 1}, 1).get(0).read(new Batch(check))).isEqualTo(2500);
    }
  }

  @Test
  void geoJsonHasNoColumnsToChooseFrom() throws IOException {
    Path file = write(A);
    for (ReadOptions options :
        List.of(
            new ReadOptions(null, "n", "n", null), new ReadOptions(null, null, null, "n", null))) {
      assertThatThrownBy(() -> Reading.of(GeoJsonReader::open, file, options))
          .isInstanceOf(UsageException.class)
          .hasMessageContaining("its own coordinates");
    }
  }

  private void assertRefused(String text, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith(folder.resolve("a.geojson") + ": ")
        .hasMessageContaining(words);
  }

  private Reading read(String text) throws IOException {
    return Reading.of(GeoJsonReader::open, write(text), ReadOptions.DEFAULTS);
  }

  private Path write(String text) throws IOException {
    String json = text.replace("$A", A).replace("$B", B).replace('\'', '"');
    return Files.writeString(folder.resolve("a.geojson"), json);
  }
}
