package io.github.octagonhull.bench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * Generated trips as in SpatialBench's fifth query: a rider, a time within six years, and two
 * points as WKB.
 */
record Trips(Path folder, int rows, int riders) {
  /** The query keeps the riders' months with so many trips. */
  static final int FEWEST = 6;

  /** The file, which is written unless it exists. */
  Path parquet() {
    Path file = folder.resolve("trips" + rows + ".parquet");
    if (!Files.exists(file)) {
      String point =
          "st_aswkb(('POINT(' || (random() - 112) || ' ' || (random() + 34) || ')')::geometry)";
      DuckDb.execute(
          "set threads = 1",
          "select setseed(0.5)",
          ("copy (select i as trip, (1 + floor(random() * " + riders + "))::bigint rider,")
              + " timestamp '2018-01-01' + to_seconds(floor(random() * 189302400)::bigint) began, "
              + (point + " start_wkb, " + point + " end_wkb from range(" + rows + ") t(i)) to ")
              + DuckDb.quoted(file));
    }
    return file;
  }

  /** The nanoseconds that DuckDB takes only to collect each group's points. */
  double collect() {
    String groups =
        "select list(end_wkb) l from "
            + DuckDb.quoted(parquet())
            + " group by rider, date_trunc('month', began)";
    return DuckDb.query(
        "select count(*), sum(len(l)) from (" + groups + ")",
        answer -> {
          if (answer.getLong(2) != rows) {
            throw new IllegalStateException("DuckDB found " + answer.getLong(2) + " trips");
          }
        });
  }

  /** Every written hull must be JTS's hull of the points that DuckDB collects for its group. */
  void check(Path csv) {
    DuckDb.query(
        ("select points, WKT from (select rider, strftime(began, '%Y-%m') period, count(*) trips,")
            + (" string_agg(st_astext(st_geomfromwkb(end_wkb::blob)), ',') points from "
                + DuckDb.quoted(parquet()))
            + (" group by all having trips >= "
                + FEWEST
                + ") full join read_csv("
                + DuckDb.quoted(csv))
            + ", types = {'period': 'varchar'}) using (rider, period)",
        answer -> {
          String points = answer.getString(1);
          String hull = answer.getString(2);
          if (points == null
              || hull == null
              || !read("GEOMETRYCOLLECTION (" + points + ")").convexHull().equalsNorm(read(hull))) {
            throw new IllegalStateException("the hull of " + points + " is not " + hull);
          }
        });
  }

  private static Geometry read(String wkt) {
    try {
      return new WKTReader().read(wkt);
    } catch (ParseException e) {
      throw new IllegalStateException(e);
    }
  }
}
