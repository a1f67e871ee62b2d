package io.github.octagonhull.plot;

import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * What a plot shows of a run, which is bounded.
 *
 * @param hulls the largest first, so that the small ones are drawn on top
 * @param dots sampled points, each owned by a group
 * @param corners each owned by the row of a hull
 * @param caption says how much there is, and how much of it is shown
 */
record PlotContent(List<Hull> hulls, List<Mark> dots, List<Mark> corners, Crs crs, String caption) {
  static final int MOST_HULLS = 5_000;
  private static final int LABEL_CHARS = 32;
  private static final Geometry NO_SHAPE = new GeometryFactory().createPolygon();
  private static final Comparator<Hull> SMALLEST_FIRST =
      Comparator.comparingDouble(Hull::length).thenComparingInt(hull -> -hull.row);

  /** A row of the table, whose shape may be empty. The rows of one group share a key. */
  record Hull(
      Geometry shape,
      double length,
      List<String> key,
      int group,
      int row,
      List<@Nullable Object> values) {
    String label() {
      return Texts.oneLine(
          String.join(" · ", key.subList(0, Math.min(3, key.size()))), LABEL_CHARS);
    }

    int colour() {
      return Palette.colour(group);
    }

    Hull drawnAs(Geometry other) {
      return new Hull(other, length, key, group, row, values);
    }
  }

  /** A point, whose owner is -1 if that is not shown. */
  record Mark(double x, double y, int owner, List<@Nullable Object> values) {
    Mark moved(PointTransform transform) {
      double[] xy = {x, y};
      transform.apply(xy, 1);
      return new Mark(xy[0], xy[1], owner, values);
    }
  }

  /** Without corners. */
  static PlotContent of(Table table, int keyFields, PointSample sample) {
    PriorityQueue<Hull> largest = new PriorityQueue<>(SMALLEST_FIRST);
    List<String> previous = null;
    int group = -1;
    int rows = 0;
    for (Feature feature : table.features()) {
      List<String> key = spell(feature.values().subList(0, keyFields));
      group += key.equals(previous) ? 0 : 1;
      previous = key;
      Geometry shape = feature.geometry() == null ? NO_SHAPE : feature.geometry();
      double length = shape.isEmpty() ? -1 : shape.getLength();
      largest.add(new Hull(shape, length, key, group, rows++, feature.values()));
      if (largest.size() > MOST_HULLS) {
        largest.poll();
      }
    }
    List<Hull> hulls = new ArrayList<>(largest);
    hulls.sort(SMALLEST_FIRST.reversed());
    Map<List<String>, Integer> groups = new HashMap<>();
    hulls.forEach(hull -> groups.putIfAbsent(hull.key, hull.group));
    List<Mark> dots = new ArrayList<>();
    for (PointSample.Dot dot : sample.dots()) {
      dots.add(new Mark(dot.x(), dot.y(), groups.getOrDefault(spell(dot.key()), -1), List.of()));
    }
    return new PlotContent(hulls, dots, List.of(), table.crs(), caption(rows, sample));
  }

  PlotContent with(List<Mark> hullCorners) {
    return new PlotContent(hulls, dots, hullCorners, crs, caption);
  }

  /** The same in other coordinates. */
  PlotContent moved(UnaryOperator<Geometry> shapes, PointTransform points, Crs target) {
    return new PlotContent(
        hulls.stream()
            .map(hull -> hull.shape.isEmpty() ? hull : hull.drawnAs(shapes.apply(hull.shape)))
            .toList(),
        dots.stream().map(dot -> dot.moved(points)).toList(),
        corners.stream().map(corner -> corner.moved(points)).toList(),
        target,
        caption);
  }

  /** Around the origin if there is nothing to show. */
  Envelope bounds() {
    Envelope bounds = new Envelope();
    hulls.forEach(hull -> bounds.expandToInclude(hull.shape.getEnvelopeInternal()));
    dots.forEach(dot -> bounds.expandToInclude(dot.x, dot.y));
    corners.forEach(corner -> bounds.expandToInclude(corner.x, corner.y));
    return bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds;
  }

  /** Values that make one group, such as 1 and 1.0, are spelled alike. */
  private static List<String> spell(List<@Nullable Object> values) {
    return values.stream().map(PlotContent::spellOne).toList();
  }

  private static String spellOne(@Nullable Object value) {
    if (value == null) {
      return "(none)";
    }
    return Texts.of(value instanceof BigDecimal number ? number.stripTrailingZeros() : value);
  }

  private static String caption(int hulls, PointSample sample) {
    String all = Words.count(hulls, "hull") + " of " + Words.count(sample.seen(), "point");
    List<String> shown = new ArrayList<>();
    if (hulls > MOST_HULLS) {
      shown.add("the " + Words.count(MOST_HULLS) + " largest hulls");
    }
    if (sample.dots().size() == PointSample.MOST && sample.seen() > PointSample.MOST) {
      shown.add("a sample of " + Words.count(PointSample.MOST, "point"));
    }
    return shown.isEmpty() ? all : all + ", showing " + String.join(" and ", shown);
  }
}
