package io.github.octagonhull.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The only class that uses the Vector API. {@link VectorChoice} loads it by name. */
final class VectorScreen implements CoreScreen {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  /**
   * By stride, what is added to each lane's limits. In an interleaved array the odd lanes pair a y
   * with the next x, so their limits are infinite.
   */
  private final double[][] allowance = new double[3][SPECIES.length()];

  VectorScreen() {
    for (int lane = 1; lane < SPECIES.length(); lane += 2) {
      allowance[2][lane] = Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public int lanes() {
    return SPECIES.length();
  }

  @Override
  public int skipInside(InscribedOval core, ArrayPoints points, int from, int to) {
    AffineFrame frame = core.frame();
    DoubleVector originX = DoubleVector.broadcast(SPECIES, frame.originX());
    DoubleVector originY = DoubleVector.broadcast(SPECIES, frame.originY());
    DoubleVector ux = DoubleVector.broadcast(SPECIES, frame.ux());
    DoubleVector uy = DoubleVector.broadcast(SPECIES, frame.uy());
    DoubleVector vx = DoubleVector.broadcast(SPECIES, frame.vx());
    DoubleVector vy = DoubleVector.broadcast(SPECIES, frame.vy());
    DoubleVector extra = DoubleVector.fromArray(SPECIES, allowance[points.stride], 0);
    DoubleVector circle = extra.add(core.circle());
    DoubleVector square = extra.add(core.square());
    double[] xs = points.xs;
    double[] ys = points.ys;
    int yOffset = points.yOffset;
    int shift = points.stride - 1;
    int last = (to << shift) - yOffset - SPECIES.length();
    int at = from << shift;
    for (; at <= last; at += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, xs, at).sub(originX);
      DoubleVector y = DoubleVector.fromArray(SPECIES, ys, at + yOffset).sub(originY);
      DoubleVector u = x.mul(ux).add(y.mul(uy));
      DoubleVector v = x.mul(vx).add(y.mul(vy));
      DoubleVector uu = u.mul(u);
      DoubleVector vv = v.mul(v);
      VectorMask<Double> inside = uu.lt(square).and(vv.lt(square)).and(uu.add(vv).lt(circle));
      if (!inside.allTrue()) {
        break;
      }
    }
    return at >> shift;
  }
}
