package io.github.octagonhull.io;

import java.io.IOException;

/** An output format. */
@FunctionalInterface
public interface LayerWriter {
  /**
   * Writes a layer.
   *
   * @param fileName the name of the main file, from which those of any others follow
   */
  void write(Table table, String fileName, NamedStreams streams) throws IOException;
}
