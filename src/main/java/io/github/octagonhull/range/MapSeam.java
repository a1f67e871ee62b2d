package io.github.octagonhull.range;

import io.github.octagonhull.crs.LonLatProjection;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.sphere.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** The meridian at a map's edge, which cuts a spherical hull on the map but not on the ground. */
public final class MapSeam {
  /** In degrees: a curved edge is drawn in chords, which stray from it. */
  private static final double CHORD_ERROR = 2e-4;

  private record Span(double south, double north) {}

  private final Projection projection;
  private final double leastLongitude;

  public MapSeam(Projection projection) {
    this.projection = projection;
    leastLongitude = projection instanceof LonLatProjection ? 180 : 180 - CHORD_ERROR;
  }

  /** How much of the polygons' drawn perimeter is no border, as they go on across the seam. */
  public double falseBorderKm(Geometry polygons) {
    List<Span> spans = new ArrayList<>();
    for (Object ring : LinearComponentExtracter.getLines(polygons)) {
      Coordinate[] drawn = ((Geometry) ring).getCoordinates();
      List<Place> path = Arrays.stream(drawn).map(at -> projection.read(at.x, at.y)).toList();
      for (int i = 1; i < path.size(); i++) {
        Place from = path.get(i - 1);
        Place to = path.get(i);
        if (holds(from) && holds(to)) {
          spans.add(new Span(Math.min(from.lat(), to.lat()), Math.max(from.lat(), to.lat())));
        }
      }
    }
    spans.sort(Comparator.comparingDouble(Span::south));
    double sharedMetres = 0;
    double reached = -90;
    for (Span span : spans) {
      double end = Math.min(span.north, reached);
      if (end > span.south) {
        sharedMetres += projection.ellipsoid().Inverse(span.south, 0, end, 0).s12;
      }
      reached = Math.max(reached, span.north);
    }
    return 2 * sharedMetres / 1e3;
  }

  private boolean holds(Place place) {
    return Math.abs(place.lon()) >= leastLongitude || Math.abs(place.lat()) == 90;
  }
}
