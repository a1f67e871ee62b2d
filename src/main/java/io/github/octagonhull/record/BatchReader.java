package io.github.octagonhull.record;

import io.github.octagonhull.layer.Crs;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open input layer. All that a format owes is here: its fields, its parts, and their records in
 * batches. It knows nothing of groups, options or hulls.
 *
 * <p>Faulty data is a {@link io.github.octagonhull.layer.DataException} that starts with the file's
 * name. A doubt about a record is marked in its batch. A doubt about the whole file goes to the
 * warnings that the reader was opened with, at the latest on closing.
 */
public interface BatchReader extends Closeable {
  /**
   * Lets a reader whose format has no header start before it has seen every field. It may then end
   * its read with {@link Restart}, or be {@link #isProvisional}. If at all, this is called first.
   *
   * @param names the fields that will be used, or null for all
   */
  default void expect(@Nullable List<String> names) {}

  /**
   * Whether the fields' types and the coordinate system are only known after reading, as in a long
   * pipe. They are then asked for again, and each value that was kept is {@link #settled}.
   */
  default boolean isProvisional() {
    return false;
  }

  /** A value that a provisional reader gave, in the final type of its field. */
  default @Nullable Object settled(int column, @Nullable Object value) {
    return value;
  }

  /** The attribute fields, in the file's order. Names may repeat. */
  List<Field> fields();

  /** The names of fields that the file has, but whose values cannot be read. */
  default List<String> unreadableFields() {
    return List.of();
  }

  /** For a layer without fields, the likely cause in brackets after a space, or nothing. */
  default String whyNoFields() {
    return "";
  }

  /** The coordinate system that the file declares. */
  Crs crs();

  /**
   * Whether the names of the coordinates say longitude and latitude, where no system is declared.
   */
  default boolean isNamedAsDegrees() {
    return false;
  }

  /** The columns that the location is read from, such as {@code lon} and {@code lat}; or none. */
  default List<String> locationColumns() {
    return List.of();
  }

  /** What to try if no record has a usable location, starting with "; "; or nothing. */
  default String adviceOnLocation() {
    return "";
  }

  /**
   * Divides the records among threads. Taken in order, the parts hold every record once, in the
   * input's order.
   *
   * @param columns the positions in {@link #fields} that will be asked for in nearly every record.
   *     Any other may be asked for in some.
   * @param most the greatest number of parts wanted
   */
  List<Part> parts(int[] columns, int most) throws IOException;

  /**
   * Called once all the latest {@link #parts} have been read to their ends, to check that they fit
   * together and to give the warnings about the whole file.
   *
   * @throws BadSplit if they do not fit
   */
  default void finish() throws IOException {}

  /** The share of the input read so far, from 0 to 1. Any thread may ask. */
  double progress();

  /** Some of a layer's features, which one thread reads while others read the rest. */
  @FunctionalInterface
  interface Part {
    /** Hands on every record, and gives their number, the skipped and deleted ones too. */
    long read(Batch batch) throws IOException;

    /** Once it is read, how many lines of text it had, if it gives lines with its doubts. */
    default long lines() {
      return 0;
    }
  }

  /**
   * A part began or ended inside a record. The caller discards what every part gave, and splits
   * into one.
   */
  final class BadSplit extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The fields or the coordinate system have changed. The caller discards all, and asks anew. */
  final class Restart extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
