package io.github.octagonhull.geotools;

import static io.github.octagonhull.geotools.Features.hulls;
import static io.github.octagonhull.geotools.Features.layer;
import static io.github.octagonhull.geotools.Features.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Timestamp;
import java.time.Instant;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** A period is the same in any zone, for dates as each of GeoTools' stores makes them. */
@SuppressWarnings("JavaUtilDate")
class ServerTimeZoneTest {
  private final TimeZone ownZone = TimeZone.getDefault();
  private final ListFeatureCollection fixes = layer("geom:Point,seen:java.util.Date");

  @AfterEach
  void restoreZone() {
    TimeZone.setDefault(ownZone);
  }

  @ParameterizedTest
  @ValueSource(strings = {"America/Los_Angeles", "UTC", "Asia/Tokyo", "America/Sao_Paulo"})
  void everyStoreGivesTheDaysThatWereWritten(String zone) {
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    assertThat(days(instant("2021-01-01T00:00:00Z"), instant("2021-01-02T23:30:00Z")))
        .as("GeoJSON")
        .containsExactly("2021-01-01|1", "2021-01-02|1");
    assertThat(days(stamp("2021-01-01T00:30:00Z"), stamp("2021-01-02T15:00:00Z")))
        .as("a GeoPackage's times")
        .containsExactly("2021-01-01|1", "2021-01-02|1");
    assertThat(days(java.sql.Date.valueOf("2021-01-01")))
        .as("a database's dates")
        .containsExactly("2021-01-01|1");
    // In São Paulo the clocks skipped the midnight of the second date.
    assertThat(days(midnight(1850, 1, 1), midnight(2017, 10, 15), midnight(2021, 1, 1)))
        .as("a shapefile")
        .containsExactly("1850-01-01|1", "2017-10-15|1", "2021-01-01|1");

    var seen = fixes.getSchema().getDescriptor("seen");
    seen.getUserData().put("org.geotools.jdbc.nativeTypeName", "timestamp");
    assertThat(
            days(
                Timestamp.valueOf("2021-01-01 00:30:00"), Timestamp.valueOf("2021-01-01 23:30:00")))
        .as("PostGIS, without a zone")
        .containsExactly("2021-01-01|2");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3000})
  void instantsThatHappenToBeTheServersMidnightStayInstants(int count) {
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
    Date[] values = new Date[count + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = instant(i < count ? "2020-12-31T15:00:00Z" : "2020-12-31T16:00:00Z");
    }
    assertThat(days(values)).containsExactly("2020-12-31|" + (count + 1));
  }

  private List<String> days(Date... values) {
    fixes.clear();
    for (Date value : values) {
      Object[] row = {new GeometryFactory().createPoint(new Coordinate(1, 2)), value};
      fixes.add(new SimpleFeatureImpl(row, fixes.getSchema(), new FeatureIdImpl("fix"), false));
    }
    return rows(hulls(fixes, Map.of("period", "seen:day")), "period", "features");
  }

  private static Date instant(String text) {
    return Date.from(Instant.parse(text));
  }

  private static Date stamp(String text) {
    return Timestamp.from(Instant.parse(text));
  }

  private static Date midnight(int year, int month, int day) {
    return new GregorianCalendar(year, month - 1, day).getTime();
  }
}
