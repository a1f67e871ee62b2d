package io.github.octagonhull.range;

import static io.github.octagonhull.range.Triangulation.NONE;
import static io.github.octagonhull.range.Triangulation.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;

/** A range that is not convex: the Delaunay triangles of some places, less those that span gaps. */
public final class TriangleHull {
  /** The length of the edge between two places, given by their indices. */
  public interface Ruler {
    double between(int from, int to);
  }

  private final Coordinate[] places;
  private final int[] starts;
  private final int[] twins;
  private final double[] lengths;
  private final DoubleSummaryStatistics edges = new DoubleSummaryStatistics();
  private final BitSet removed = new BitSet();

  /** Of distinct places on a plane. */
  public TriangleHull(Coordinate[] places, Ruler ruler, Runnable checkpoint) {
    this.places = places;
    Triangulation triangles = new Triangulation(places, checkpoint);
    starts = triangles.starts;
    twins = triangles.twins;
    lengths = new double[starts.length];
    for (int side = 0; side < starts.length; side++) {
      if (twins[side] == NONE || twins[side] > side) {
        checkpoint.run();
        lengths[side] = ruler.between(starts[side], starts[next(side)]);
        edges.accept(lengths[side]);
      } else {
        lengths[side] = lengths[twins[side]];
      }
    }
  }

  /** False if the places are fewer than three, or in a row. */
  public boolean hasTriangles() {
    return starts.length > 0;
  }

  public double meanEdge() {
    return edges.getAverage();
  }

  /** Leaves the alpha hull: the triangles that have no longer edge than this. */
  public void removeEdgesOver(double longest) {
    for (int side = 0; side < starts.length; side++) {
      if (lengths[side] > longest) {
        removed.set(side / 3);
      }
    }
  }

  /**
   * Leaves what JTS's {@code ConcaveHull} gives for a length ratio below 1, without holes. That
   * class makes its own triangles, and knows only planar lengths.
   */
  public void erode(double ratio) {
    double limit = edges.getMin() + ratio * (edges.getMax() - edges.getMin());
    PriorityQueue<Integer> border =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(side -> -lengths[side])
                .thenComparingDouble(side -> -areaBeside(side)));
    BitSet isOnBorder = new BitSet();
    for (int side = 0; side < starts.length; side++) {
      if (twins[side] == NONE) {
        border.add(side);
        isOnBorder.set(starts[side]);
      }
    }
    while (!border.isEmpty() && lengths[border.element()] >= limit) {
      int side = border.remove();
      int apex = starts[next(next(side))];
      // Otherwise the hull would fall apart there, or lose a place.
      if (!isOnBorder.get(apex)) {
        isOnBorder.set(apex);
        removed.set(side / 3);
        border.add(twins[next(side)]);
        border.add(twins[next(next(side))]);
      }
    }
  }

  private double areaBeside(int side) {
    return Triangle.area(
        places[starts[side]], places[starts[next(side)]], places[starts[next(next(side))]]);
  }

  /**
   * The union of the triangles that are left, with clockwise shells.
   *
   * @param shown what stands for each place in the result
   */
  public Geometry outline(Coordinate[] shown, GeometryFactory factory) {
    List<Polygon> parts = new ArrayList<>();
    int[] partOf = new int[starts.length / 3];
    int[] queue = new int[partOf.length];
    for (int first = 0; first < partOf.length; first++) {
      if (partOf[first] != 0 || removed.get(first)) {
        continue;
      }
      partOf[first] = parts.size() + 1;
      queue[0] = first;
      List<Integer> border = new ArrayList<>();
      for (int done = 0, size = 1; done < size; done++) {
        for (int side = 3 * queue[done]; side < 3 * queue[done] + 3; side++) {
          int neighbour = twins[side] / 3;
          if (twins[side] == NONE || removed.get(neighbour)) {
            border.add(side);
          } else if (partOf[neighbour] == 0) {
            partOf[neighbour] = partOf[first];
            queue[size++] = neighbour;
          }
        }
      }
      parts.add(polygon(border, shown, factory));
    }
    parts.sort(Geometry::compareTo);
    return parts.isEmpty() ? factory.createPolygon() : factory.buildGeometry(parts);
  }

  /** Joins the border of one part into rings, and cuts off a ring wherever it meets itself. */
  private Polygon polygon(List<Integer> border, Coordinate[] shown, GeometryFactory factory) {
    List<LinearRing> rings = new ArrayList<>();
    Set<Integer> left = new HashSet<>(border);
    List<Integer> path = new ArrayList<>();
    Map<Integer, Integer> stepAt = new HashMap<>();
    for (int first : border) {
      for (int side = first; left.remove(side); side = nextOnBorder(side)) {
        stepAt.put(starts[side], path.size());
        path.add(starts[side]);
        Integer met = stepAt.get(starts[next(side)]);
        if (met != null) {
          List<Integer> loop = path.subList(met, path.size());
          boolean isShell = Orientation.isCCW(ringOf(loop, places));
          Coordinate[] ring = ringOf(loop, shown);
          CoordinateArrays.reverse(ring);
          CoordinateArrays.scroll(ring, lowest(ring), true);
          rings.add(isShell ? 0 : rings.size(), factory.createLinearRing(ring));
          loop.forEach(stepAt::remove);
          loop.clear();
        }
      }
    }
    LinearRing shell = rings.remove(0);
    return factory.createPolygon(shell, rings.toArray(new LinearRing[0]));
  }

  private int nextOnBorder(int side) {
    int following = next(side);
    while (twins[following] != NONE && !removed.get(twins[following] / 3)) {
      following = next(twins[following]);
    }
    return following;
  }

  private static Coordinate[] ringOf(List<Integer> loop, Coordinate[] positions) {
    Coordinate[] ring = new Coordinate[loop.size() + 1];
    Arrays.setAll(ring, i -> positions[loop.get(i % loop.size())].copy());
    return ring;
  }

  /** Convex hulls also start at their lowest and then leftmost vertex. */
  private static int lowest(Coordinate[] ring) {
    int best = 0;
    for (int i = 1; i < ring.length; i++) {
      if (ring[i].y < ring[best].y || (ring[i].y == ring[best].y && ring[i].x < ring[best].x)) {
        best = i;
      }
    }
    return best;
  }
}
