package io.github.octagonhull.engine;

import io.github.octagonhull.layer.InputRecord;
import org.jspecify.annotations.Nullable;

/** Numbers features in the order in which they end, across merged parts too. */
final class FeatureCounter {
  private long ended;
  private long offset;
  private @Nullable FeatureCounter earlier;

  void advance() {
    ended++;
  }

  long ended() {
    return ended;
  }

  void append(FeatureCounter later) {
    later.earlier = this;
    later.offset = ended;
    ended += later.ended;
  }

  /** The record of the feature that came after so many in this part. */
  InputRecord recordAt(long index) {
    return () -> {
      long row = index + 1;
      for (FeatureCounter part = this; part != null; part = part.earlier) {
        row += part.offset;
      }
      return row;
    };
  }
}
