package io.github.octagonhull.plot;

import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.io.ParallelEncoding;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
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
 * @param dots sampled points, each owned by the largest hull of its group. Those at one place are
 *     next to each other.
 * @param corners each owned by its hull
 * @param caption says how much there is, and how much of it is shown
 */
record PlotContent(List<Hull> hulls, List<Mark> dots, List<Mark> corners, Crs crs, String caption) {
  static final int MOST_HULLS = 5_000;
  static final String NO_DATE = "(no date)";
  private static final Geometry NO_SHAPE = new GeometryFactory().createPolygon();
  private static final Comparator<Row> SMALLEST_FIRST =
      Comparator.comparingDouble(Row::length).thenComparingInt(row -> -row.number);

  private record Row(int number, Geometry shape, double length, List<@Nullable Object> values) {}

  /**
   * A row of the table, whose shape may be empty.
   *
   * @param key the values of the key fields as one text; like the period, it is empty if unused
   * @param percent 0 if unused
   */
  record Hull(
      Geometry shape,
      String key,
      String period,
      double percent,
      int row,
      List<@Nullable Object> values) {
    /** No other hull has the same. */
    String name() {
      List<String> parts = new ArrayList<>(List.of(key, period, percentLabel(percent)));
      parts.removeIf(String::isEmpty);
      return parts.isEmpty() ? "All records" : String.join(" · ", parts);
    }

    Hull drawnAs(Geometry other) {
      return new Hull(other, key, period, percent, row, values);
    }
  }

  /** A point. Its owner is a position in the list of hulls, or -1 if its hull is not shown. */
  record Mark(double x, double y, int owner, List<@Nullable Object> values) {
    Mark moved(PointTransform transform) {
      double[] xy = {x, y};
      transform.apply(xy, 1);
      return new Mark(xy[0], xy[1], owner, values);
    }
  }

  /** Without corners. */
  static PlotContent of(PlotLayer layer, PointSample sample) {
    PriorityQueue<Row> largest = new PriorityQueue<>(SMALLEST_FIRST);
    int[] rows = {0};
    ParallelEncoding.forEach(
        layer.hulls(),
        feature -> {
          Geometry shape = feature.geometry() == null ? NO_SHAPE : feature.geometry();
          Row row =
              new Row(rows[0]++, shape, shape.isEmpty() ? -1 : shape.getLength(), feature.values());
          if (largest.size() < MOST_HULLS) {
            largest.add(row);
          } else if (row.length > largest.element().length) {
            largest.poll();
            largest.add(row);
          }
        });
    List<Hull> hulls =
        largest.stream().sorted(SMALLEST_FIRST.reversed()).map(row -> hull(row, layer)).toList();
    List<Mark> dots = dots(hulls, layer, sample);
    return new PlotContent(
        hulls, dots, List.of(), layer.hulls().crs(), caption(rows[0], dots.size(), sample));
  }

  private static Hull hull(Row row, PlotLayer layer) {
    List<String> key = new ArrayList<>();
    for (Object value : row.values.subList(0, layer.keyFields())) {
      key.add(spell(value, "(none)"));
    }
    int period = layer.fieldOf(HullColumn.PERIOD);
    int percent = layer.fieldOf(HullColumn.PERCENT);
    return new Hull(
        row.shape,
        String.join(" · ", key),
        period < 0 ? "" : spell(row.values.get(period), NO_DATE),
        percent >= 0 && row.values.get(percent) instanceof Number share ? share.doubleValue() : 0,
        row.number,
        row.values);
  }

  private static List<Mark> dots(List<Hull> hulls, PlotLayer layer, PointSample sample) {
    Map<Integer, Integer> owners = new HashMap<>();
    List<PointSample.Dot> sampled = sample.overall();
    for (int i = 0; i < hulls.size(); i++) {
      int group = layer.groupOfRow().applyAsInt(hulls.get(i).row);
      if (owners.putIfAbsent(group, i) == null) {
        sampled.addAll(sample.besides(group));
      }
    }
    List<Mark> dots = new ArrayList<>();
    for (PointSample.Dot dot : sampled) {
      // Adding zero makes one place of 0 and -0.
      int owner = owners.getOrDefault(dot.group(), -1);
      dots.add(new Mark(dot.x() + 0.0, dot.y() + 0.0, owner, List.of()));
    }
    dots.sort(
        (a, b) ->
            a.x != b.x
                ? Double.compare(a.x, b.x)
                : a.y != b.y ? Double.compare(a.y, b.y) : Integer.compare(a.owner, b.owner));
    return dots;
  }

  static String percentLabel(double percent) {
    return percent == 0 ? "" : Texts.exact(percent) + "%";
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
        moved(dots, points),
        moved(corners, points),
        target,
        caption);
  }

  private static List<Mark> moved(List<Mark> marks, PointTransform points) {
    return points == PointTransform.NONE
        ? marks
        : marks.stream().map(mark -> mark.moved(points)).toList();
  }

  /** Around the origin if there is nothing to show. */
  Envelope bounds() {
    Envelope bounds = new Envelope();
    hulls.forEach(hull -> bounds.expandToInclude(hull.shape.getEnvelopeInternal()));
    dots.forEach(dot -> bounds.expandToInclude(dot.x, dot.y));
    corners.forEach(corner -> bounds.expandToInclude(corner.x, corner.y));
    return bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds;
  }

  private static String spell(@Nullable Object value, String missing) {
    if (value == null) {
      return missing;
    }
    return Texts.of(value instanceof BigDecimal number ? number.stripTrailingZeros() : value);
  }

  private static String caption(int hulls, int dots, PointSample sample) {
    String all = Words.count(hulls, "hull") + " of " + Words.count(sample.seen(), "point");
    List<String> shown = new ArrayList<>();
    if (hulls > MOST_HULLS) {
      shown.add("the " + Words.count(MOST_HULLS) + " largest hulls");
    }
    if (sample.isPartial() && dots < sample.seen()) {
      shown.add("a sample of " + Words.count(dots, "point"));
    }
    return shown.isEmpty() ? all : all + ", showing " + String.join(" and ", shown);
  }
}
