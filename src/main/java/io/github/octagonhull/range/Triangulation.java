package io.github.octagonhull.range;

import io.github.octagonhull.kernel.Orientation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * JTS's Delaunay triangulation, as arrays. Triangle t has the sides 3t, 3t + 1 and 3t + 2, in
 * counter-clockwise order.
 *
 * <p>JTS's own builder inserts from left to right, which makes its searches long, and rounding can
 * send them in circles. So the order, the search and the circle test are supplied here.
 */
final class Triangulation {
  static final int NONE = -1;

  /**
   * JTS starts from a frame around the places, and loses the slivers whose circles reach it. At
   * this many times their extent, those are places in a row but for rounding.
   */
  private static final double FRAME = 1e5;

  /** Places nearer than this share of the extent are one: only rounding parts them. */
  private static final double SAME_PLACE = 1e-12;

  private static final int CURVE_LEVEL = 13;

  /** For each side, the index of the place that it starts at. */
  final int[] starts;

  /** For each side, the same edge in the neighbouring triangle, or {@link #NONE}. */
  final int[] twins;

  /** The result depends on the order of the places only where four lie on one circle. */
  Triangulation(Coordinate[] places, Runnable checkpoint) {
    Envelope bounds = new Envelope();
    for (Coordinate place : places) {
      bounds.expandToInclude(place);
    }
    double extent = bounds.maxExtent();
    Envelope frame = bounds.copy();
    frame.expandBy(FRAME * extent);
    QuadEdgeSubdivision mesh = new QuadEdgeSubdivision(frame, 0);
    IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(mesh);
    triangulator.forceConvex(false);
    Walk walk = new Walk((QuadEdge) mesh.getEdges().iterator().next());
    mesh.setLocator(site -> walk.edge);
    for (int index : places.length < 3 ? new int[0] : insertionOrder(places)) {
      checkpoint.run();
      if (walk.goTo(places[index]) > SAME_PLACE * extent) {
        walk.edge = triangulator.insertSite(new NumberedVertex(places[index], index));
        finishFlips(walk.edge.sym());
      }
    }
    QuadEdge[] sides = new QuadEdge[6 * places.length];
    int count = 0;
    for (Object each : mesh.getEdges()) {
      count = number((QuadEdge) each, sides, count);
      count = number(((QuadEdge) each).sym(), sides, count);
    }
    starts = new int[count];
    twins = new int[count];
    for (int side = 0; side < count; side++) {
      starts[side] = ((NumberedVertex) sides[side].orig()).index;
      twins[side] = sides[side].sym().getData() instanceof Integer twin ? twin : NONE;
    }
  }

  /** The next side of the same triangle. */
  static int next(int side) {
    return side % 3 == 2 ? side - 2 : side + 1;
  }

  /**
   * JTS skips a flip where rounding makes a sliver seem inside out, and a later search may then
   * never end. This makes those flips, around the new place that an edge starts at.
   */
  @SuppressWarnings("ReferenceEquality") // An edge is its object.
  private static void finishFlips(QuadEdge first) {
    for (QuadEdge spoke = first; ; ) {
      QuadEdge rim = spoke.lNext();
      boolean isFrame =
          !(rim.orig() instanceof NumberedVertex || rim.dest() instanceof NumberedVertex);
      if (!isFrame && spoke.orig().isInCircle(rim.orig(), rim.oPrev().dest(), rim.dest())) {
        QuadEdge.swap(rim);
      } else if (spoke.oNext() == first) {
        return;
      } else {
        spoke = spoke.oNext();
      }
    }
  }

  /** Numbers the sides of the triangle on an edge's left, unless it is done or has the frame. */
  private static int number(QuadEdge edge, QuadEdge[] sides, int count) {
    if (edge.getData() != null
        || !(edge.orig() instanceof NumberedVertex
            && edge.dest() instanceof NumberedVertex
            && edge.lNext().dest() instanceof NumberedVertex)) {
      return count;
    }
    QuadEdge side = edge;
    for (int i = count; i < count + 3; i++, side = side.lNext()) {
      sides[i] = side;
      side.setData(i);
    }
    return count + 3;
  }

  /**
   * In random rounds that double in size, each along a Hilbert curve (Amenta, Choi and Rote, 2003).
   * The curve runs over the ranks of x and y, so that a far place does not crowd the others.
   */
  private static int[] insertionOrder(Coordinate[] places) {
    double[] xs = new double[places.length];
    double[] ys = new double[places.length];
    Arrays.setAll(xs, i -> places[i].x);
    Arrays.setAll(ys, i -> places[i].y);
    Arrays.sort(xs);
    Arrays.sort(ys);
    SplittableRandom random = new SplittableRandom(1);
    long[] keys = new long[places.length];
    for (int i = 0; i < keys.length; i++) {
      long round = 31L - Integer.numberOfTrailingZeros(random.nextInt() | Integer.MIN_VALUE);
      long along = HilbertCode.encode(CURVE_LEVEL, rank(xs, places[i].x), rank(ys, places[i].y));
      keys[i] = (((round << (2 * CURVE_LEVEL)) | along) << 32) | i;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }

  private static int rank(double[] sorted, double value) {
    return (int) (((long) Arrays.binarySearch(sorted, value) << CURVE_LEVEL) / sorted.length);
  }

  /** Steps from triangle to triangle. Random turns keep it from going in a circle. */
  private static final class Walk {
    private final SplittableRandom random = new SplittableRandom(1);

    /** The triangle is on its left. */
    QuadEdge edge;

    Walk(QuadEdge start) {
      edge = start;
    }

    /** Goes to the triangle that holds a place, and gives the distance to its nearest corner. */
    double goTo(Coordinate place) {
      for (int passed = 0; passed < 3; ) {
        Vertex from = edge.orig();
        Vertex to = edge.dest();
        if (Orientation.of(from.getX(), from.getY(), to.getX(), to.getY(), place.x, place.y) < 0) {
          edge = random.nextBoolean() ? edge.sym().lNext() : edge.sym().lPrev();
          passed = 0;
        } else {
          edge = edge.lNext();
          passed++;
        }
      }
      double nearest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < 3; i++, edge = edge.lNext()) {
        nearest = Math.min(nearest, edge.orig().getCoordinate().distance(place));
      }
      return nearest;
    }
  }

  private static final class NumberedVertex extends Vertex {
    /** More than the rounding of the determinant, as a share of its terms (Shewchuk, 1997). */
    private static final double ROUNDING = 2e-15;

    final int index;

    NumberedVertex(Coordinate place, int index) {
      super(place.x, place.y);
      this.index = index;
    }

    @Override
    public boolean isInCircle(Vertex a, Vertex b, Vertex c) {
      double ax = a.getX() - getX();
      double ay = a.getY() - getY();
      double bx = b.getX() - getX();
      double by = b.getY() - getY();
      double cx = c.getX() - getX();
      double cy = c.getY() - getY();
      double toA = ax * ax + ay * ay;
      double toB = bx * bx + by * by;
      double toC = cx * cx + cy * cy;
      double determinant =
          toA * (bx * cy - cx * by) + toB * (cx * ay - ax * cy) + toC * (ax * by - bx * ay);
      double terms =
          toA * (Math.abs(bx * cy) + Math.abs(cx * by))
              + toB * (Math.abs(cx * ay) + Math.abs(ax * cy))
              + toC * (Math.abs(ax * by) + Math.abs(bx * ay));
      return Math.abs(determinant) > ROUNDING * terms
          ? determinant > 0
          : !isBox(a, b, c)
              && !isBox(c, b, a)
              && term(a, b, c).add(term(b, c, a)).add(term(c, a, b)).signum() > 0;
    }

    /** The corners of a grid's cell lie on one circle, and exact arithmetic is slow to show it. */
    private boolean isBox(Vertex above, Vertex opposite, Vertex beside) {
      return above.getX() == getX()
          && above.getY() == opposite.getY()
          && beside.getX() == opposite.getX()
          && beside.getY() == getY();
    }

    /** One of the determinant's three terms, exactly. */
    private BigDecimal term(Vertex a, Vertex b, Vertex c) {
      BigDecimal cross = dx(b).multiply(dy(c)).subtract(dx(c).multiply(dy(b)));
      return dx(a).pow(2).add(dy(a).pow(2)).multiply(cross);
    }

    private BigDecimal dx(Vertex other) {
      return new BigDecimal(other.getX()).subtract(new BigDecimal(getX()));
    }

    private BigDecimal dy(Vertex other) {
      return new BigDecimal(other.getY()).subtract(new BigDecimal(getY()));
    }
  }
}
