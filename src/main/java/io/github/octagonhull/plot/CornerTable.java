package io.github.octagonhull.plot;

import io.github.octagonhull.plot.PlotContent.Hull;
import io.github.octagonhull.plot.PlotContent.Mark;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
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

  /** Some corners, those with the largest area drop first, out of so many that the hulls have. */
  record Choice(List<Mark> marks, int outOf) {}

  /** The corners of these hulls, or as many of those with the largest area drop as a page holds. */
  Choice choose(List<Hull> hulls) {
    Map<Integer, Integer> owners = new HashMap<>();
    for (int i = 0; i < hulls.size(); i++) {
      owners.put(hulls.get(i).row(), i);
    }
    int most = Math.min(MOST_CORNERS, MOST_VALUES / points.fields().size());
    Comparator<Mark> smallestFirst = Comparator.comparingDouble(CornerTable::areaDrop);
    PriorityQueue<Mark> kept = new PriorityQueue<>(smallestFirst);
    int position = 0;
    int outOf = 0;
    for (Feature corner : points.features()) {
      Integer owner = owners.get(hullOf.applyAsInt(position++));
      if (owner != null && corner.geometry() instanceof Point point) {
        outOf++;
        kept.add(new Mark(point.getX(), point.getY(), owner, corner.values()));
        if (kept.size() > most) {
          kept.poll();
        }
      }
    }
    return new Choice(kept.stream().sorted(smallestFirst.reversed()).toList(), outOf);
  }

  /** The corner of a point or a line has no area drop, but is all there is to its hull. */
  private static double areaDrop(Mark corner) {
    return corner.values().get(corner.values().size() - 1) instanceof Number drop
        ? drop.doubleValue()
        : 1;
  }
}
