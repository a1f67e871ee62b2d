package io.github.octagonhull.io;

import java.io.IOException;
import java.io.OutputStream;

/** Where a writer puts its files: a folder, an archive or standard output. */
@FunctionalInterface
public interface NamedStreams {
  /**
   * Starts a file. The writer closes it before it starts the next.
   *
   * @param fileName a name with its extension and without a folder, such as {@code hulls.dbf}
   */
  OutputStream create(String fileName) throws IOException;
}
