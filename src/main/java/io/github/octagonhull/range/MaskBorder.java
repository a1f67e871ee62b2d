package io.github.octagonhull.range;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.STRtree;

/** The rings of an area, indexed so that the stretches near a hull are found without the rest. */
final class MaskBorder {
  /** Segments in a stretch: few, so that little is fetched in vain, yet the index stays small. */
  private static final int STRETCH = 16;

  private record Stretch(List<Coordinate> ring, int from, int to) {}

  /** Ring by ring, in order. The index holds positions in this list. */
  private final List<Stretch> stretches = new ArrayList<>();

  private final STRtree index = new STRtree();

  MaskBorder(Geometry area) {
    for (Object line : LinearComponentExtracter.getLines(area)) {
      Coordinate[] ring = ((LineString) line).getCoordinates();
      for (int from = 0; from < ring.length - 1; from += STRETCH) {
        int to = Math.min(from + STRETCH + 1, ring.length);
        index.insert(
            CoordinateArrays.envelope(Arrays.copyOfRange(ring, from, to)), stretches.size());
        stretches.add(new Stretch(Arrays.asList(ring), from, to));
      }
    }
    index.build();
  }

  /** Lines that hold every segment which meets a geometry's bounds, and a few more. */
  Geometry near(Geometry geometry) {
    BitSet found = new BitSet();
    index.query(geometry.getEnvelopeInternal(), item -> found.set((Integer) item));
    GeometryFactory factory = geometry.getFactory();
    List<LineString> lines = new ArrayList<>();
    for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
      Stretch first = stretches.get(i);
      while (found.get(i + 1) && stretches.get(i + 1).from > 0) {
        i++;
      }
      lines.add(
          factory.createLineString(
              first.ring.subList(first.from, stretches.get(i).to).toArray(Coordinate[]::new)));
    }
    return factory.createMultiLineString(GeometryFactory.toLineStringArray(lines));
  }
}
