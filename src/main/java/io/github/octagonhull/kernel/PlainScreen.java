package io.github.octagonhull.kernel;

import io.github.octagonhull.kernel.InscribedPolygon.Strip;

/**
 * Plain loops that the JIT turns into vector instructions, with no flag or module.
 *
 * <p>It does that only for a loop with no branch and no offset that it does not know, so each row
 * is copied first. The loops hold only differences, since the JIT may swap the sides of a sum, and
 * then fail to pair the iterations. They subtract from left to right, so that each term is rounded
 * away, or not, by itself.
 */
final class PlainScreen implements RowScreen {
  @Override
  public void addRow(InnerShape shape, PointSource source, int from, double[] scratch) {
    source.copy(from, COLUMNS, scratch);
    if (shape instanceof InscribedOval oval) {
      add(oval, scratch);
    } else {
      Strip[] strips = ((InscribedPolygon) shape).strips;
      for (int i = 0; i < strips.length; i += InscribedPolygon.STRIPS_PER_PASS) {
        add(strips[i], strips[i + 1], strips[i + 2], strips[i + 3], scratch);
      }
    }
  }

  private static void add(InscribedOval oval, double[] scratch) {
    AffineFrame frame = oval.frame();
    double originX = frame.originX();
    double originY = frame.originY();
    double ux = frame.ux();
    double minusUy = -frame.uy();
    double vx = frame.vx();
    double minusVy = -frame.vy();
    double roundness = oval.roundness();
    double minusRoundness = -roundness;
    for (int i = 0; i < COLUMNS; i++) {
      double x = scratch[i] - originX;
      double y = scratch[COLUMNS + i] - originY;
      double u = x * ux - y * minusUy;
      double v = x * vx - y * minusVy;
      scratch[SUMS + i] =
          scratch[SUMS + i] - u * u - v * v - (u * u * roundness - v * v * minusRoundness);
    }
  }

  private static void add(Strip first, Strip second, Strip third, Strip fourth, double[] scratch) {
    double a1 = first.a();
    double b1 = first.b();
    double c1 = first.c();
    double a2 = second.a();
    double b2 = second.b();
    double c2 = second.c();
    double a3 = third.a();
    double b3 = third.b();
    double c3 = third.c();
    double a4 = fourth.a();
    double b4 = fourth.b();
    double c4 = fourth.c();
    for (int i = 0; i < COLUMNS; i++) {
      double x = scratch[i];
      double y = scratch[COLUMNS + i];
      double p = x * a1 - y * b1 - c1;
      double q = x * a2 - y * b2 - c2;
      double r = x * a3 - y * b3 - c3;
      double s = x * a4 - y * b4 - c4;
      scratch[SUMS + i] = scratch[SUMS + i] - p * p - q * q - r * r - s * s;
    }
  }
}
