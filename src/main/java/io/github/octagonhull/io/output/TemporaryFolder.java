package io.github.octagonhull.io.output;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import io.github.octagonhull.layer.DataException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The system's temporary folder. Its faults are told as its own, not as an input's or output's. */
public final class TemporaryFolder {
  /** Enough for what our libraries unpack there: the EPSG database, and SQLite's native code. */
  private static final long LIBRARY_BYTES = 64L << 20;

  private TemporaryFolder() {}

  private static File folder() {
    return new File(System.getProperty("java.io.tmpdir"));
  }

  /** Whether a library that unpacks its files there will succeed. */
  public static boolean hasRoom() {
    return folder().canWrite() && folder().getUsableSpace() > LIBRARY_BYTES;
  }

  /** An open file, which goes when it is closed or the process ends. */
  public static FileChannel openFile() {
    try {
      return FileChannel.open(
          Files.createTempFile("octagon-hull", null), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw fault(e);
    }
  }

  /** Copies to a temporary file. Only a failure to read is an {@link IOException}. */
  public static void copy(InputStream in, OutputStream temporary) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      try {
        temporary.write(buffer, 0, count);
      } catch (IOException e) {
        throw fault(e);
      }
    }
  }

  /** Deletes a folder of ours with all that it holds, as far as that is possible. */
  public static void delete(Path ours) {
    try (Stream<Path> files = Files.walk(ours)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException ignored) {
      // What is left harms no result.
    }
  }

  /** The error for a file that could not be made or filled there. */
  public static DataException fault(Throwable cause) {
    String problem = "cannot be used (" + cause.getMessage() + ")";
    if (!folder().isDirectory()) {
      problem = "does not exist";
    } else if (!folder().canWrite()) {
      problem = "may not be written to";
    } else if (!hasRoom()) {
      problem = "is full";
    }
    return DataException.in(
        folder(),
        "the temporary folder " + problem + "; name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER",
        cause);
  }
}
