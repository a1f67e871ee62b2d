package io.github.octagonhull.io;

import io.github.octagonhull.layer.Crs;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open input layer, read once, through either {@link #read} or {@link #split}.
 *
 * <p>Faulty data is a {@link io.github.octagonhull.layer.DataException} that starts with the file's
 * name. Doubtful data goes to the warnings the reader was opened with, at the latest on closing.
 */
public interface LayerReader extends Closeable {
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

  /**
   * Reads every feature in order: asks for its sink, perhaps well ahead, adds its points and ends
   * it.
   *
   * @param columns the positions in {@link #fields} of the values to pass to {@code sinks}
   * @return the number of records, the skipped ones too
   */
  long read(int[] columns, Sinks sinks) throws IOException;

  /**
   * Divides {@link #read} among threads. Features with equal values are in input order when the
   * parts are taken in order. A part may reuse a sink for equal values without asking again.
   *
   * @param most the greatest number of parts wanted
   */
  default List<Part> split(int[] columns, int most) throws IOException {
    return List.of(sinks -> read(columns, sinks));
  }

  /** The share of the input read so far, from 0 to 1. Any thread may ask. */
  double progress();

  /** Some of a layer's features, which one thread reads while others read the rest. */
  @FunctionalInterface
  interface Part {
    /** Gives the number of records, the skipped ones too. */
    long readInto(Sinks sinks) throws IOException;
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
