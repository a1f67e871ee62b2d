package io.github.octagonhull.io.archive;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A zipped layer that is read out of order, and so from a temporary folder. Messages name the zip
 * and not that folder.
 */
public final class UnpackedLayer implements BatchReader {
  private final UnpackedFiles copies;
  private final ZipNaming naming;
  private final BatchReader reader;

  /** Opens what lies in a folder. */
  public interface FolderOpener {
    BatchReader open(Path folder, Warnings warnings) throws IOException;
  }

  /**
   * Unpacks and opens a layer.
   *
   * @param files for each name in the zip, a safe path within the folder for its copy
   */
  public UnpackedLayer(
      ZipArchive zip,
      String name,
      Map<String, String> files,
      FolderOpener opener,
      Warnings warnings)
      throws IOException {
    copies = UnpackedFiles.of(zip, files);
    naming = new ZipNaming(copies.folder(), zip.nameOf(name), warnings);
    try {
      reader = naming.during(() -> opener.open(copies.folder(), naming));
    } catch (IOException | RuntimeException e) {
      copies.close();
      throw e;
    }
  }

  @Override
  public List<Field> fields() {
    return reader.fields();
  }

  @Override
  public List<String> unreadableFields() {
    return reader.unreadableFields();
  }

  @Override
  public Crs crs() {
    return reader.crs();
  }

  @Override
  public boolean isNamedAsDegrees() {
    return reader.isNamedAsDegrees();
  }

  @Override
  public List<String> locationColumns() {
    return reader.locationColumns();
  }

  @Override
  public String adviceOnLocation() {
    return reader.adviceOnLocation();
  }

  @Override
  public double progress() {
    return reader.progress();
  }

  @Override
  public List<Part> parts(int[] columns, int most) throws IOException {
    return naming.during(() -> reader.parts(columns, most)).stream()
        .<Part>map(part -> batch -> naming.during(() -> part.read(batch)))
        .toList();
  }

  @Override
  public void finish() throws IOException {
    naming.during(
        () -> {
          reader.finish();
          return reader;
        });
  }

  @Override
  public void close() throws IOException {
    try (copies) {
      reader.close();
    }
  }
}
