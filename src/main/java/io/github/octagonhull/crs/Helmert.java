package io.github.octagonhull.crs;

/**
 * A datum shift: a move, a slight turn and a scaling about the Earth's centre. The turn is in the
 * position vector convention of {@code TOWGS84}.
 *
 * @param x metres, as are y and z
 * @param aboutX seconds of arc, as are the other two
 * @param ppm parts per million
 */
record Helmert(
    double x, double y, double z, double aboutX, double aboutY, double aboutZ, double ppm) {
  static final Helmert NONE = of(new double[7]);

  private static final double SECOND = Math.toRadians(1.0 / 3600);

  static Helmert of(double[] v) {
    // Adding 0 turns -0 into 0, which a record would tell apart.
    return new Helmert(v[0] + 0, v[1] + 0, v[2] + 0, v[3] + 0, v[4] + 0, v[5] + 0, v[6] + 0);
  }

  double[] parameters() {
    return new double[] {x, y, z, aboutX, aboutY, aboutZ, ppm};
  }

  /** The turns are so slight that shifts add up, to a centimetre or so. */
  Helmert plus(Helmert next) {
    double[] sum = parameters();
    double[] other = next.parameters();
    for (int i = 0; i < sum.length; i++) {
      sum[i] += other[i];
    }
    return of(sum);
  }

  /** Whether it is another's copy. GeoTools writes some with a turn's sign wrong. */
  boolean isCopyOf(Helmert other) {
    return Math.abs(x - other.x) + Math.abs(y - other.y) + Math.abs(z - other.z) < 0.01
        && Math.abs(Math.abs(aboutZ) - Math.abs(other.aboutZ)) < 0.001;
  }

  Helmert negated() {
    return of(new double[] {-x, -y, -z, -aboutX, -aboutY, -aboutZ, -ppm});
  }

  /** This shift if it turns and scales about a pivot, as Molodensky and Badekas have it. */
  Helmert about(double[] pivot) {
    double[] moved = pivot.clone();
    new Helmert(0, 0, 0, aboutX, aboutY, aboutZ, ppm).apply(moved);
    return plus(
        new Helmert(pivot[0] - moved[0], pivot[1] - moved[1], pivot[2] - moved[2], 0, 0, 0, 0));
  }

  /** Moves a geocentric position. */
  void apply(double[] xyz) {
    turn(xyz, SECOND, 1 + ppm * 1e-6);
    xyz[0] += x;
    xyz[1] += y;
    xyz[2] += z;
  }

  void undo(double[] xyz) {
    xyz[0] -= x;
    xyz[1] -= y;
    xyz[2] -= z;
    turn(xyz, -SECOND, 1 / (1 + ppm * 1e-6));
  }

  private void turn(double[] xyz, double unit, double scale) {
    double a = xyz[0];
    double b = xyz[1];
    double c = xyz[2];
    xyz[0] = scale * (a + unit * (aboutY * c - aboutZ * b));
    xyz[1] = scale * (b + unit * (aboutZ * a - aboutX * c));
    xyz[2] = scale * (c + unit * (aboutX * b - aboutY * a));
  }
}
