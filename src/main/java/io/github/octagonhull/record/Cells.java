package io.github.octagonhull.record;

import org.jspecify.annotations.Nullable;

/**
 * The record that a reader is at. One instance follows the reader through a part, and decodes only
 * what it is asked for. A failure to read is an {@link java.io.UncheckedIOException}.
 */
public interface Cells {
  /** How many records of this part came before, the skipped ones too. */
  long index();

  /** The value at a position in {@link LayerReader#fields}, as {@link Sinks#sinkFor} gets it. */
  @Nullable Object value(int column);

  /**
   * A short cut past {@link #value}, without an object: the number in a cell that plainly holds one
   * of at most 15 digits, or a double. NaN only means that the value must be looked at.
   */
  default double number(int column) {
    return Double.NaN;
  }
}
