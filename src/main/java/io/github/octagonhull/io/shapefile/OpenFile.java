package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * An open file of a layer, which any number of {@link FileWindow}s may read at once.
 *
 * @param name what messages call it
 */
record OpenFile(String name, FileChannel channel, long size) {
  /** A file for our own use, which goes when it is closed or the process ends. */
  static FileChannel scratch() {
    try {
      return FileChannel.open(
          Files.createTempFile("octagon-hull", null),
          StandardOpenOption.READ,
          StandardOpenOption.WRITE,
          StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw scratchFault(e);
    }
  }

  static DataException scratchFault(IOException cause) {
    return DataException.in(
        System.getProperty("java.io.tmpdir"),
        "cannot hold a temporary file ("
            + cause.getMessage()
            + "); free some space, or name another folder with -Djava.io.tmpdir in JAVA_OPTS",
        cause);
  }

  static OpenFile open(Path path) throws IOException {
    FileChannel channel = FileChannel.open(path);
    return new OpenFile(path.toString(), channel, channel.size());
  }

  /** A message about this file. */
  String says(String message) {
    return name + ": " + message;
  }

  DataException fault(String message) {
    return DataException.in(name, message);
  }
}
