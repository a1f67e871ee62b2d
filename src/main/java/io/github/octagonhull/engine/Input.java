package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.select.RecordChoice;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One input: what its header says, and its reader, which may be closed until it is needed. */
public final class Input implements Closeable {
  /** Opens a reader that gives its doubts to these warnings. */
  @FunctionalInterface
  public interface Opener {
    BatchReader open(Warnings warnings) throws IOException;
  }

  /** The input's name as a value of the field {@code file}. */
  final String label;

  /** False for a pipe. */
  final boolean canBeReadAgain;

  List<Field> fields = List.of();
  List<String> unreadableFields = List.of();
  String whyNoFields = "";
  Crs declaredCrs = Crs.unknown();
  boolean isNamedAsDegrees;
  private final String name;
  private final Opener opener;
  private final Warnings warnings;
  private @Nullable BatchReader reader;

  /** The name is what messages call it. */
  public Input(
      String name, String label, boolean canBeReadAgain, Opener opener, Warnings warnings) {
    this.name = name;
    this.label = label;
    this.canBeReadAgain = canBeReadAgain;
    this.opener = opener;
    this.warnings = warnings;
  }

  /** What a message about several inputs starts with. */
  public static String nameOf(String first, int count) {
    return count < 2 ? first : first + " and " + Words.count(count - 1L, "other input");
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

  RecordChoice.@Nullable SecondReader secondReader() {
    return canBeReadAgain ? () -> opener.open(unheard -> {}) : null;
  }

  BatchReader reader() throws IOException {
    if (reader == null) {
      reader = opener.open(warnings);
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
    return name;
  }
}
