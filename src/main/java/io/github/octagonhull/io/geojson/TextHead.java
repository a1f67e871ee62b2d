package io.github.octagonhull.io.geojson;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.DataException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;

/** The start of a JSON text, which can be read more than once even from a pipe. */
final class TextHead {
  /** Some thousands of points. */
  private static final int BYTES = 1 << 20;

  final TextFile file;

  /** Whether the text has no more. */
  final boolean isWhole;

  private final byte[] bytes;
  private final int length;

  TextHead(TextFile file) throws IOException {
    this.file = file;
    int most = file.isRereadable() ? BYTES : TextFile.REPLAYED_BYTES - 4;
    bytes = file.head(most);
    isWhole = bytes.length < most;
    int end = bytes.length;
    // Half a character would pass for Windows-1252.
    while (!isWhole && end > 0 && bytes[end - 1] < 0) {
      end--;
    }
    length = end;
  }

  Reader reader() throws IOException {
    return file.decode(new ByteArrayInputStream(bytes, 0, length), 0);
  }

  void walk(FeatureWalker.Visitor visitor) throws IOException {
    try {
      Json.walk(file, reader(), visitor);
    } catch (DataException e) {
      // It may be the end of the head. Any other fault will be met again.
      if (isWhole) {
        throw e;
      }
    }
  }
}
