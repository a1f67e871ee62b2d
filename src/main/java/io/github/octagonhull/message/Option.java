package io.github.octagonhull.message;

import java.util.Locale;

/**
 * An option that a message names. The code that finds a fault does not know which door the user
 * came in by, so it writes {@code Option.CLEAN + " drops such records"}, and the door then words
 * that as {@code --clean} or as {@code clean}.
 */
public enum Option {
  X,
  Y,
  GEOMETRY,
  CRS,
  LAYER,
  ENCODING,
  WHERE,
  CLEAN,
  STRICT,
  TO_CRS,
  GROUP_BY,
  PERIOD,
  EACH,
  MAX_GROUPS,
  PERCENT,
  SPHERICAL,
  ALPHA,
  CONCAVE,
  AOO,
  CELL,
  CORNERS,
  SUMMARY,
  MIN_FEATURES,
  SHAPE,
  BUFFER,
  CLIP,
  MEASURE,
  OVERLAPS,
  SELECT,
  PLOT,
  TITLE,
  FORCE,
  THREADS;

  /** A noncharacter, which Unicode keeps for a program's own use. */
  private static final char MARK = '\uFDD0';

  /** As on the command line: {@code --max-groups}. */
  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As in {@code HullOptions} and the GeoTools process: {@code maxGroups}. */
  public String javaName() {
    String name = name().toLowerCase(Locale.ROOT);
    int gap = name.indexOf('_');
    return gap < 0
        ? name
        : name.substring(0, gap) + name().charAt(gap + 1) + name.substring(gap + 2);
  }

  /** The mark that stands for this option until a door words the message. */
  @Override
  public String toString() {
    return MARK + name() + MARK;
  }

  /** A message with its options as flags, or by their Java names. */
  public static String word(String message, boolean asFlags) {
    String worded = message;
    for (Option option : values()) {
      if (worded.indexOf(MARK) >= 0) {
        worded = worded.replace(option.toString(), asFlags ? option.flag() : option.javaName());
      }
    }
    return worded;
  }
}
