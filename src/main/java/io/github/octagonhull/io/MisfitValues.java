package io.github.octagonhull.io;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Field;
import java.util.Map;
import java.util.TreeMap;

/** The fields in which a reader has met values of another type than the declared. Thread-safe. */
public final class MisfitValues {
  private final Object file;
  private final Map<String, String> examples = new TreeMap<>();

  public MisfitValues(Object file) {
    this.file = file;
  }

  /** The least example is kept, so that the message does not depend on the threads. */
  public synchronized void add(Field field, String example) {
    examples.merge(field.name(), example, (one, other) -> one.compareTo(other) < 0 ? one : other);
  }

  /** Reports those that were met since the last call. */
  public synchronized void reportTo(Warnings warnings) {
    Map<String, String> met = new TreeMap<>(examples);
    examples.clear();
    for (Map.Entry<String, String> field : met.entrySet()) {
      String text =
          ("field " + Texts.quoted(field.getKey()) + " has values such as ")
              + (Texts.quoted(field.getValue()) + " that are not of its type; they count as null");
      warnings.report(Diagnostic.doubt(Diagnostic.Kind.IRREGULAR_FILE, text).in(file));
    }
  }
}
