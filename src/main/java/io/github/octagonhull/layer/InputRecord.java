package io.github.octagonhull.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The record that a feature came from, by which a warning or a corner names it. It is asked nothing
 * before {@link GroupedHulls#rows}, so a reader may work out its row late.
 *
 * @see GroupedHulls#follow
 */
public interface InputRecord {
  /** Its place in its file, from 1. */
  long row();

  /** Its file, if there are several. */
  default @Nullable String file() {
    return null;
  }

  /** Its attributes, if the reader kept them. */
  default List<@Nullable Object> values() {
    return List.of();
  }
}
