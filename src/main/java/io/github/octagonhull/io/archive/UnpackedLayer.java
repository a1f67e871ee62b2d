package io.github.octagonhull.io.archive;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.Sinks;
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
  private final Path folder;
  private final String shownName;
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
    shownName = zip.nameOf(name);
    copies = UnpackedFiles.of(zip, files);
    folder = copies.folder();
    Warnings renaming =
        new Warnings() {
          @Override
          public void doubtful(String message) {
            warnings.doubtful(renamed(message));
          }

          @Override
          public void notice(String message) {
            warnings.notice(renamed(message));
          }
        };
    try {
      reader = renaming(() -> opener.open(folder, renaming));
    } catch (IOException | RuntimeException e) {
      copies.close();
      throw e;
    }
  }

  private interface Step<T> {
    T take() throws IOException;
  }

  private <T> T renaming(Step<T> step) throws IOException {
    try {
      return step.take();
    } catch (UsageException e) {
      throw new UsageException(renamed(String.valueOf(e.getMessage())));
    } catch (DataException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(folder.toString())
          ? DataException.in(shownName, problemIn(message), e)
          : e;
    }
  }

  private String renamed(String message) {
    return message.startsWith(folder.toString()) ? shownName + ": " + problemIn(message) : message;
  }

  private String problemIn(String message) {
    return message.substring(message.indexOf(": ", folder.toString().length()) + 2);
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
  public long read(int[] columns, Sinks sinks) throws IOException {
    return renaming(() -> reader.read(columns, sinks));
  }

  @Override
  public List<SinkPart> split(int[] columns, int most) throws IOException {
    return renaming(() -> reader.split(columns, most)).stream()
        .<SinkPart>map(part -> sinks -> renaming(() -> part.readInto(sinks)))
        .toList();
  }

  @Override
  public double progress() {
    return reader.progress();
  }

  @Override
  public void close() throws IOException {
    try (copies) {
      reader.close();
    }
  }
}
