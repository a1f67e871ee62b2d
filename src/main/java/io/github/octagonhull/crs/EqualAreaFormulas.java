package io.github.octagonhull.crs;

/**
 * The cylindrical equal-area map (Behrmann's, EASE-Grid) and Equal Earth. GeoTools ignores the
 * standard parallel of the first, and takes the second on a sphere. Both are drawn from the sine of
 * the authalic latitude, which is the share of a hemisphere's area between a parallel and the
 * equator.
 */
final class EqualAreaFormulas implements MapFormulas {
  // Equal Earth's polynomial, by Šavrič, Patterson and Jenny (2018).
  private static final double A1 = 1.340264;
  private static final double A2 = -0.081106;
  private static final double A3 = 0.000893;
  private static final double A4 = 0.003796;
  private static final double SIN_60 = Math.sqrt(3) / 2;

  /** Both iterations are at a double's precision by then. */
  private static final int STEPS = 7;

  /** A share of the map's height by which rounding may put a pole beyond it. */
  private static final double OVERSHOOT = 1e-8;

  private final boolean isEqualEarth;
  private final double e2;
  private final double poleArea;
  private final double centralMeridian;
  private final double easting;
  private final double northing;
  private final double width;
  private final double height;

  EqualAreaFormulas(CrsDefinition crs) {
    isEqualEarth = crs.method().equals(ProjectionDialects.EQUAL_EARTH);
    e2 = crs.datum().eccentricitySquared();
    poleArea = area(1);
    centralMeridian = crs.centralMeridian();
    easting = crs.parameter(MapParameters.EASTING);
    northing = crs.parameter(MapParameters.NORTHING);
    double radius = crs.datum().radius();
    double sine = Math.sin(Math.toRadians(crs.parameter(MapParameters.PARALLEL_1)));
    double scale =
        isEqualEarth
            ? Math.sqrt(poleArea)
            : Math.sqrt((1 - sine * sine) / (1 - e2 * sine * sine))
                * crs.parameters().getOrDefault(MapParameters.SCALE, 1.0);
    width = radius * scale;
    height = radius * poleArea / scale;
  }

  @Override
  public void toMap(double[] xy, int count) {
    for (int i = 0; i < 2 * count; i += 2) {
      double east = xy[i] - centralMeridian;
      // The remainder is a slow native call.
      double x = Math.toRadians(Math.abs(east) <= 180 ? east : Math.IEEEremainder(east, 360));
      double y = area(Math.sin(Math.toRadians(xy[i + 1]))) / poleArea;
      if (isEqualEarth) {
        double angle = Math.asin(SIN_60 * y);
        x *= narrowing(angle);
        y = polynomial(angle);
      }
      xy[i] = easting + width * x;
      xy[i + 1] = northing + height * y;
    }
  }

  @Override
  public void toGlobe(double[] xy, int count) {
    for (int i = 0; i < 2 * count; i += 2) {
      double x = (xy[i] - easting) / width;
      double y = (xy[i + 1] - northing) / height;
      if (isEqualEarth) {
        double angle = y / A1;
        for (int step = 0; step < STEPS; step++) {
          angle -= (polynomial(angle) - y) / slope(angle);
        }
        x /= narrowing(angle);
        y = Math.abs(y) < 1.5 ? Math.sin(angle) / SIN_60 : Double.NaN;
      }
      xy[i] = Math.IEEEremainder(Math.toDegrees(x) + centralMeridian, 360);
      xy[i + 1] = Math.abs(y) > 1 + OVERSHOOT ? Double.NaN : latitude(y);
    }
  }

  /** Between the equator and the parallel of this sine, in 2π times the radius squared. */
  private double area(double sine) {
    if (e2 == 0) {
      return sine;
    }
    double e = Math.sqrt(e2);
    double atanh = Math.log1p(2 * e * sine / (1 - e * sine)) / 2;
    return (1 - e2) / 2 * (sine / (1 - e2 * sine * sine) + atanh / e);
  }

  private double latitude(double share) {
    double sine = share;
    for (int step = 0; step < STEPS / 2; step++) {
      double w = 1 - e2 * sine * sine;
      sine -= (area(sine) - share * poleArea) * w * w / (1 - e2);
    }
    return Math.toDegrees(Math.asin(Math.max(-1, Math.min(sine, 1))));
  }

  private static double narrowing(double angle) {
    return Math.cos(angle) / (SIN_60 * slope(angle));
  }

  private static double polynomial(double angle) {
    double square = angle * angle;
    return angle * (A1 + A2 * square + square * square * square * (A3 + A4 * square));
  }

  private static double slope(double angle) {
    double square = angle * angle;
    return A1 + 3 * A2 * square + square * square * square * (7 * A3 + 9 * A4 * square);
  }
}
