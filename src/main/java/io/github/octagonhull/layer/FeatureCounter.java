package io.github.octagonhull.layer;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Numbers features in the order in which they end, across merged parts too. */
final class FeatureCounter implements Supplier<InputRecord> {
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

  @Override
  public InputRecord get() {
    long index = ended;
    return () -> {
      long row = index + 1;
      for (FeatureCounter part = this; part != null; part = part.earlier) {
        row += part.offset;
      }
      return row;
    };
  }
}
