package io.github.octagonhull.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The record that a feature came from, by which a warning or a corner names it. None of its methods
 * is called before {@link GroupedHulls#rows}, so a reader may work out the row later.
 *
 * @see GroupedHulls#follow
 */
public interface InputRecord {
  /** The record's position in its file, counted from 1. */
  long row();

  /** The name of the record's file, or null if there is only one file. */
  default @Nullable String file() {
    return null;
  }

  /** The record's attributes, if the reader kept them. */
  default List<@Nullable Object> values() {
    return List.of();
  }
}
