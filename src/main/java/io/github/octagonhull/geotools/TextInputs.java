package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.HullShape;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;

/** Reads the inputs that GeoTools leaves as they were given, or may have misread. */
final class TextInputs {
  private TextInputs() {}

  /** GeoTools converts no member of a Java caller's list, but makes 0.95 of a request's "95%". */
  static double[] percents(@Nullable List<?> given, Warnings warnings) {
    if (given == null) {
      return new double[0];
    }
    double[] percents =
        given.stream()
            .map(percent -> String.valueOf(percent).replaceFirst("%\\s*$", ""))
            .mapToDouble(text -> number(text, "percent must be a number"))
            .distinct()
            .toArray();
    // Exactly 1 is what "100%" becomes.
    Arrays.stream(percents)
        .filter(percent -> percent > 0 && percent <= 1)
        .max()
        .ifPresent(
            percent ->
                warnings.doubtful(
                    ("percent " + Words.number(percent) + " keeps at most one point in a hundred;")
                        + " for 95% write 95, as GeoTools reads 95% as 0.95"));
    return percents;
  }

  static double cell(String text, @Nullable Boolean aoo) {
    if (!Boolean.TRUE.equals(aoo)) {
      throw new ProcessException("cell is the size of the cells of aoo; set aoo, or leave it out");
    }
    return number(text, "cell must be a number of metres");
  }

  static HullShape shape(String text) {
    for (HullShape shape : HullShape.values()) {
      if (shape.name().equalsIgnoreCase(text.strip())) {
        return shape;
      }
    }
    throw new ProcessException(
        "shape must be one of " + Arrays.toString(HullShape.values()) + ", not " + text);
  }

  private static double number(String text, String rule) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new ProcessException(rule + ", not " + text, e);
    }
  }
}
