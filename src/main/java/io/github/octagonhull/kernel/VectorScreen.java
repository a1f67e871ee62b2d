package io.github.octagonhull.kernel;

import io.github.octagonhull.kernel.InscribedPolygon.Strip;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The only class that uses the Vector API, with which separate arrays of x and y need no copy.
 * {@link RowScreen} loads it by name.
 *
 * <p>A sum is stored only when it moves, since stores hold up the reading of memory.
 */
final class VectorScreen implements RowScreen {
  /** Every length that it can have, up to 32, divides a row. */
  private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

  @Override
  public void addRow(InnerShape shape, PointSource source, int from, double[] scratch) {
    if (source instanceof ArrayPoints points && points.stride == 1) {
      add(shape, points.xs, points.firstX + from, points.ys, points.firstY + from, scratch);
    } else {
      source.copy(from, COLUMNS, scratch);
      add(shape, scratch, 0, scratch, COLUMNS, scratch);
    }
  }

  private static void add(
      InnerShape shape, double[] xs, int atX, double[] ys, int atY, double[] sums) {
    if (shape instanceof InscribedOval oval) {
      addOval(oval, xs, atX, ys, atY, sums);
    } else {
      Strip[] strips = ((InscribedPolygon) shape).strips;
      for (int i = 0; i < strips.length; i += InscribedPolygon.STRIPS_PER_PASS) {
        addStrips(strips, i, xs, atX, ys, atY, sums);
      }
    }
  }

  private static void addOval(
      InscribedOval oval, double[] xs, int atX, double[] ys, int atY, double[] sums) {
    AffineFrame frame = oval.frame();
    DoubleVector originX = DoubleVector.broadcast(LANES, frame.originX());
    DoubleVector originY = DoubleVector.broadcast(LANES, frame.originY());
    DoubleVector ux = DoubleVector.broadcast(LANES, frame.ux());
    DoubleVector uy = DoubleVector.broadcast(LANES, frame.uy());
    DoubleVector vx = DoubleVector.broadcast(LANES, frame.vx());
    DoubleVector vy = DoubleVector.broadcast(LANES, frame.vy());
    DoubleVector roundness = DoubleVector.broadcast(LANES, oval.roundness());
    DoubleVector unmoved = DoubleVector.broadcast(LANES, UNMOVED);
    for (int i = 0; i < COLUMNS; i += LANES.length()) {
      DoubleVector x = DoubleVector.fromArray(LANES, xs, atX + i).sub(originX);
      DoubleVector y = DoubleVector.fromArray(LANES, ys, atY + i).sub(originY);
      DoubleVector u = x.mul(ux).add(y.mul(uy));
      DoubleVector v = x.mul(vx).add(y.mul(vy));
      DoubleVector uu = u.mul(u);
      DoubleVector vv = v.mul(v);
      DoubleVector sum = unmoved.sub(uu).sub(vv).sub(uu.mul(roundness).add(vv.mul(roundness)));
      if (!sum.eq(unmoved).allTrue()) {
        DoubleVector.fromArray(LANES, sums, SUMS + i)
            .add(sum.sub(unmoved))
            .intoArray(sums, SUMS + i);
      }
    }
  }

  private static void addStrips(
      Strip[] strips, int first, double[] xs, int atX, double[] ys, int atY, double[] sums) {
    DoubleVector a1 = DoubleVector.broadcast(LANES, strips[first].a());
    DoubleVector b1 = DoubleVector.broadcast(LANES, strips[first].b());
    DoubleVector c1 = DoubleVector.broadcast(LANES, strips[first].c());
    DoubleVector a2 = DoubleVector.broadcast(LANES, strips[first + 1].a());
    DoubleVector b2 = DoubleVector.broadcast(LANES, strips[first + 1].b());
    DoubleVector c2 = DoubleVector.broadcast(LANES, strips[first + 1].c());
    DoubleVector a3 = DoubleVector.broadcast(LANES, strips[first + 2].a());
    DoubleVector b3 = DoubleVector.broadcast(LANES, strips[first + 2].b());
    DoubleVector c3 = DoubleVector.broadcast(LANES, strips[first + 2].c());
    DoubleVector a4 = DoubleVector.broadcast(LANES, strips[first + 3].a());
    DoubleVector b4 = DoubleVector.broadcast(LANES, strips[first + 3].b());
    DoubleVector c4 = DoubleVector.broadcast(LANES, strips[first + 3].c());
    DoubleVector unmoved = DoubleVector.broadcast(LANES, UNMOVED);
    for (int i = 0; i < COLUMNS; i += LANES.length()) {
      DoubleVector x = DoubleVector.fromArray(LANES, xs, atX + i);
      DoubleVector y = DoubleVector.fromArray(LANES, ys, atY + i);
      DoubleVector p = x.mul(a1).sub(y.mul(b1)).sub(c1);
      DoubleVector q = x.mul(a2).sub(y.mul(b2)).sub(c2);
      DoubleVector r = x.mul(a3).sub(y.mul(b3)).sub(c3);
      DoubleVector s = x.mul(a4).sub(y.mul(b4)).sub(c4);
      DoubleVector sum = unmoved.sub(p.mul(p)).sub(q.mul(q)).sub(r.mul(r)).sub(s.mul(s));
      if (!sum.eq(unmoved).allTrue()) {
        DoubleVector.fromArray(LANES, sums, SUMS + i)
            .add(sum.sub(unmoved))
            .intoArray(sums, SUMS + i);
      }
    }
  }
}
