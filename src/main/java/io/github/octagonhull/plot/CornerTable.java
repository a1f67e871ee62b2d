package io.github.octagonhull.plot;

import io.github.octagonhull.plot.PlotContent.Hull;
import io.github.octagonhull.plot.PlotContent.Mark;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Table;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Point;

/**
 * The records at the hulls' corners.
 *
 * @param points whose last two fields are the row in the input and the area drop
 * @param hullOf from a corner's position in its table to that of its hull, both from 0
 */
public record CornerTable(Table points, IntUnaryOperator hullOf) {
  /** These keep a page to about 20 MB, which a browser opens in a second or two. */
  private static final int MOST_CORNERS = 100_000;

  private static final int MOST_VALUES = 1_500_000;

  /** Some corners, the weightiest first, out of so many that the hulls have. */
  record Choice(List<Mark> marks, int outOf) {}

  /** The corners of these hulls, or as many of the weightiest as a page holds. */
  Choice weightiest(List<Hull> hulls) {
    Set<Integer> rows = hulls.stream().map(Hull::row).collect(Collectors.toSet());
    int most = Math.min(MOST_CORNERS, MOST_VALUES / points.fields().size());
    Comparator<Mark> lightestFirst = Comparator.comparingDouble(CornerTable::weight);
    PriorityQueue<Mark> kept = new PriorityQueue<>(lightestFirst);
    int position = 0;
    int outOf = 0;
    for (Feature corner : points.features()) {
      int row = hullOf.applyAsInt(position++);
      if (rows.contains(row) && corner.geometry() instanceof Point point) {
        outOf++;
        kept.add(new Mark(point.getX(), point.getY(), row, corner.values()));
        if (kept.size() > most) {
          kept.poll();
        }
      }
    }
    return new Choice(kept.stream().sorted(lightestFirst.reversed()).toList(), outOf);
  }

  /** The corner of a point or a line has no area drop, but is all there is to its hull. */
  private static double weight(Mark corner) {
    return corner.values().get(corner.values().size() - 1) instanceof Number drop
        ? drop.doubleValue()
        : 1;
  }
}
