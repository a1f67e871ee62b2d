package io.github.octagonhull.io.archive;

import io.github.octagonhull.io.output.TemporaryFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Copies of some files of a zip in a temporary folder, which goes on closing or at exit. */
final class UnpackedFiles implements AutoCloseable {
  private final Path folder;

  private UnpackedFiles() {
    try {
      folder = Files.createTempDirectory("octagon-hull");
    } catch (IOException e) {
      throw TemporaryFolder.fault(e);
    }
    folder.toFile().deleteOnExit();
  }

  /**
   * Unpacks files, unless they would fill the disk.
   *
   * @param files for each name in the zip, a safe path within the folder for its copy
   */
  static UnpackedFiles of(ZipArchive zip, Map<String, String> files) throws IOException {
    zip.checkUnpacking(files.keySet());
    UnpackedFiles copies = new UnpackedFiles();
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        try (InputStream in = zip.file(file.getKey()).opener().open();
            OutputStream out = copies.create(file.getValue())) {
          TemporaryFolder.copy(in, out);
        }
      }
      return copies;
    } catch (IOException | RuntimeException e) {
      copies.close();
      throw e;
    }
  }

  private OutputStream create(String path) {
    try {
      Path copy = folder;
      for (Path step : Path.of(path)) {
        copy = Files.createDirectories(copy).resolve(step);
        copy.toFile().deleteOnExit();
      }
      return Files.newOutputStream(copy);
    } catch (IOException e) {
      throw TemporaryFolder.fault(e);
    }
  }

  Path folder() {
    return folder;
  }

  @Override
  public void close() {
    TemporaryFolder.delete(folder);
  }
}
