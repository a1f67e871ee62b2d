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
}
