package io.github.octagonhull.engine;

import io.github.octagonhull.layer.InputRecord;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/**
 * A corner of a hull, where its first record has it.
 *
 * @param order the record's place in the whole input, which its own row does not give across files
 * @param record null unless corners were asked for
 * @param areaDrop the share of the area that goes with every record at this place; null if the hull
 *     has no area
 */
public record Corner(
    double x, double y, long order, @Nullable InputRecord record, @Nullable Double areaDrop) {
  public Point point() {
    return FinishedHull.FACTORY.createPoint(new Coordinate(x, y));
  }
}
