package io.github.octagonhull.range;

import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.sphere.GroundSize;
import io.github.octagonhull.sphere.Outline;
import io.github.octagonhull.sphere.Place;
import io.github.octagonhull.sphere.SphericalHull;
import io.github.octagonhull.sphere.Vector;
import java.util.ArrayList;
import java.util.List;

/** The globe under a layer's map. */
record SphericalSurface(Projection projection) implements Surface {
  /**
   * {@link GroundSize} chooses between two kinds of edge for a hull as a whole, so its areas add up
   * only to about 1 part in 2,000. Measuring whole hulls repeats its figures, in quadratic time.
   */
  private static final int MEASURED_WHOLE = 100;

  @Override
  public Site site(double x, double y) {
    return new Site(x, y, projection.read(x, y).vector());
  }

  @Override
  public int turn(Site a, Site b, Site c) {
    return Vector.turn(a.position(), b.position(), c.position());
  }

  @Override
  public List<Site> ring(List<Site> sites) {
    return sites(SphericalHull.exactRing(places(sites)));
  }

  @Override
  public List<Site> corners(List<Site> sites) {
    return sites(SphericalHull.corners(places(sites)));
  }

  @Override
  public double area(List<Site> sites) {
    Outline outline = Outline.through(SphericalHull.corners(places(sites)));
    return GroundSize.ofSpherical(outline, projection.ellipsoid()).areaKm2();
  }

  @Override
  public int measuredWhole() {
    return MEASURED_WHOLE;
  }

  private List<Place> places(List<Site> sites) {
    List<Place> places = new ArrayList<>(sites.size());
    sites.forEach(site -> places.add(projection.read(site.x(), site.y())));
    return places;
  }

  private static List<Site> sites(List<Place> places) {
    List<Site> sites = new ArrayList<>(places.size());
    places.forEach(place -> sites.add(new Site(place.mapX(), place.mapY(), place.vector())));
    return sites;
  }
}
