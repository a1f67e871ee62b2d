package io.github.octagonhull.cli;

/** What the size of the heap means for a run. */
final class Heap {
  /** A group of a few points with a short key, and some room for the collector. */
  private static final int BYTES_PER_GROUP = 400;

  private Heap() {}

  /** The number of groups past which a refusal is kinder than minutes of garbage collection. */
  static int maxGroups() {
    return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / BYTES_PER_GROUP);
  }

  static String advice() {
    long gibibytes = ((4 * Runtime.getRuntime().maxMemory()) >> 30) + 1;
    return "give Java a larger heap, as with JAVA_OPTS=-Xmx" + gibibytes + "g";
  }
}
