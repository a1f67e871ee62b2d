package io.github.octagonhull.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells the format of a file from its first bytes, where its name does not. */
final class FileSignature {
  private FileSignature() {}

  /**
   * Null for a file with an unknown extension, unless it is Parquet, whose writers often end names
   * in a number or a codec. Many formats that we do not read are zips or SQLite inside.
   */
  static @Nullable Format formatOf(Path file) {
    String start = start(file);
    if (start.startsWith("PAR1")) {
      return Format.PARQUET;
    }
    if (!Format.extensionOf(String.valueOf(file.getFileName())).isEmpty()) {
      return null;
    }
    if (start.startsWith("PK\3\4")) {
      return Format.ZIP;
    }
    return start.startsWith("SQLite format 3\0") ? Format.GEOPACKAGE : Format.BY_CONTENT;
  }

  private static String start(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer bytes = ByteBuffer.allocate(16);
      // Reading at a position leaves a redirected standard input where it is.
      channel.read(bytes, 0);
      return new String(bytes.array(), 0, bytes.position(), ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
