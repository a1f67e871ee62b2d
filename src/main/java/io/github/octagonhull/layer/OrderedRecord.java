package io.github.octagonhull.layer;

import java.util.Comparator;

/**
 * A record with its place in the whole input, which its own row does not give across files.
 *
 * @param place from the {@link FeatureCounter}
 */
record OrderedRecord(InputRecord record, InputRecord place) {
  static final Comparator<OrderedRecord> INPUT_ORDER =
      Comparator.comparingLong(each -> each.place.row());
}
