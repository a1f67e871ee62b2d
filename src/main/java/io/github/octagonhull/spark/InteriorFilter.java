package io.github.octagonhull.spark;

import static org.apache.spark.sql.functions.udf;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * A condition that drops a row if its point is strictly inside the planar hull of the rows of its
 * group that were let through before. It runs within Spark's generated loop, where a row costs a
 * fraction of one that is handed out to {@link CornerFilter}. Each task works on a copy of its own.
 */
final class InteriorFilter
    implements UDF3<@Nullable Object, @Nullable Double, @Nullable Double, Boolean> {
  private static final long serialVersionUID = 1L;

  /** Room for about 50,000 groups with short keys. */
  private static final long MAX_BYTES = 10_000_000;

  private static final int BYTES_PER_GROUP = 184;

  /** After letting this many more rows through than it drops, the filter stops looking. */
  private static final int MAX_LOSS = 500_000;

  private transient @Nullable Map<@Nullable Object, InnerBox> boxes;
  private transient long bytes;

  /** The rows dropped, less the rows let through. */
  private transient long balance;

  private transient boolean hasGivenUp;

  static Column condition(Column key, Column x, Column y) {
    // Spark would repeat a deterministic condition, or move it below a join that drops rows.
    return udf(new InteriorFilter(), DataTypes.BooleanType).asNondeterministic().apply(key, x, y);
  }

  @Override
  public Boolean call(@Nullable Object group, @Nullable Double x, @Nullable Double y) {
    if (hasGivenUp || x == null || y == null) {
      return true;
    }
    InnerBox box = boxOf(MapKeys.of(group));
    if (box.holds(x, y)) {
      balance++;
      return false;
    }
    hasGivenUp |= --balance < -MAX_LOSS;
    box.add(x, y);
    return true;
  }

  private InnerBox boxOf(@Nullable Object key) {
    if (boxes == null || bytes > MAX_BYTES) {
      // A full map that let most rows through means small or scattered groups.
      hasGivenUp = balance < 0;
      boxes = new HashMap<>();
      bytes = 0;
      balance = 0;
    }
    InnerBox box = boxes.get(key);
    if (box == null) {
      box = new InnerBox();
      boxes.put(key, box);
      bytes += BYTES_PER_GROUP + MapKeys.bytes(key);
    }
    return box;
  }

  /**
   * The upright box between the points that lie farthest in the four diagonal directions. A point
   * strictly inside it has one of them in each of its quadrants, and so is no corner. That holds
   * for any four points, so rounding in their choice does no harm.
   */
  private static final class InnerBox {
    private double left = Double.NaN;
    private double right;
    private double bottom;
    private double top;

    /** The x and y of the south-west, north-west, south-east and north-east points. */
    private final double[] xy = new double[8];

    boolean holds(double x, double y) {
      return x > left && x < right && y > bottom && y < top;
    }

    void add(double x, double y) {
      if (!Double.isFinite(x) || !Double.isFinite(y)) {
        return;
      }
      for (int i = 0; i < xy.length; i += 2) {
        double east = i < 4 ? xy[i] - x : x - xy[i];
        double north = i % 4 == 0 ? xy[i + 1] - y : y - xy[i + 1];
        if (east + north > 0 || Double.isNaN(left)) {
          xy[i] = x;
          xy[i + 1] = y;
        }
      }
      left = Math.max(xy[0], xy[2]);
      right = Math.min(xy[4], xy[6]);
      bottom = Math.max(xy[1], xy[5]);
      top = Math.min(xy[3], xy[7]);
    }
  }
}
