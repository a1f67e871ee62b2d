package io.github.octagonhull.kernel;

/** The hull of points in two arrays, by the method that is quickest for their number and order. */
public final class ArrayHull {
  /** Up to here, finding the octagon costs more than sorting every point. */
  private static final int SMALL_LIMIT = 24;

  /**
   * Each thread's x and y for a copy of a small input: new arrays cost more than the filter that
   * reads them. Only the JDK's types are held, so a web server can still unload the library.
   */
  private static final ThreadLocal<double[][]> COPIES = new ThreadLocal<>();

  private static final double[] NONE = {};

  private ArrayHull() {}

  /**
   * The ring of the first {@code count} points, all finite. The arrays are neither changed nor
   * kept.
   */
  public static int[] ring(double[] x, double[] y, int count) {
    if (count <= SMALL_LIMIT) {
      return SmallHull.ring(x, y, count);
    }
    int[] ring = OutlineHull.suits(x, y, count) ? OutlineHull.ring(x, y, count) : null;
    return ring != null ? ring : SideBuckets.ring(x, y, count);
  }

  /**
   * The ring of a source so small that its thread may keep room for a copy.
   *
   * @throws IllegalArgumentException naming the first point that is not finite
   */
  public static int[] ring(PointSource source) {
    int count = source.size();
    double[][] copies = COPIES.get();
    if (copies == null) {
      copies = new double[][] {NONE, NONE};
      COPIES.set(copies);
    }
    boolean fits = count <= copies[0].length;
    double[] x = fits ? copies[0] : new double[count];
    double[] y = fits ? copies[1] : new double[count];
    copies[0] = NONE; // In use: a sequence's own code could ask for another hull.
    source.copyAll(x, y);
    copies[0] = x;
    copies[1] = y;
    for (int i = 0; i < count; i++) {
      PointList.requireFinite(x[i], y[i], i);
    }
    return ring(x, y, count);
  }
}
