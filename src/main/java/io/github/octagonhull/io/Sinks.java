package io.github.octagonhull.io;

import io.github.octagonhull.layer.PointSink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a reader where a feature's points go. */
@FunctionalInterface
public interface Sinks {
  /**
   * The sink for a feature with these attribute values. The list may be kept, so the reader must
   * not change it afterwards.
   */
  PointSink sinkFor(List<@Nullable Object> values);
}
