package io.github.octagonhull.io;

import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.nio.file.Path;

/** An output format. */
@FunctionalInterface
public interface LayerWriter {
  /**
   * Writes a layer.
   *
   * @param fileName the name of the main file, from which those of any others follow
   */
  void write(Table table, String fileName, NamedStreams streams) throws IOException;

  /** Hears, before the long work, of an existing file that the output will replace. May refuse. */
  default void willReplace(Path existing) throws IOException {}
}
