package io.github.octagonhull.record;

import io.github.octagonhull.layer.PointSink;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a reader, on one thread, which features are wanted and where their points go. */
@FunctionalInterface
public interface Sinks {
  /**
   * The sink for a feature with these attribute values. The list may be kept, so the reader must
   * not change it afterwards.
   */
  PointSink sinkFor(List<@Nullable Object> values);

  /**
   * Called first, and once. The cells are at a feature's record during {@link #wantsRecord} and
   * while its points are added and it is ended.
   */
  default void begin(Cells record) {}

  /**
   * Asked once for each record, in order, before its sink is looked up and perhaps well before its
   * points are added. An unwanted one is passed over, with no warning of a missing location.
   */
  default boolean wantsRecord() {
    return true;
  }

  /**
   * Whether each feature must arrive whole, through {@link PointSink#addFeature} with its true
   * rings and holes, as a mask does. Such a read need not be quick.
   */
  default boolean wantsShapes() {
    return false;
  }
}
