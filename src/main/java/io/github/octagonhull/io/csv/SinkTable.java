package io.github.octagonhull.io.csv;

import io.github.octagonhull.layer.PointSink;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sinks of a batch of rows by the bytes of their keys, so that a group's values are
 * decoded once and not for every row. It starts afresh when it has used its share of the heap.
 */
final class SinkTable {
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int FIRST_SLOTS = 1 << 12;

  /** A smaller table stays in the cache. */
  private static final int COLD_SLOTS = 1 << 16;

  /** No file can then be made to collide. */
  private final long seed = System.nanoTime();

  private final int mostWords;
  private final int[] hashes;

  /** The batch's keys, one after another: for each cell its length, then its bytes. */
  private long[] batch = new long[1 << 10];

  private final int[] starts;

  /** A hash in the high half, and where its key starts in the low half; 0 if free. */
  private long[] slots = new long[FIRST_SLOTS];

  private @Nullable PointSink[] sinks = new PointSink[FIRST_SLOTS];
  private long[] keys = new long[FIRST_SLOTS];
  private int words = 1;
  private int entries;

  /** Keeps the loads of {@link #prefetch} from being optimised away. */
  long fetched;

  /** Prepares one of so many tables, for batches of so many rows. */
  SinkTable(int tables, int rows) {
    // With the slots, a quarter of the heap at worst, and 4 million words each in 1 GB for two.
    mostWords = (int) Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 128 / tables);
    hashes = new int[rows];
    starts = new int[rows + 1];
  }

  /** Takes the key of a row of the batch. Every row up to it must have been given or skipped. */
  void stage(int row, byte[] bytes, PlainLine line, int[] cells) {
    int count = starts[row];
    long hash = seed;
    for (int cell : cells) {
      int from = line.start(cell);
      int to = line.end(cell);
      if (count + (to - from) / Long.BYTES + 2 > batch.length) {
        batch = Arrays.copyOf(batch, 2 * batch.length + to - from);
      }
      batch[count++] = (long) to - from;
      for (; to - from > Long.BYTES; from += Long.BYTES) {
        long word = ByteText.word(bytes, from);
        batch[count++] = word;
        hash = mix(hash, word);
      }
      long last = to == from ? 0 : ByteText.word(bytes, from) << (Byte.SIZE * (from - to));
      batch[count++] = last;
      hash = mix(hash + to - from, last);
    }
    hashes[row] = (int) (mix(hash, 0) >>> 32);
    starts[row + 1] = count;
  }

  void skip(int row) {
    starts[row + 1] = starts[row];
  }

  private static long mix(long hash, long word) {
    long product = (hash ^ word) * MIXER;
    return product ^ (product >>> 32);
  }

  /** Loops without a branch let the processor wait for the memory of many rows at once. */
  void prefetch(int rows) {
    if (slots.length < COLD_SLOTS) {
      return;
    }
    int mask = slots.length - 1;
    long sum = 0;
    for (int row = 0; row < rows; row++) {
      sum += slots[hashes[row] & mask] + (sinks[hashes[row] & mask] == null ? 0 : 1);
    }
    for (int row = 0; row < rows; row++) {
      sum += keys[(int) slots[hashes[row] & mask]] + keys[(int) slots[(hashes[row] + 1) & mask]];
    }
    fetched = sum;
  }

  /** The sink of a row of the batch, or null if its key is new. */
  @Nullable PointSink get(int row) {
    int hash = hashes[row];
    int mask = slots.length - 1;
    for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      if ((int) (slots[slot] >>> 32) == hash && holdsKey((int) slots[slot], row)) {
        return sinks[slot];
      }
    }
    return null;
  }

  /** The lengths come first, so a shorter key differs before it ends. */
  private boolean holdsKey(int key, int row) {
    for (int i = starts[row], at = key; i < starts[row + 1]; i++, at++) {
      if (keys[at] != batch[i]) {
        return false;
      }
    }
    return true;
  }

  void put(int row, PointSink sink) {
    int length = starts[row + 1] - starts[row];
    if (words + length > mostWords) {
      Arrays.fill(slots, 0);
      words = 1;
      entries = 0;
    }
    if (words + length > keys.length) {
      keys = Arrays.copyOf(keys, Math.max(words + length, Math.min(mostWords, 4 * keys.length)));
    }
    System.arraycopy(batch, starts[row], keys, words, length);
    place((long) hashes[row] << 32 | words, sink);
    words += length;
    if (++entries > slots.length / (slots.length < COLD_SLOTS ? 8 : 2)) {
      grow();
    }
  }

  private void place(long entry, @Nullable PointSink sink) {
    int mask = slots.length - 1;
    int slot = (int) (entry >>> 32) & mask;
    while (slots[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = entry;
    sinks[slot] = sink;
  }

  private void grow() {
    long[] oldSlots = slots;
    @Nullable PointSink[] oldSinks = sinks;
    slots = new long[2 * oldSlots.length];
    sinks = new PointSink[slots.length];
    for (int slot = 0; slot < oldSlots.length; slot++) {
      if (oldSlots[slot] != 0) {
        place(oldSlots[slot], oldSinks[slot]);
      }
    }
  }
}
