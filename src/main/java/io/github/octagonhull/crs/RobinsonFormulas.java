package io.github.octagonhull.crs;

/**
 * Robinson's map: his table for every fifth parallel, joined by cubic splines as in PROJ. GeoTools'
 * is up to 9 km off near the 40th.
 */
final class RobinsonFormulas implements MapFormulas {
  private static final double ROW_DEGREES = 5;
  private static final int POLE_ROW = 18;

  private static final double[] LENGTHS = {
    1, .9986, .9954, .99, .9822, .973, .96, .9427, .9216, .8962, .8679, .835, .7986, .7597, .7186,
    .6732, .6213, .5722, .5322
  };
  private static final double[] HEIGHTS = {
    0, .062, .124, .186, .248, .31, .372, .434, .4958, .5571, .6176, .6769, .7346, .7903, .8435,
    .8936, .9394, .9761, 1
  };
  private static final double[] LENGTH_BENDS = bends(LENGTHS, true);
  private static final double[] HEIGHT_BENDS = bends(HEIGHTS, false);

  /** Both iterations about halve their error with each step. */
  private static final int STEPS = 50;

  private final double centralMeridian;
  private final double easting;
  private final double northing;
  private final double width;
  private final double height;

  RobinsonFormulas(CrsDefinition crs) {
    centralMeridian = crs.centralMeridian();
    easting = crs.parameter(MapParameters.EASTING);
    northing = crs.parameter(MapParameters.NORTHING);
    width = Math.toRadians(0.8487 * crs.datum().radius());
    height = 1.3523 * crs.datum().radius();
  }

  @Override
  public void toMap(double[] xy, int count) {
    for (int i = 0; i < 2 * count; i += 2) {
      double row = Math.abs(xy[i + 1]) / ROW_DEGREES;
      double lon = Math.IEEEremainder(xy[i] - centralMeridian, 360);
      xy[i] = easting + width * lon * spline(LENGTHS, LENGTH_BENDS, row);
      xy[i + 1] = northing + Math.copySign(height * spline(HEIGHTS, HEIGHT_BENDS, row), xy[i + 1]);
    }
  }

  @Override
  public void toGlobe(double[] xy, int count) {
    for (int i = 0; i < 2 * count; i += 2) {
      double y = (xy[i + 1] - northing) / height;
      double row = 0;
      double span = POLE_ROW;
      for (int step = 0; step < STEPS; step++) {
        span /= 2;
        row += spline(HEIGHTS, HEIGHT_BENDS, row + span) <= Math.abs(y) ? span : 0;
      }
      double lon = (xy[i] - easting) / width / spline(LENGTHS, LENGTH_BENDS, row);
      xy[i] = Math.IEEEremainder(lon + centralMeridian, 360);
      xy[i + 1] = Math.abs(y) < 1 + 1e-6 ? Math.copySign(row * ROW_DEGREES, y) : Double.NaN;
    }
  }

  private static double spline(double[] values, double[] bends, double row) {
    int below = Math.min((int) row, POLE_ROW - 1);
    double up = row - below;
    double down = 1 - up;
    return down * (values[below] + bends[below] * (down * down - 1))
        + up * (values[below + 1] + bends[below + 1] * (up * up - 1));
  }

  /** A sixth of the second derivative at each row, where one cubic spans the last two gaps. */
  private static double[] bends(double[] values, boolean isEven) {
    double[] bends = new double[values.length];
    for (int step = 0; step < STEPS; step++) {
      bends[0] = isEven ? (values[1] - values[0] - bends[1]) / 2 : 0;
      for (int i = 1; i < POLE_ROW; i++) {
        bends[i] =
            (values[i - 1] - 2 * values[i] + values[i + 1] - bends[i - 1] - bends[i + 1]) / 4;
      }
      bends[POLE_ROW] = 2 * bends[POLE_ROW - 1] - bends[POLE_ROW - 2];
    }
    return bends;
  }
}
