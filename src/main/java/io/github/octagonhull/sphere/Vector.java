package io.github.octagonhull.sphere;

import java.math.BigDecimal;

/** A vector from the globe's centre: x points at longitude 0, y at longitude 90, and z north. */
public record Vector(double x, double y, double z) {
  /** Shewchuk's bound for a determinant of rounded differences is 7 half-ulps; this is 8. */
  private static final double TURN_ERROR = 4 * Math.ulp(1.0);

  /** Smaller components become zero, so that no product in {@link #turn} underflows. */
  private static final double NEGLIGIBLE = 1e-30;

  private static final Vector[] AXES = {
    new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1)
  };

  /** The unit vector of a longitude in -180..180 and a latitude, exact at multiples of 90. */
  public static Vector towards(double lon, double lat) {
    double radius = cos(lat);
    return new Vector(tidy(radius * cos(lon)), tidy(radius * sin(lon)), tidy(sin(lat)));
  }

  private static double sin(double degrees) {
    double size = Math.abs(degrees);
    return Math.copySign(Math.sin(Math.toRadians(size > 90 ? 180 - size : size)), degrees);
  }

  private static double cos(double degrees) {
    return sin(90 - Math.abs(degrees));
  }

  private static double tidy(double component) {
    return Math.abs(component) < NEGLIGIBLE ? 0 : component;
  }

  /**
   * Exactly which way a, b, c turn as seen from outside the globe: 1 for left, -1 for right, and 0
   * on one great circle.
   */
  public static int turn(Vector a, Vector b, Vector c) {
    // Differences keep the error in proportion to the triangle, however small it is.
    Vector u = b.minus(a);
    Vector v = c.minus(a);
    double determinant = a.dot(u.cross(v));
    double magnitude =
        Math.abs(a.x) * (Math.abs(u.y * v.z) + Math.abs(u.z * v.y))
            + Math.abs(a.y) * (Math.abs(u.z * v.x) + Math.abs(u.x * v.z))
            + Math.abs(a.z) * (Math.abs(u.x * v.y) + Math.abs(u.y * v.x));
    if (Math.abs(determinant) > TURN_ERROR * magnitude) {
      return determinant > 0 ? 1 : -1;
    }
    return magnitude == 0 || b.coincides(c) ? 0 : exactTurn(a, b, c);
  }

  private static int exactTurn(Vector a, Vector b, Vector c) {
    return exactTerm(a.x, b.y, c.z, b.z, c.y)
        .add(exactTerm(a.y, b.z, c.x, b.x, c.z))
        .add(exactTerm(a.z, b.x, c.y, b.y, c.x))
        .signum();
  }

  /** f (pq - rs). */
  private static BigDecimal exactTerm(double f, double p, double q, double r, double s) {
    return new BigDecimal(p)
        .multiply(new BigDecimal(q))
        .subtract(new BigDecimal(r).multiply(new BigDecimal(s)))
        .multiply(new BigDecimal(f));
  }

  /**
   * Exactly which way the short arc from a to b runs along its great circle: 1 or -1, alike for all
   * arcs of that circle which run the same way. It is 0 if they are the same or opposite.
   */
  static int heading(Vector a, Vector b) {
    for (Vector axis : AXES) {
      int sign = turn(a, b, axis);
      if (sign != 0) {
        return sign;
      }
    }
    return 0;
  }

  private boolean coincides(Vector other) {
    return x == other.x && y == other.y && z == other.z;
  }

  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vector unit() {
    return times(1 / length());
  }

  /** The cross product, accurate for close vectors too. It points to the left of the arc. */
  Vector normalTo(Vector other) {
    return cross(other.minus(this));
  }

  /** In radians. */
  public double angleTo(Vector other) {
    return Math.atan2(normalTo(other).length(), dot(other));
  }

  public double lon() {
    return Math.toDegrees(Math.atan2(y, x));
  }

  public double lat() {
    return Math.toDegrees(Math.atan2(z, Math.sqrt(x * x + y * y)));
  }
}
