package io.github.octagonhull.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Folders that the released commit wrote. Opening one changes it, so tests work on a copy. */
public final class Fixtures {
  private Fixtures() {}

  public static void copy(String name, Path to) throws IOException {
    Path from = SavedFiles.FOLDER.resolve(name);
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Path copy = to.resolve(from.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
