package io.github.octagonhull.sphere;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts an outline where it meets the border of a world map, that is the seam at 180 degrees and the
 * two poles, and closes the pieces along that border.
 */
public final class SeamCutter {
  /** The border's length in degrees, counter-clockwise from its south-west corner. */
  private static final double BORDER = 1080;

  /** Degrees by which rounding may put a sliver's two crossings in the wrong order. */
  private static final double SLACK = 0.01;

  /** The border's corners, and a point between the poles so that an arc joins each pair. */
  private static final List<Place> STOPS =
      List.of(
          Place.at(-180, -90),
          Place.at(180, -90),
          Place.at(180, 0),
          Place.at(180, 90),
          Place.at(-180, 90),
          Place.at(-180, 0));

  private final List<List<Place>> runs = new ArrayList<>();

  private SeamCutter() {}

  /** The outline's stretches, in order. None crosses the seam or passes through a pole. */
  public static List<List<Place>> cut(Outline outline) {
    SeamCutter seam = new SeamCutter();
    List<Place> path = outline.path();
    for (int i = 1; i < path.size(); i++) {
      seam.addArc(path.get(i - 1), path.get(i));
    }
    List<List<Place>> runs = seam.runs;
    if (outline.isRing() && runs.size() > 1 && meet(last(last(runs)), runs.get(0).get(0))) {
      List<Place> first = runs.remove(0);
      last(runs).addAll(first.subList(1, first.size()));
    }
    return runs;
  }

  private void addArc(Place start, Place end) {
    if (start.isPole() && end.isPole()) {
      return;
    }
    Place from = start.isPole() ? start.withLon(end.lon()) : start;
    Place to = end.isPole() ? end.withLon(start.lon()) : end;
    if (from.isOnSeam() && to.isOnSeam()) {
      // The inside is on the left, so northwards is the map's east side.
      double side = to.lat() > from.lat() ? 180 : -180;
      append(from.withLon(side), to.withLon(side));
      return;
    }
    from = from.isOnSeam() ? from.withLon(Math.copySign(180, to.lon())) : from;
    to = to.isOnSeam() ? to.withLon(Math.copySign(180, from.lon())) : to;
    double excess = Math.abs(to.lon() - from.lon()) - 180;
    if (Math.abs(excess) < Place.SNAP) {
      Place pole = Place.at(0, Math.copySign(90, from.lat() + to.lat()));
      addArc(from, pole);
      addArc(pole, to);
    } else if (excess > 0) {
      Vector a = from.vector();
      Vector b = to.vector();
      Place crossing = Place.at(180, a.times(Math.abs(b.y())).plus(b.times(Math.abs(a.y()))).lat());
      addArc(from, crossing);
      addArc(crossing, to);
    } else {
      append(from, to);
    }
  }

  private void append(Place from, Place to) {
    if (runs.isEmpty() || !meet(last(last(runs)), from)) {
      runs.add(new ArrayList<>(List.of(from)));
    }
    last(runs).add(to);
  }

  /** Closed rings from a ring's stretches: each end follows the border to the nearest start. */
  public static List<List<Place>> close(List<List<Place>> runs) {
    List<List<Place>> rings = new ArrayList<>();
    List<List<Place>> unused = new ArrayList<>(runs);
    while (!unused.isEmpty()) {
      List<Place> ring = new ArrayList<>(unused.remove(0));
      while (!meet(last(ring), ring.get(0))) {
        Place end = last(ring);
        List<Place> next = ring.subList(0, 1);
        int chosen = -1;
        for (int i = 0; i < unused.size(); i++) {
          if (Math.abs(ahead(end, unused.get(i).get(0))) < Math.abs(ahead(end, next.get(0)))) {
            next = unused.get(i);
            chosen = i;
          }
        }
        Place start = next.get(0);
        ring.addAll(stopsBetween(end, start));
        ring.addAll(chosen < 0 ? List.of(start) : unused.remove(chosen));
      }
      rings.add(ring);
    }
    return rings;
  }

  private static List<Place> stopsBetween(Place from, Place to) {
    return STOPS.stream()
        .filter(stop -> ahead(from, stop) > 0 && ahead(from, stop) < ahead(from, to))
        .sorted((a, b) -> Double.compare(ahead(from, a), ahead(from, b)))
        .toList();
  }

  /** Degrees along the border, counter-clockwise. */
  private static double ahead(Place from, Place to) {
    double degrees = position(to) - position(from);
    return degrees - BORDER * Math.floor((degrees + SLACK) / BORDER);
  }

  private static double position(Place place) {
    if (place.isPole()) {
      return place.lat() < 0 ? 180 + place.lon() : 720 - place.lon();
    }
    return place.lon() > 0 ? 450 + place.lat() : 990 - place.lat();
  }

  private static boolean meet(Place a, Place b) {
    return a.lon() == b.lon() && a.lat() == b.lat();
  }

  public static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }
}
