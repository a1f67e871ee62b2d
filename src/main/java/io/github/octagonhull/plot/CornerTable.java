package io.github.octagonhull.plot;

import io.github.octagonhull.plot.PlotContent.Hull;
import io.github.octagonhull.plot.PlotContent.Mark;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** Some corners, out of so many that the hulls have. */
  record Choice(List<Mark> marks, int outOf) {}

  /** The corners of these hulls, or as many of those with the largest area drop as a page holds. */
  Choice choose(List<Hull> hulls) {
    Map<Integer, Integer> owners = new HashMap<>();
    for (int i = 0; i < hulls.size(); i++) {
      owners.put(hulls.get(i).row(), i);
    }
    int most = Math.min(MOST_CORNERS, MOST_VALUES / points.fields().size());
    List<Mark> kept = new ArrayList<>();
    int position = 0;
    int outOf = 0;
    for (Feature corner : points.features()) {
      Integer owner = owners.get(hullOf.applyAsInt(position++));
      if (owner != null && corner.geometry() instanceof Point point) {
        outOf++;
        kept.add(new Mark(point.getX(), point.getY(), owner, corner.values()));
        if (kept.size() > 2 * most) {
          trim(kept, most);
        }
      }
    }
    trim(kept, most);
    return new Choice(kept, outOf);
  }

  private static void trim(List<Mark> corners, int most) {
    if (corners.size() > most) {
      corners.sort(Comparator.comparingDouble(CornerTable::areaDrop).reversed());
      corners.subList(most, corners.size()).clear();
    }
  }

  /** The corner of a point or a line has no area drop, but is all there is to its hull. */
  private static double areaDrop(Mark corner) {
    return corner.values().get(corner.values().size() - 1) instanceof Number drop
        ? drop.doubleValue()
        : 1;
  }
}
