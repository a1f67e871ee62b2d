package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.HullShape;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the inputs that GeoTools leaves as they were given, or may have misread. */
final class TextInputs {
  private TextInputs() {}

  /** GeoServer makes null of an empty value. */
  static List<String> texts(@Nullable List<String> given, String input) {
    if (given != null && given.stream().anyMatch(text -> text == null || text.isBlank())) {
      throw new IllegalArgumentException(input + " is empty; name an attribute, or leave it out");
    }
    return given == null ? List.of() : given;
  }

  /** GeoTools converts no member of a Java caller's list, but makes 0.95 of a request's "95%". */
  static double[] percents(@Nullable List<?> given, Warnings warnings) {
    if (given == null) {
      return new double[0];
    }
    if (given.stream().anyMatch(Objects::isNull)) {
      // GeoServer hands over null, and not the text that it could not read.
      throw new IllegalArgumentException("each percent must be a number, such as 95 or 97.5");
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
                warnings.report(
                    Diagnostic.doubt(
                        Diagnostic.Kind.UNITS,
                        ("percent " + Words.number(percent) + " keeps at most one point in a")
                            + " hundred; for 95% write 95, as GeoTools reads 95% as 0.95")));
    return percents;
  }

  static String cell(String text, @Nullable Boolean aoo) {
    if (!Boolean.TRUE.equals(aoo)) {
      throw new IllegalArgumentException(
          "cell is the size of the cells of aoo; set aoo, or leave it out");
    }
    return text;
  }

  static long count(String text, String input) {
    String rule = input + " must be a whole number";
    double number = number(text, rule);
    if (number != Math.rint(number)) {
      throw new IllegalArgumentException(rule + ", not " + text);
    }
    return (long) number;
  }

  static HullShape shape(String text) {
    for (HullShape shape : HullShape.values()) {
      if (shape.name().equalsIgnoreCase(text.strip())) {
        return shape;
      }
    }
    throw new IllegalArgumentException(
        "shape must be one of " + Arrays.toString(HullShape.values()) + ", not " + text);
  }

  static double number(String text, String rule) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(rule + ", not " + text, e);
    }
  }
}
