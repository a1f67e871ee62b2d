package io.github.octagonhull.layer;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.sphere.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Points in, rows out, in a line. */
final class Layers {
  static final GeometryFactory FACTORY = new GeometryFactory();
  static final HullOptions LON_LAT = HullOptions.defaults().crs(Crs.wgs84());
  static final HullOptions SPHERICAL = LON_LAT.spherical(true);

  /** Great circles from another library: a degree of arc is {@code Math.toRadians(1)} long. */
  static final Geodesic UNIT_SPHERE = new Geodesic(1, 0);

  private Layers() {}

  /** From text such as "0 0, 1 2". */
  static List<Coordinate> points(String text) {
    return Arrays.stream(text.split(","))
        .map(pair -> pair.strip().split(" "))
        .map(xy -> new Coordinate(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
        .toList();
  }

  static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** One group, with a feature for each point. */
  static GroupedHulls group(HullOptions options, List<Coordinate> points) {
    GroupedHulls hulls = new GroupedHulls(options);
    points.forEach(point -> hulls.add(List.of("a"), FACTORY.createPoint(point)));
    return hulls;
  }

  static List<HullRow> rows(GroupedHulls hulls) {
    return hulls.rows(message -> {});
  }

  static HullRow row(HullOptions options, List<Coordinate> points) {
    List<HullRow> rows = rows(group(options, points));
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }

  static HullRow row(HullOptions options, String points) {
    return row(options, points(points));
  }

  static List<String> warnings(GroupedHulls hulls) {
    List<String> heard = new ArrayList<>();
    hulls.rows(heard::add);
    return heard;
  }

  static Coordinate anywhere(Random random) {
    return new Coordinate(
        random.nextDouble(-180, 180), Math.toDegrees(Math.asin(random.nextDouble(-1, 1))));
  }

  /** Points within so many degrees of a centre. */
  static List<Coordinate> cap(Random random, Coordinate centre, double radius, int count) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      points.add(travel(centre, random.nextDouble(360), radius * Math.sqrt(random.nextDouble())));
    }
    return points;
  }

  static Coordinate travel(Coordinate from, double azimuth, double degrees) {
    GeodesicData end = UNIT_SPHERE.ArcDirect(from.y, from.x, azimuth, degrees);
    return new Coordinate(end.lon2, end.lat2);
  }

  static List<Place> places(List<Coordinate> points) {
    return points.stream().map(point -> Place.at(point.x, point.y, point.x, point.y)).toList();
  }
}
