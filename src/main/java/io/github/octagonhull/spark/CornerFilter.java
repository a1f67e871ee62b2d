package io.github.octagonhull.spark;

import io.github.octagonhull.spark.HullAggregator.PartialHull;
import io.github.octagonhull.spark.SphereAggregator.PartialSphere;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;

/**
 * Turns a task's rows into rows of keys, x and y, of little but the corners of each group's hull.
 * Spark groups those again, so keys that it holds equal, such as 0.0 and -0.0, may be apart here.
 */
final class CornerFilter implements Iterator<Row> {
  /** With the bound on points, these hold about 100 MB at most. */
  static final int MAX_GROUPS = 50_000;

  /** Bounds the memory when every point is a corner. A task of 128 MB of Parquet has about this. */
  static final int MAX_POINTS = 8_000_000;

  /** After a map that saved next to nothing, this many rows pass as they are before a new try. */
  private static final int PASSING_ROWS = 20 * MAX_GROUPS;

  private static final int POINT_BYTES = 2 * Double.BYTES;

  /** What follows the keys in a row that comes in. */
  enum Input {
    XY,
    WKB,
    LON_LAT
  }

  private final Iterator<Row> rows;
  private final int keyCount;
  private final Input input;
  private final Map<@Nullable Object, Group> groups = new HashMap<>();
  private Iterator<Group> flushing = Collections.emptyIterator();
  private Iterator<Row> corners = Collections.emptyIterator();

  /** Of the points and keys that were taken in since the last flush. */
  private long bytes;

  private int passing;

  private record Group(Row first, HullBuffer hull) {}

  CornerFilter(Iterator<Row> rows, int keyCount, Input input) {
    this.rows = rows;
    this.keyCount = keyCount;
    this.input = input;
  }

  @Override
  public boolean hasNext() {
    return corners.hasNext() || flushing.hasNext() || rows.hasNext();
  }

  @Override
  public Row next() {
    if (corners.hasNext()) {
      return corners.next();
    }
    if (!flushing.hasNext()) {
      if (passing > 0) {
        passing--;
        return rows.next();
      }
      fill();
    }
    corners = cornersOf(flushing.next()).iterator();
    flushing.remove();
    return corners.next();
  }

  private void fill() {
    bytes = 0;
    long read = 0;
    while (groups.size() < MAX_GROUPS && bytes < MAX_POINTS * POINT_BYTES && rows.hasNext()) {
      Row row = rows.next();
      add(row, groupOf(row).hull());
      read++;
    }
    flushing = groups.values().iterator();
    // A row of WKB is not one of x and y, so it cannot pass.
    passing = input != Input.WKB && read < 2L * groups.size() ? PASSING_ROWS : 0;
  }

  private void add(Row row, HullBuffer hull) {
    Object first = row.get(keyCount);
    if (first instanceof byte[] wkb) {
      WkbPoints.read(wkb, hull);
      bytes += wkb.length;
    } else if (first instanceof Double x && row.get(keyCount + 1) instanceof Double y) {
      hull.add(x, y);
      bytes += POINT_BYTES;
    }
  }

  private Group groupOf(Row row) {
    Object key = MapKeys.of(row, keyCount);
    Group group = groups.get(key);
    if (group == null) {
      group =
          new Group(
              row, new BatchedHull(input == Input.LON_LAT ? PartialSphere::new : PartialHull::new));
      groups.put(key, group);
      bytes += MapKeys.bytes(key);
    }
    return group;
  }

  /** A group without a point gets one of nulls, so that it keeps its row in the result. */
  private List<Row> cornersOf(Group group) {
    double[] xy = group.hull().getVertices();
    List<Row> result = new ArrayList<>();
    for (int i = 0; i < Math.max(xy.length, 1); i += 2) {
      Object[] values = new Object[keyCount + 2];
      for (int key = 0; key < keyCount; key++) {
        values[key] = group.first().get(key);
      }
      if (xy.length > 0) {
        values[keyCount] = xy[i];
        values[keyCount + 1] = xy[i + 1];
      }
      result.add(RowFactory.create(values));
    }
    return result;
  }
}
