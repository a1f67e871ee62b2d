package io.github.octagonhull.io.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLayerReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x,y\n007,1.5,-2\n7,3,4.25\n",
        "id,x,y\r\n007,1.5,-2\r\n7,3,4.25",
        "id,x,y\r007,1.5,-2\r7,3,4.25\r\032",
        "id;x;y\n007;1,5;-2\n7;3;4,25\n",
        "id,x,y\n007,\"1,5\",-2\n7,3,\"4,25\"\n",
        "sep=;\nid;x;y\n007;1.5;-2\n7;3;4.25\n",
        "id\tx\ty\n\"007\"\t1.5\t-2\n7\t3\t4.25\n",
        "id|x|y\n007|1.5|-2\n7|3|4.25\n",
        "\"Owls\" of 2020, all sites\n\n# x, y\nid,x,y\n\n007,1.5,-2\n,,\n  \n7,3,4.25\n\n",
        "A 5\" title,,\r\n\"unclosed\r\nid,x,y,,\r\n007,1.5,-2,,\r\n7,3,4.25,,\r\n",
        " id , x , y \n \"007\" , 1.5 , −2\n7\0\0,+3,425e-2\n",
        "id,x,y,\"a\nnote\"\n007,'1.5,-2,\"two\nlines\"\n7,=\"3\",4.25,\n",
        "id,x,y\n007,１．５,(2)\n7,3,4.25\n",
        "id,x,y\n007,1.5,2-\n7,3,4.25\n",
        "geometry,point\nby,us\nid,x,y,note\n007,1.5,-2,geom\n7,3,4.25,WKT\n",
        "sep=^\nid^x^y\n007^1.5^-2\n7^3^4.25\n",
        "id,lon,lat\n,degrees_east,degrees_north\n007,1.5,-2\n7,3,4.25\n",
        "id,x,y\n,(m),(m)\n007,1.5,-2\n7,3,4.25\n",
        "id,lon,lat,lon,lat\n007,1.5,-2,1.5,-2\n7,3,4.25,3,4.25\n",
        "id,dwc:verbatimLongitude,dwc:verbatimLatitude,dwc:decimalLongitude,dwc:decimalLatitude\n007,1,1,1.5,-2\n7,,,3,4.25\n",
        "id,LATITUDE_Y,LONGITUDE_X\n007,-2,1.5\n7,4.25,3\n",
        "id,Coordenada Norte,Coordenada Este\n007,-2,1.5\n7,4.25,3\n",
        "id,Lon,LAT\n007,1.5,-2\n7,3,4.25\n",
        "id,lat,lng\n007,-2,1.5\n7,4.25,3\n",
        "id,Longitude (deg),Latitude [°]\n007,1.5°,-2°\n7,3°,4.25°\n",
        "id,longitude,latitude\n007,1°30'E,2°S\n7,E 3,4°15'00\"N\n",
        "id,decimalLatitude,decimalLongitude\n007,-2,1.5\n7,4.25,3\n",
        "id,location-long,location-lat,utm-easting,utm-northing\n007,1.5,-2,0,0\n7,3,4.25,0,0\n",
        "id,Easting,Northing\n007,1.5,-2\n7,3,4.25\n",
        "id,POINT_X,POINT_Y\n007,1.5,-2\n7,3,4.25\n",
        "id,LATITUDE N/S,LONGITUDE E/W\n007,02.0S,001.5E\n7,04.25N,003.0E\n",
        "id,LATITUDE,N/S,LONGITUDE,E/W\n007,2,S,1.5,E\n7,4.25,N,3,E\n",
        "id,LATITUDE,N/S,LONGITUDE,E/W\n007,-2,S,1.5,E\n7,4.25,N,3,E\n",
        "id,wkt,x,y\n007,POINT (1.5 -2),0,0\n7,point z(3 4.25 9),0,0\n",
        "id,the_geom\n007,SRID=4326;POINT(1.5 -2)\n7,MULTIPOINT ((3 4.25))\n"
      })
  void everySpellingOfOneTableReadsTheSame(String text) throws IOException {
    CsvReading reading = read(text);
    assertThat(reading.features()).isEqualTo("1.5 -2; 3 4.25");
    assertThat(reading.column("id")).containsExactly("007", "7");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void theSampleReadsWhole() throws IOException {
    Path cities = Path.of("test-data", "cities.csv");
    CsvReading reading = CsvReading.of(cities, ReadOptions.DEFAULTS);
    assertThat(reading.names).containsExactly("city", "region", "country", "lon", "lat");
    assertThat(reading.points).hasSize(312);
    assertThat(reading.features()).startsWith("1.51667 42.5; 55.3 25.3");
    assertThat(reading.crs.isKnown()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gbifID", "id"})
  void bareQuotesInTabSeparatedTextSwallowNoRows(String first) throws IOException {
    CsvReading reading =
        read(
            first
                + "\tplace\tx\ty\n1\t\"Big\t1\t1\n2\tlake\t2\t2\n3\t5\"\t3\t3\n4\t\"A\" b\t4\t4\n");
    assertThat(reading.column("place")).containsExactly("\"Big", "lake", "5\"", "\"A\" b");
  }

  @Test
  void aSpreadsheetsQuotesInTabSeparatedTextStillCount() throws IOException {
    CsvReading reading = read("place\tx\ty\r\n\"a\r\nb\"\t1\t1\r\n\"c\td \"\"e\"\"\"\t2\t2\r\n");
    assertThat(reading.column("place")).containsExactly("a\nb", "c\td \"e\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x;y/512,345;1,5           | 512.345 1.5",
        "x;y/512,345;7             | 512.345 7",
        "x;y/512.345;7             | 512.345 7",
        "x;y/512.345;5.400.100     | 512345 5400100",
        "x;y/512.345;1.000,5       | 512345 1000.5",
        "x;y/512 345,5;5'400'100.5 | 512345.5 5400100.5",
        "x,y/\"512,345\",\"1,000.5\" | 512345 1000.5",
        "lon,lat/\"12,345\",\"52,100\" | 12.345 52.1",
        "WKT/LINESTRING (0 0, 1 1) | 0 0, 1 1",
        "WKT/POLYGON ((0 0, 1 1, 2 0)) | 0 0, 1 1, 2 0"
      })
  void theFileDecidesWhatAMarkMeans(String lines, String points) throws IOException {
    assertThat(read(lines.replace('/', '\n')).features()).isEqualTo(points);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y/\"512,345\",7          | line 2: cannot tell whether the comma in numbers like \"512,345\"",
        "x;y/1,5;2,5/512.345;7      | line 3: cannot tell whether the point",
        "x,y,lon,lat/1,2,3,4        | \"lon\" and \"lat\" or \"x\" and \"y\"; choose with x and y",
        "x,y,x/1,2,3                | give the columns different names",
        "Title/right,up/1,2       | with x and y from \"right\", \"up\"",
        "1.5,2/3,4                  | no header",
        "/                          | has no header row",
        "n,x,y/a,1,2/\"b,3,4/c,5,6  | line 3 opens a quote that is never closed",
        "n,x,y/\"a\" b,1,2          | line 2 has text after a closing quote",
        "1,POINT (1 2)/2,POINT (3 4) | no header",
        "a_wkt,b_wkt/POINT (1 2),POINT (3 4) | \"a_wkt\" or \"b_wkt\"; choose with geometry",
        "id\tto\tcx/0\tA\t1/1\tA,B,C,D,E\t2 | from \"id\", \"to\", \"cx\"",
        "west,south,east,north/1,2,3,4 | has no coordinate columns",
        "wind_east,wind_north/1,2   | has no coordinate columns"
      })
  void whatIsAmbiguousOrBrokenIsNamed(String lines, String words) {
    assertRefused(lines.replace('/', '\n'), words);
  }

  @Test
  void columnsCanBeChosen() throws IOException {
    String text = "x,y,East,North,shape\n1,2,3,4,POINT (5 6)\n";
    assertThat(read(text, "east", "NORTH").features()).isEqualTo("3 4");
    assertThat(read(text, "East", null).features()).isEqualTo("3 2");
    assertThat(read(text, "shape", "shape").features()).isEqualTo("5 6");
    ReadOptions geometry = new ReadOptions(null, null, null, "SHAPE", null);
    assertThat(CsvReading.of(folder.resolve("a.csv"), geometry).features()).isEqualTo("5 6");
    assertThatThrownBy(() -> read(text, "East", "up"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("has no column \"up\"; its columns are \"x\", \"y\", \"East\"");
    assertThatThrownBy(() -> read(text, "Eats", "y")).hasMessageEndingWith("did you mean 'East'?");
  }

  @Test
  void unusableRowsAreCountedInOneWarning() throws IOException {
    CsvReading reading =
        read(
            "Title\nn,x,y\n\"a\nb\",1,2\nc,,\nd,NA,1\ne,1f,1\nf,0x1p3,1\ng,1e999,1\nh,-1e38,1\ni,1\n");
    assertThat(reading.features()).isEqualTo("1 2");
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains("skipped 7 without usable coordinates [5, 6, 7, 8, 9, 10, 11]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n,x,y/a,1,2/b,5,3,4                | skipped 1 with more cells than the header [3]",
        "lon,lat/1,2/12311.12W,4916.45N     | skipped 1 without usable coordinates [3]",
        "x,y,n/1,2,a/3,4                    | the last row (line 3) lacks cells",
        "WKT/POINT (1 2)/POINT (1 2) (3 4)/POINT EMPTY/POINT (1) | skipped 3"
      })
  void doubtfulRowsAreNotSilent(String lines, String words) throws IOException {
    assertThat(read(lines.replace('/', '\n')).warnings())
        .singleElement()
        .asString()
        .contains(words);
  }

  @Test
  void aRowOfTotalsIsNoPoint() throws IOException {
    assertThat(read("n,x,y\na,1,0\nb,0,1\nTotal,1,1").features()).isEqualTo("1 0; 0 1");
    assertThat(read("n,x,y\n" + "a,1,2\n".repeat(10) + ",10,20").points).hasSize(10);
    assertThat(read("n,x,y\na,1,0\nb,0,1\n,1,1").points).hasSize(3);
    assertThat(read("n,x,y\nsummer,1,0\nsummer,0,1\nsummer,1,1").points).hasSize(3);
    assertThat(read("n,x,y\nShell,1,0\nEsso,0,1\nTotal,2,1").points).hasSize(3);
  }

  @Test
  void unnamedColumnsAreKeptIfTheyHoldAnything() throws IOException {
    CsvReading reading = read(",x,y,note,\n0,1,2,,\n");
    assertThat(reading.names).containsExactly("field_1", "x", "y", "note");
    assertThat(reading.column("note")).containsOnlyNulls();
  }

  @Test
  void inputPastALimitIsRefused() {
    String half = "a".repeat(TextLimits.RECORD_CHARS / 2);
    assertRefused(
        "x,y,a\n1,2,\"" + half + half + "a", "line 2 has more than 16,000,000 characters");
    assertRefused(
        "x,y,a,b\n1,2," + half + "," + half, "line 2 has more than 16,000,000 characters");
    assertRefused("x,y\n" + ",".repeat(TextLimits.FIELDS), "line 2 has more than 16,384 cells");
    assertRefused("x,y" + ",".repeat(TextLimits.FIELDS), "line 1 has more than 16,384 cells");
    assertRefused("WKT\n" + "GEOMETRYCOLLECTION (".repeat(9999), "100 levels");
    assertRefused("WKT\nLINESTRING (" + "0 0,".repeat(500_000) + "0 0)", "vertices");
  }

  private void assertRefused(String text, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith(folder.resolve("a.csv") + ": ")
        .hasMessageContaining(words);
  }

  private CsvReading read(String text) throws IOException {
    return read(text, null, null);
  }

  private CsvReading read(String text, String x, String y) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), text);
    return CsvReading.of(file, new ReadOptions(null, x, y, null));
  }
}
