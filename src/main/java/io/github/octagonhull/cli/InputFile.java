package io.github.octagonhull.cli;

import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.select.RecordChoice;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One input: what its header says, and its reader, which may be closed until it is needed. */
final class InputFile implements Closeable {
  final Path path;
  List<Field> fields = List.of();
  List<String> unreadableFields = List.of();
  String whyNoFields = "";
  Crs declaredCrs = Crs.unknown();
  boolean isNamedAsDegrees;

  private final ReadOptions options;
  private final Warnings warnings;
  private @Nullable BatchReader reader;

  InputFile(Path path, ReadOptions options, Warnings warnings) {
    this.path = path;
    this.options = options;
    this.warnings = warnings;
  }

  static void requireExists(Path path) {
    if (!path.toString().equals("-") && Files.notExists(path)) {
      throw DataException.in(path, "no such file; check its name and folder");
    }
  }

  /** Takes what the reader now knows of the file. */
  void describe() throws IOException {
    BatchReader open = reader();
    fields = open.fields();
    unreadableFields = open.unreadableFields();
    whyNoFields = open.whyNoFields();
    declaredCrs = open.crs();
    isNamedAsDegrees = open.isNamedAsDegrees();
  }

  /** Null for a pipe, which can be read only once. */
  RecordChoice.@Nullable SecondReader secondReader() {
    return Files.isRegularFile(path)
        ? () -> Format.of(path).open(path, options, unheard -> {})
        : null;
  }

  BatchReader reader() throws IOException {
    if (reader == null) {
      reader = Format.of(path).open(path, options, warnings);
    }
    return reader;
  }

  @Override
  public void close() throws IOException {
    BatchReader open = reader;
    reader = null;
    if (open != null) {
      open.close();
    }
  }

  @Override
  public String toString() {
    return Format.nameOf(path);
  }
}
