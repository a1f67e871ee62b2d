package io.github.octagonhull.io.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Locations as people write them. In the tables, ~ ends a line and » is a tab. */
class CsvSpellingsTest {
  private static final String POINTS = "-70.5 -41.25; -0.75 -2";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat_deg,lat_min,lon_deg,lon_min~-41,15,-70,30~-2,0,-0,45",
        "lat,lat_min,lon,lon_min~-41,-15,-70,-30~-2,0,0,-45",
        "LatD,LatM,LatS,NS,LonD,LonM,LonS,EW~41,15,0,S,70,29,60,W~2,0,0,S,0,45,0,W",
        "Lat (deg);Lat (min);Lon (deg);Lon (min)~-41;15,000;-70;30,0~-2;0;-0;45",
        "Lat (°),Lat ('),Lon (°),Lon (')~41 S,15',70 W,30'~2S,0',0W,45'",
        "Latitude,Min,Sec,N/S,Longitude,Min,Sec,E/W~41,14,60,S,70,30,0,W~2,0,0,S,0,45,0,W",
        "deg_lat,min_lat,deg_lon,min_lon~-41,15,-70,30~-2,0,-0,45",
        "lat,lat_min,lon,lon_min~-41.25,15,-70.5,30~-2.0,0,-0.75,45",
        "Longitude (°W),Latitude (°S)~70.5,41.25~0.75,2",
        "Longitude (°W),Latitude (°S)~-70.5,-41.25~-0.75,-2",
        "lon_W,lat_S~70.5,41.25~0.75,2",
        "West longitude,South latitude~70°30',41°15'~0.75,2",
        "Longitude [degrees_west],Latitude [degrees_south]~70.5W,41.25S~0.75W,2S",
        "Longitud (O);Latitud Sur~70,5;41,25~0,75;2",
        "Lat,Lat_Hem,Lon,Lon_Hem~41.25,S,70.5,W~2,s,0.75,w",
        "GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude~South,41.25,West,70.5~South,2,West,0.75",
        "Lat,Lat N/S,Lon,Lon E/W~41.25,S,70.5,W~2,S,0.75,W",
        "lat,lon,lat_sign,lon_sign~41.25,70.5,-1,-1.0~2,0.75,-1,-1",
        "Sign Lat,Lat,Sign Lon,Lon~-,41.25,-,70.5~-,2,-,0.75",
        "lat,sign,lon,sign~41.25,-,70.5,-~2,-,0.75,-",
        "lat,lon,lat_sign,lon_sign~41.25,70.5,-1,-1~-2,-0.75,-1,-1",
        "LatCode,LonCode,id,Lat,Lon~S,W,a,41.25,70.5~S,W,b,2,0.75",
        "lat_with_sign,lon_with_sign~-41.25,-70.5~-2,-0.75",
        "lat,lon,Quadrant~-41.25,-70.5,NE~-2,-0.75,SW",
        "lat,lat_hem,lon,lon_hem,quadrant~41.25,S,70.5,W,5~2,S,0.75,W,5",
        "lat,dir,lon,dir~41.25,S,70.5,W~2,S,0.75,W",
        "lat,lon,NS,EW~41.25,70.5,S,W~2,0.75,S,W",
        "lat,hemisphere,lon,hemisphere~41.25,S,70.5,W~2,S,0.75,W",
        "Hem,lat,Hem,lon~S,41.25,W,70.5~S,2,W,0.75",
        "lat,N,lon,E~41.25,S,70.5,W~2,S,0.75,W",
        "lat,lon,hemisphere~41.25,70.5,SW~2,0.75,S/W",
        "id,Latitude,,,Longitude,,~a,-41,14,60,-70,30,0~b,-2,0,0,-0,45,0",
        "Latitude,,,Longitude,,~41,15,S,70,30,W~2,0,S,0,45,W",
        "lat,lat_mn,lon,lon_mn~-41,15,-70,30~-2,0,-0,45",
        "Lat (oS),Long (oW)~41.25,70.5~2,0.75",
        "LAT (DEGN),LON (DEGW)~-41.25,70.5~-2,0.75",
        "lat,lon (west positive east negative)~-41.25,70.5~-2,0.75",
        "südliche geogr. Breite,westliche geogr. Länge~41.25,70.5~2,0.75",
        "lat,lon~41-15-00S,070-30.0W~2 South,0.75 Ouest",
        "lat,lon~41d14m60sS,70d30mW~-2d0m0s,-0d45m0s",
        "Lat (S),Lon (W)~41.25 South,70.5 West~2,0.75",
        "# lon lat~-70.5 -41.25~-0.75 -2",
        "# lon lat~1 -70.5 -41.25~2 -0.75 -2",
        "UTME,UTMN~-70.5,-41.25~-0.75,-2",
        "Geografska dužina,Geografska širina~-70.5,-41.25~-0.75,-2",
        "lat,,lon,~41.25,S,70.5,W~2,S,0.75,W",
        "lat,lon,hemisphere~-41.25,-70.5,N~-2,-0.75,S",
        "lat,lon~41 15 00 S,70 30 00 W~2 0 0 S,0 45 W",
        "lat,lon~S 41° 15.000,W 070° 30.000~-2:00:00,-0:45",
        "latitud,longitud~41°15'S,70°30'O~2 S,0d45' O",
        "\"lon\"»\"lat\"»\"note\"~\"1\"»-70.5»-41.25»~\"2\"»-0.75»-2»",
        "\"id\",\"x\",\"y\"~\"1\",7,-70.5,-41.25~\"2\",8,-0.75,-2",
        "x,y,z~1,-70.5,-41.25,3~4,-0.75,-2,3",
        "x,y~north,-70.5,-41.25~south,-0.75,-2",
        "id,x,y~1,-70.5,-41.25,~2,-0.75,-2,",
        "id,x,y,z~1,-70.5,-41.25,3,~2,-0.75,-2,3,",
        "\"id\" \"x\" \"y\"~\"1\" \"a \\\"b\\\" c\" -70.5 -41.25~\"2\" NA -0.75 -2",
        "Owls of 2020~  id      x       y~   a  -70.5  -41.25~   b  -0.75      -2  ",
        "lon lat~-70,5 -41,25~-0,75 -2",
        "\"\",\"ddlat\",\"ddlon\"~\"1\",-41.25,-70.5~\"2\",-2,-0.75",
        ",pickup_longitude,pickup_latitude,lon_error,lat_error~0,-70.5,-41.25,1,1~1,-0.75,-2,1,1",
        "X_UTM,Y_UTM,accel_x,accel_y~-70.5,-41.25,1,1~-0.75,-2,1,1",
        "UTM_E,UTM_N~-70.5,-41.25~-0.75,-2",
        "Latitude and longitude of sites~Year 2020~especie;latitud;longitud~a;-41,25;-70,5~b;-2;-0,75",
        "Längengrad,Breitengrad,Länge,Breite~-70.5,-41.25,1,1~-0.75,-2,1,1",
        "geogr. Länge,geogr. Breite~-70.5,-41.25~-0.75,-2",
        "Longitudine,Latitudine~-70.5,-41.25~-0.75,-2",
        "lengtegraad,breedtegraad~-70.5,-41.25~-0.75,-2",
        "Długość geograficzna,Szerokość geograficzna~-70.5,-41.25~-0.75,-2",
        "Долгота,Широта~-70.5,-41.25~-0.75,-2",
        "x,y,latitud,longitud~-70.5,-41.25,1,1~-0.75,-2,1,1",
        "x,y~Taken in 2020~id,x,y~a,-70.5,-41.25~b,-0.75,-2",
        "wkb_geometry~01010000000000000000A051C00000000000A044C0~\\x0000000001bfe8000000000000c000000000000000"
      })
  void everySpellingGivesTheSamePoints(String lines) throws IOException {
    CsvReading reading = read(lines, null, null);
    assertThat(reading.features()).isEqualTo(POINTS);
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lat,lat_min,lat_max,lon,lon_min,lon_max~50,49,51,10,9,11 | 10 50 |",
        "lon,lat,minute~10,50,30 | 10 50 |",
        "lat,lon,direction~50,10,W | 10 50 |",
        "lon,lat,lon_m,lat_m~10,50,700000,5500000 | 10 50 |",
        "Longitude - West,Latitude~10,50 | -10 50 |",
        "x,y~1,2~12 30,2 | 1 2 | skipped 1",
        "id,x,y~1,10,50,3~2,11,51,3~3,1,2 | 1 2 | skipped 2 with more cells than the header",
        "a_lat,a_lon,b_lat,b_lon~,,50,10~NA,NA,51,11 | 10 50; 11 51 | took \"b_lon\" and \"b_lat\"",
        "WKT,lon,lat~,10,50 | 10 50 | took \"lon\" and \"lat\"",
        "lon,lat,head_x,head_y~,,1,2 | `` | skipped 1",
        "sep=~x,y~1,2 | 1 2 |",
        "Este,Norte~1,2 | 1 2 | took \"Este\" and \"Norte\"",
        "id,outline~a,POINT (1 2) | 1 2 | took \"outline\"",
        "head_x,head_y~1,2 | 1 2 | took \"head_x\" and \"head_y\"",
        "Longitude (W is negative),Latitude (+N/-S)~10,50~-10,-50 | 10 50; -10 -50 |",
        "Longitude (-W),Latitude N/S~10,50~-10,-50 | 10 50; -10 -50 |",
        "lon (W),lat~10,50~-10,50 | -10 50; 10 50 | outside the hemisphere that the header names [3]",
        "Longitude (°O),Latitude~10,50 | 10 50 | took the O",
        "Länge (O),Breite~10 O,50 | 10 50 | took \"Länge (O)\" and \"Breite\"",
        "lon,lat~10,50~10 O,50~10.5 20,50 | 10 50 | skipped 2",
        "lon,lon_hem,lat~10,W,50~10,,50 | -10 50; 10 50 | an empty cell for minutes or a hemisphere [3]",
        "lon,lon_min,lat~10,30,50~10,75,50 | 10.5 50 | skipped 1",
        "lon,lat~10,50~10-11E,50~2020-01-02,50 | 10 50 | skipped 2",
        "lat,lon,lat_sign~50,10,+~50,11,-1 | 10 50; 11 -50 |",
        "lat,lon,lat_sign~50,10,1~40,11,0 | 10 50; 11 40 | a sign, hemisphere or quadrant [2, 3]",
        "lat,lon,hemisphere~50,10,-1 | 10 50 | a sign, hemisphere or quadrant [2]",
        "lat,lon,is_south~50,10,TRUE | 10 50 | a sign, hemisphere or quadrant",
        "lat,lon,Quadrant~50,10,NE~40,11,SW | 10 50; 11 40 | a sign, hemisphere or quadrant [3]",
        "lat,lon,quadrant~50.25,10,NW~50.5,10,SW~50.75,10,SE | 10 50.25; 10 50.5; 10 50.75 |",
        "lat,lon,quadrant~38,-77,SE | -77 38 |",
        "lat,lon,latrine,chemistry~50,10,S,7 | 10 50 |",
        "lat,lon,along_track_direction,longterm_trend_sign,longline_design~50,10,-1,-1,a | 10 50 |",
        "lat,lon,start_lat_sign,lat_ref~50,10,-1,- | 10 50 |",
        "lat,lon,hemisphere~50,10,N~51,10,N~52,10,- | 10 50; 10 51 | skipped 1",
        "lat,lon,hemisphere~50,10,Southern Hemisphere | 10 -50 |",
        "lat,lon,NS,EW~50,10,S,W~51,10,S,W~-9999,-9999,, | -10 -50; -10 -51; -9999 -9999 | an empty cell",
        "lat,lon,lat_sign~50,-10,-1~51,-10,NA | -10 -50 | skipped 1",
        "lat,lon,lat_sign~50,10,1~NA,NA,NA | 10 50 | skipped 1",
        "lat,lon,lat_sign~50,10, | 10 50 | an empty cell for minutes or a hemisphere",
        "lat,lon,gps_lat_sign~50,-10,0 | -10 50 | a sign, hemisphere or quadrant",
        "lat,lon,lat_signo~50,-10,neg | -10 50 | a sign, hemisphere or quadrant",
        "lat,lon,NS,EW~50,10,-1,-1 | 10 50 | a sign, hemisphere or quadrant",
        "wind,lat,lon,aspect~S,50,10,W | 10 50 |",
        "Westerlengte,Noorderbreedte~10,50 | -10 50 | for the coordinates",
        "x,y~500,7,1~510,8,1 | 7 1; 8 1 | taken for R's row name",
        "zone,x,y~32T,700000,5~33T,300000,5 | 700000 5; 300000 5 | another UTM zone than the first row [3]",
        "utm_zone,x,y~32T,700000,5~32U,300000,5 | 700000 5; 300000 5 |",
        "zone,x,y~1,700000,5~2,300000,5 | 700000 5; 300000 5 |",
        "id,geometry~a,\"c(16.5, 48.5)\" | 16.5 48.5 | as longitude, then latitude",
        "x,y,z~1,5,7,~2,6,8, | 1 5; 2 6 | row names",
        "id x y z~a 1 2 3~b 4 5 | 1 2 | more or fewer cells than the header [3]",
        "id,Location~a,\"(40.5, -74)\"~b,\"1 Main St\\n(40, -73)\" | -74 40.5; -73 40 | as latitude, then longitude",
        "id;coordinates~a;40,5 -74,5~b;40,-73 | -74.5 40.5; -73 40 | as latitude, then longitude",
        "id,lon_lat~a,10 50 | 10 50 | as longitude, then latitude",
        "id,coords~a,\"[-122.5, 37]\" | -122.5 37 | as longitude, then latitude",
        "id,coords~a,10°30'W 50°N~b,50 30 N 10 W | -10.5 50; -10 50.5 | latitude",
        "id,coords~a,500000 5000000 | 500000 5000000 | as x, then y"
      })
  void whatIsGuessedIsSaid(String lines, String points, String words) throws IOException {
    CsvReading reading = read(lines.replace("\\n", "~"), null, null);
    assertThat(reading.features()).isEqualTo(points);
    assertThat(reading.warnings())
        .hasSize(words == null ? 0 : 1)
        .allMatch(text -> text.contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",a,b~0,1,2 | | | from \"\", \"a\", \"b\"",
        "a,b,source~1,2,GPS | | | from \"a\", \"b\", \"source\"",
        "Latitude and longitude of sites~a,b~1,2 | | | from \"a\", \"b\"",
        "from_lon,from_lat,to_lon,to_lat~1,2,3,4 | | | \"from_lon\" and \"from_lat\" or \"to_lon\"",
        "lat_min,lat_max,lon_min,lon_max~1,2,3,4 | | | choose them with x and y",
        "a,b~1,2 | a | | choose it with y from",
        "geom~SRID=4326;POINT(1 2)~SRID=32633;POINT(1 2) | | | line 3 has SRID 32633, but earlier rows have 4326"
      })
  void aRefusalNamesItsCauseAndNoOptionThatWasGiven(
      String lines, String x, String y, String words) {
    assertThatThrownBy(() -> read(lines, x, y)).hasMessageContaining(words);
  }

  @Test
  void adviceNamesNoOptionThatWasGiven() throws IOException {
    assertThat(read("a,b~p,q", "a", "b").advice).isEqualTo("; the columns are \"a\", \"b\"");
    assertThat(read("a,b~p,q", "a", "a").advice).contains("one column must hold WKT");
  }

  @Test
  void anSridIsTheLayersSystem() throws IOException {
    assertThat(read("geom~POINT(1 2)~SRID=32633;POINT(1 2)", null, null).crs.name())
        .contains("32633");
    assertThat(read("geom~0101000020E610000000000000000025400000000000404940", null, null).crs)
        .isSameAs(Crs.wgs84());
    assertThat(read("geom~SRID=0;POINT(1 2)", null, null).crs.isKnown()).isFalse();
  }

  @Test
  void rowNamesAreAFieldOfTheirOwn() throws IOException {
    CsvReading reading = read("\"id\" \"x\" \"y\"~\"1\" \"a b\" 1 1~\"2\" \"c\" 5 1", null, null);
    assertThat(reading.names).containsExactly("field_1", "id", "x", "y");
    assertThat(reading.column("id")).containsExactly("a b", "c");
  }

  @Test
  void aDeclaredLayoutIsNotGuessedAt() throws IOException {
    Path path = Files.writeString(folder.resolve("a.txt"), "x;y\nskip\n'a;b';2;1;more\n");
    var layout =
        new CsvLayerReader.Layout(
            ';', "'", 2, List.of("id", "decimalLatitude", "decimalLongitude"));
    CsvReading reading = read(path, layout);
    assertThat(reading.features()).isEqualTo("1 2");
    assertThat(reading.column("id")).containsExactly("a;b");
  }

  @Test
  void aWronglyDeclaredSeparatorIsNamed() throws IOException {
    Path path = Files.writeString(folder.resolve("a.txt"), "a;2;1\n");
    var layout = new CsvLayerReader.Layout('\t', "", 0, List.of("id", "lat", "lon"));
    assertThat(read(path, layout).advice).contains("the separator that meta.xml declares");
  }

  private static CsvReading read(Path path, CsvLayerReader.Layout layout) throws IOException {
    List<String> warnings = new ArrayList<>();
    TextFile file = TextFile.open(path, null);
    return new CsvReading(
        CsvLayerReader.open(file, layout, ReadOptions.DEFAULTS, warnings::add), 1, warnings);
  }

  private CsvReading read(String lines, String x, String y) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), lines.replace('~', '\n').replace('»', '\t'));
    return CsvReading.of(file, new ReadOptions(null, x, y, null));
  }
}
