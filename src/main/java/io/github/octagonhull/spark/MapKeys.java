package io.github.octagonhull.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Turns Spark's values into keys for a Java map, which are equal only if the values are. */
final class MapKeys {
  private static final long BYTES_PER_VALUE = 16;

  private MapKeys() {}

  /** The key for the first {@code count} fields of a row. */
  static @Nullable Object of(Row row, int count) {
    if (count == 1) {
      return of(row.get(0));
    }
    List<@Nullable Object> fields = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      fields.add(of(row.get(i)));
    }
    return fields;
  }

  static @Nullable Object of(@Nullable Object value) {
    if (value instanceof byte[] binary) {
      // A character for each byte. Real text arrives as bytes too, so the two cannot meet.
      return new String(binary, ISO_8859_1);
    }
    if (value instanceof Number || value == null) {
      return value;
    }
    if (value instanceof Row struct) {
      // In a list, so that a struct of one null field differs from a null struct.
      return Collections.singletonList(of(struct, struct.length()));
    }
    if (value instanceof scala.collection.Iterable<?> array) {
      List<@Nullable Object> elements = new ArrayList<>();
      for (var each = array.iterator(); each.hasNext(); ) {
        elements.add(of(each.next()));
      }
      return elements;
    }
    return value;
  }

  /** Roughly the memory that a key takes. */
  static long bytes(@Nullable Object key) {
    if (key instanceof List<?> parts) {
      return BYTES_PER_VALUE + parts.stream().mapToLong(MapKeys::bytes).sum();
    }
    return BYTES_PER_VALUE + (key instanceof String binary ? binary.length() : 0);
  }
}
