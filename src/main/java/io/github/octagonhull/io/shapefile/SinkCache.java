package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a row's sink by the bytes of its cells, so that a group's values are decoded once and not
 * for every row. It is a hash table that may forget: a row that finds no room is decoded again.
 */
final class SinkCache {
  /** At most 32 MiB of keys: a million groups by a field of 16 bytes. */
  private static final int MAX_WORDS = 1 << 22;

  /** Bounds the time that colliding keys can cost. */
  private static final int MAX_PROBES = 8;

  /** A table this sparse has few second probes, each of which is a mispredicted branch. */
  private static final int SLOTS_PER_ENTRY = 4;

  private static final int FIRST_SLOTS = 64;

  private final List<DbfColumn> columns;
  private final Sinks source;
  private final RawCells key;
  private final int width;
  private long[] keys;
  private @Nullable PointSink[] sinks = new PointSink[FIRST_SLOTS];
  private int entries;

  SinkCache(List<DbfColumn> columns, Sinks source) {
    this.columns = columns;
    this.source = source;
    this.key = new RawCells(columns);
    this.width = key.words.length;
    this.keys = new long[FIRST_SLOTS * width];
  }

  /** The sink for the row at this index of a window. */
  PointSink sinkFor(FileWindow window, int row) throws IOException {
    int home = (int) (key.load(window, row) >>> 32);
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = (home + probe) & (sinks.length - 1);
      PointSink sink = sinks[slot];
      if (sink == null) {
        return remember(slot, decode(window, row));
      }
      if (key.isAt(keys, slot)) {
        return sink;
      }
    }
    return decode(window, row);
  }

  private PointSink decode(FileWindow window, int row) throws IOException {
    return source.sinkFor(DbfColumn.values(columns, window, row));
  }

  private PointSink remember(int slot, PointSink sink) {
    key.storeAt(keys, slot);
    sinks[slot] = sink;
    if (++entries * SLOTS_PER_ENTRY > sinks.length && 2 * keys.length <= MAX_WORDS) {
      // Starting afresh costs each group one more decoding, and saves a way to move entries.
      int slots = (8 * keys.length <= MAX_WORDS ? 8 : 2) * sinks.length;
      keys = new long[slots * width];
      sinks = new PointSink[slots];
      entries = 0;
    }
    return sink;
  }
}
