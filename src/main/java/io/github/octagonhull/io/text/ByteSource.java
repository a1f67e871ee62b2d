package io.github.octagonhull.io.text;

import io.github.octagonhull.layer.DataException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a text's bytes lie: in a file, a pipe or an archive.
 *
 * @param name what messages call it
 * @param size the number of bytes, or -1 for a pipe, which can be opened only once
 * @param storedSize the room that they take in an archive; elsewhere the size
 * @param file the regular file that consists of them, if there is one
 */
public record ByteSource(
    String name, long size, long storedSize, @Nullable Path file, Opener opener) {

  /** Starts at the first byte. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** A file, a named pipe, or standard input for the path {@code -}. */
  public static ByteSource of(Path path) throws IOException {
    if (isStandardInput(path)) {
      return pipe(nameOf(path), () -> System.in);
    }
    if (Files.isDirectory(path)) {
      throw DataException.in(path, "is a folder; name a file in it");
    }
    if (isPipe(path)) {
      // A channel's stream would try to seek.
      return pipe(nameOf(path), () -> new FileInputStream(path.toFile()));
    }
    long size = Files.size(path);
    return new ByteSource(nameOf(path), size, size, path, () -> Files.newInputStream(path));
  }

  /** Bytes that come only once. */
  public static ByteSource pipe(String name, Opener opener) {
    return new ByteSource(name, -1, -1, null, opener);
  }

  public static boolean isStandardInput(Path path) {
    return path.toString().equals("-");
  }

  /**
   * Whether a path can be read only once: it is neither a file nor a folder, or it names an open
   * stream. On macOS, a second reading of a redirected file would go on where the first stopped.
   */
  public static boolean isPipe(Path path) {
    return isStandardInput(path)
        || path.startsWith("/dev/stdin")
        || path.startsWith("/dev/fd")
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  /** What messages call an input. */
  public static String nameOf(Path path) {
    return isStandardInput(path) ? "standard input" : path.toString();
  }
}
