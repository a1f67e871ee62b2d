package io.github.octagonhull.cli;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Words;

/** What the size of the heap means for a run. */
final class Heap {
  /** A group of a few points with a short key, and some room for the collector. */
  private static final int BYTES_PER_GROUP = 640;

  private Heap() {}

  /** The number of groups past which a refusal is kinder than minutes of garbage collection. */
  static int maxGroups() {
    return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / BYTES_PER_GROUP);
  }

  /** The refusal of one group too many, with the advice that fits this run. */
  static DataException tooManyGroups(Arguments arguments, DataException refusal) {
    int limit = arguments.group.maxGroups;
    String cause =
        arguments.group.each
            ? "more than "
                + Words.count(limit, "feature")
                + ", each a group with --each: raise --max-groups"
            : refusal.getMessage();
    return DataException.in(
        InputFiles.nameOf(arguments.inputs()),
        cause + (limit == maxGroups() ? ", or " + advice() : ""),
        refusal);
  }

  static String advice() {
    long gibibytes = ((4 * Runtime.getRuntime().maxMemory()) >> 30) + 1;
    return "give Java a larger heap, as with JAVA_OPTS=-Xmx" + gibibytes + "g";
  }
}
