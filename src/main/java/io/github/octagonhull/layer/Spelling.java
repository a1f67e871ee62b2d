package io.github.octagonhull.layer;

import io.github.octagonhull.message.Option;

/** How messages name an option, so that users read what they would type. */
public enum Spelling {
  /** As in {@link HullOptions} and the GeoTools process: {@code maxGroups}. */
  JAVA,
  /** As on the command line: {@code --max-groups}. */
  COMMAND_LINE;

  /** A message in which the options that it names are spelled this way. */
  String word(String message) {
    return Option.word(message, this == COMMAND_LINE);
  }

  /** The option whose Java name is given. */
  String of(String name) {
    if (this == JAVA) {
      return name;
    }
    StringBuilder flag = new StringBuilder("--");
    for (int i = 0; i < name.length(); i++) {
      char letter = name.charAt(i);
      flag.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
    }
    return flag.toString();
  }

  /** What to do about a missing or wrong coordinate reference system. */
  String crsAdvice() {
    return this == JAVA ? "give the layer its true CRS" : "name the layer's true CRS with --crs";
  }

  /** With an example, which for a wrong CRS would often be the very one that failed. */
  String missingCrsAdvice() {
    return crsAdvice() + (this == JAVA ? "" : ", such as --crs EPSG:4326");
  }
}
