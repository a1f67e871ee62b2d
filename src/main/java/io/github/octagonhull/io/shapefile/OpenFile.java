package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * An open file of a layer, which any number of {@link FileWindow}s may read at once.
 *
 * @param name what messages call it
 */
record OpenFile(String name, FileChannel channel, long size) {
  static OpenFile open(Path path) throws IOException {
    FileChannel channel = FileChannel.open(path);
    return new OpenFile(path.toString(), channel, channel.size());
  }

  /** That this file departs from its format. */
  Diagnostic doubt(String text) {
    return Diagnostic.doubt(Diagnostic.Kind.IRREGULAR_FILE, text).in(name);
  }

  DataException fault(String message) {
    return DataException.in(name, message);
  }
}
