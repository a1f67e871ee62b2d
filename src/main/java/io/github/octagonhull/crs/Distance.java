package io.github.octagonhull.crs;

import io.github.octagonhull.layer.Crs;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A distance as people type it, such as {@code 2km}, or a bare number whose use decides its unit.
 *
 * @param value in metres if it has a unit
 */
public record Distance(double value, boolean hasUnit) {
  /** Compiled only when it is needed, as every run has distances and few are typed. */
  private static final String TYPED =
      "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)\\h*([a-z][a-z -]*)?";

  /** A number without a unit. */
  public static Distance bare(double value) {
    return new Distance(value, false);
  }

  /**
   * Reads a number with or without a unit. It does not judge the number's size or sign.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public static Distance parse(String text) {
    Matcher typed = Pattern.compile(TYPED).matcher(text.strip().toLowerCase(Locale.ROOT));
    if (typed.matches()) {
      double number = Double.parseDouble(typed.group(1));
      String unit = typed.group(2);
      if (unit == null) {
        return bare(number);
      }
      if (metresIn(unit) > 0) {
        return new Distance(number * metresIn(unit), true);
      }
    }
    throw new IllegalArgumentException(
        ("'" + CrsNames.shown(text) + "' is not a distance: give a number such as 1.5,")
            + " alone or followed by m, km, ft, yd, mi or nmi");
  }

  private static double metresIn(String unit) {
    return switch (unit.replace("meter", "metre")) {
      case "mm" -> 0.001;
      case "cm" -> 0.01;
      case "m", "metre", "metres" -> 1;
      case "km", "kilometre", "kilometres" -> 1000;
      case "ft", "foot", "feet" -> 0.3048;
      case "us-ft", "ftus" -> 1200.0 / 3937;
      case "yd", "yard", "yards" -> 0.9144;
      case "mi", "mile", "miles" -> 1609.344;
      case "nmi", "nautical mile", "nautical miles" -> 1852;
      default -> 0;
    };
  }

  /**
   * In the unit of a map's axes, which a bare number is taken to have already. It is empty if this
   * has a unit and the map has no length for one, being unknown or in degrees.
   */
  public OptionalDouble onMap(Crs map) {
    if (!hasUnit) {
      return OptionalDouble.of(value);
    }
    return LayerCrs.of(map).metresPerUnit().stream().map(metres -> value / metres).findFirst();
  }
}
