package io.github.octagonhull.range;

import io.github.octagonhull.kernel.Orientation;
import io.github.octagonhull.kernel.PointList;
import io.github.octagonhull.sphere.Vector;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.math.DD;

/** The plane of the layer's own coordinates. */
enum PlanarSurface implements Surface {
  PLANE;

  static PointList points(List<Site> sites) {
    PointList points = new PointList(sites.size());
    for (Site site : sites) {
      points.add(site.x(), site.y(), points.size());
    }
    return points;
  }

  @Override
  public Site site(double x, double y) {
    return new Site(x, y, new Vector(x, y, 0));
  }

  @Override
  public int turn(Site a, Site b, Site c) {
    return Orientation.of(a.x(), a.y(), b.x(), b.y(), c.x(), c.y());
  }

  @Override
  public List<Site> ring(List<Site> sites) {
    int[] clockwise = points(sites).ring();
    List<Site> ring = new ArrayList<>(clockwise.length);
    for (int i = clockwise.length - 1; i >= 0; i--) {
      ring.add(sites.get(clockwise[i]));
    }
    return ring;
  }

  @Override
  public List<Site> corners(List<Site> sites) {
    return ring(sites);
  }

  /** In twice a double's precision, so that a sliver far from the origin keeps its digits. */
  @Override
  public double area(List<Site> sites) {
    List<Site> ring = ring(sites);
    Site apex = ring.get(0);
    DD sum = new DD(0);
    for (int i = 2; i < ring.size(); i++) {
      Site a = ring.get(i - 1);
      Site b = ring.get(i);
      sum.selfAdd(
          DD.determinant(
              DD.valueOf(a.x()).selfSubtract(apex.x()), DD.valueOf(a.y()).selfSubtract(apex.y()),
              DD.valueOf(b.x()).selfSubtract(apex.x()), DD.valueOf(b.y()).selfSubtract(apex.y())));
    }
    return sum.doubleValue() / 2;
  }

  @Override
  public int measuredWhole() {
    return 0;
  }
}
