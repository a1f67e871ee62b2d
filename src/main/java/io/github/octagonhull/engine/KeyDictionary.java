package io.github.octagonhull.engine;

import io.github.octagonhull.layer.DataException;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Gives each key a dense number, from 0. All threads share one: they look keys up without a lock,
 * and take it only to add the keys that they did not find. Which key gets which number depends on
 * the threads, so no result may depend on the numbers.
 *
 * <p>With many groups the time goes into waiting for memory. So a batch takes several short loops
 * instead of one long one, and the processor waits for many keys at once.
 */
final class KeyDictionary {
  /** A smaller table stays in the cache, and is kept sparse so that few probes are mispredicted. */
  private static final int COLD_SLOTS = 1 << 16;

  private static final int MOST_WORDS = Integer.MAX_VALUE - 16;

  /** No file can then be made to collide. */
  final long seed = System.nanoTime();

  /** Keeps the loads that only fetch memory from being optimised away. */
  long fetched;

  /**
   * @param slots a key's hash in the high half, and its entry's index in the low half; 0 if free
   * @param words the entries: the key's length and its group in one word, and then the key
   */
  @SuppressWarnings(
      "ArrayRecordComponent") // It is never compared, and only holds the two together.
  private record Table(long[] slots, long[] words) {}

  private final HullSettings settings;
  private final Map<KeyValues.ByValue, Long> objects = new ConcurrentHashMap<>();
  private final AtomicLong objectCount = new AtomicLong();
  private volatile Table table = new Table(new long[64], new long[64]);
  private int used = 1;
  private int size;

  /** For each group its entry, or 0 if it has no key. */
  private int[] entries = new int[16];

  /** For each group, any values that its entry cannot give back. */
  private @Nullable Object[] @Nullable [] originals = new Object[0][];

  KeyDictionary(HullSettings settings) {
    this.settings = settings;
  }

  synchronized int size() {
    return size;
  }

  long numberOfObject(Object value) {
    KeyValues.ByValue key = new KeyValues.ByValue(value);
    Long known = objects.get(key);
    return known != null
        ? known
        : objects.computeIfAbsent(key, unused -> objectCount.getAndIncrement());
  }

  /** Finds the group of each key, and makes those that are new. */
  void number(KeyWords keys, int[] groups) {
    Table seen = table;
    boolean isCold = seen.slots.length >= COLD_SLOTS;
    if (isCold) {
      fetchSlots(seen.slots, keys);
    }
    findEntries(seen, keys, groups);
    // An entry is written before its slot.
    VarHandle.acquireFence();
    if (isCold) {
      fetchEntries(seen.words, groups, keys.size);
    }
    if (!confirm(seen.words, keys, groups)) {
      addMissing(keys, groups);
    }
  }

  private void fetchSlots(long[] slots, KeyWords keys) {
    long sum = 0;
    for (int i = 0; i < keys.size; i++) {
      sum += slots[keys.hashes[i] & (slots.length - 1)];
    }
    keepFetched(sum);
  }

  private void fetchEntries(long[] words, int[] found, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      // Most entries lie across two lines of the cache.
      sum += words[found[i]] + words[Math.min(found[i] + 5, words.length - 1)];
    }
    keepFetched(sum);
  }

  /** Hardly ever writes, as the threads would fight over the field. */
  void keepFetched(long sum) {
    if (sum == seed) {
      fetched = sum;
    }
  }

  /** For each key the first entry with its hash, or 0. */
  private static void findEntries(Table table, KeyWords keys, int[] found) {
    long[] slots = table.slots;
    int mask = slots.length - 1;
    for (int i = 0; i < keys.size; i++) {
      int hash = keys.hashes[i];
      int at = hash & mask;
      long slot = slots[at];
      while ((int) (slot >>> 32) != hash && slot != 0) {
        at = (at + 1) & mask;
        slot = slots[at];
      }
      // Another thread may have outgrown these words.
      found[i] = (int) slot < table.words.length ? (int) slot : 0;
    }
  }

  /** Turns entries into groups, or into -1 where they hold another key. True if none did. */
  private static boolean confirm(long[] words, KeyWords keys, int[] found) {
    int missed = 0;
    for (int i = 0; i < keys.size; i++) {
      int group = groupAt(words, found[i], keys, i);
      found[i] = group;
      missed |= group;
    }
    return missed >= 0;
  }

  private static int groupAt(long[] words, int entry, KeyWords keys, int index) {
    int start = keys.starts[index];
    int length = keys.starts[index + 1] - start;
    long head = words[entry];
    if (head >>> 32 != length + 1) {
      return -1;
    }
    long differences = 0;
    long[] key = keys.words;
    // Five words at a time, with those past the end masked out, cost less than a mispredicted loop.
    for (int i = 0; i < length; i += KeyWords.SPARE_WORDS) {
      int a = entry + 1 + i;
      int b = start + i;
      long left = (long) i - length;
      differences |=
          (words[a] ^ key[b])
              | ((words[a + 1] ^ key[b + 1]) & ((left + 1) >> 63))
              | ((words[a + 2] ^ key[b + 2]) & ((left + 2) >> 63))
              | ((words[a + 3] ^ key[b + 3]) & ((left + 3) >> 63))
              | ((words[a + 4] ^ key[b + 4]) & ((left + 4) >> 63));
    }
    return differences == 0 ? (int) head : -1;
  }

  private synchronized void addMissing(KeyWords keys, int[] groups) {
    for (int i = 0; i < keys.size; i++) {
      if (groups[i] < 0) {
        groups[i] = findOrAdd(keys, i);
      }
    }
  }

  private int findOrAdd(KeyWords keys, int key) {
    long[] slots = table.slots;
    int hash = keys.hashes[key];
    int at = hash & (slots.length - 1);
    for (; slots[at] != 0; at = (at + 1) & (slots.length - 1)) {
      int group =
          (int) (slots[at] >>> 32) == hash ? groupAt(table.words, (int) slots[at], keys, key) : -1;
      if (group >= 0) {
        return group;
      }
    }
    int length = keys.starts[key + 1] - keys.starts[key];
    long[] words = wordsWithRoomFor(length + 1);
    int group = newGroup(used, keys.originals[key]);
    words[used] = (length + 1L) << 32 | group;
    System.arraycopy(keys.words, keys.starts[key], words, used + 1, length);
    VarHandle.releaseFence();
    slots[at] = (long) hash << 32 | used;
    used += length + 1;
    if (size > slots.length / (slots.length < COLD_SLOTS ? 8 : 2)) {
      growSlots();
    }
    return group;
  }

  /** A group that joins no other, whatever its values. */
  synchronized int addUnkeyed(List<? extends @Nullable Object> values) {
    return newGroup(0, values.toArray());
  }

  private int newGroup(int entry, @Nullable Object @Nullable [] values) {
    if (size >= settings.maxGroups) {
      throw settings.tooManyGroups(entry == 0);
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size] = entry;
    if (values != null) {
      originals = size < originals.length ? originals : Arrays.copyOf(originals, entries.length);
      originals[size] = values;
    }
    return size++;
  }

  private long[] wordsWithRoomFor(int count) {
    long needed = (long) used + count + KeyWords.SPARE_WORDS;
    if (needed > table.words.length) {
      if (needed > MOST_WORDS) {
        throw new DataException("the groups' values fill more than 16 GB; group by shorter fields");
      }
      table =
          new Table(
              table.slots, Arrays.copyOf(table.words, (int) Math.min(2 * needed, MOST_WORDS)));
    }
    return table.words;
  }

  private void growSlots() {
    long[] old = table.slots;
    long[] slots = new long[old.length * (old.length < 1 << 22 ? 4 : 2)];
    for (long slot : old) {
      if (slot != 0) {
        int at = (int) (slot >>> 32) & (slots.length - 1);
        while (slots[at] != 0) {
          at = (at + 1) & (slots.length - 1);
        }
        slots[at] = slot;
      }
    }
    table = new Table(slots, table.words);
  }

  // The rest is for when nothing more is added.

  boolean isKeyed(int group) {
    return entries[group] != 0;
  }

  /** The words that hold every key. */
  long[] words() {
    return table.words;
  }

  /** Where a group's key starts in the words. */
  int startOf(int group) {
    return entries[group] + 1;
  }

  /** Where a group's key ends in the words. */
  int endOf(int group) {
    return entries[group] + (int) (table.words[entries[group]] >>> 32);
  }

  /** A group's values, as they were first given, in a new list. */
  List<@Nullable Object> valuesOf(int group) {
    @Nullable Object[] given = group < originals.length ? originals[group] : null;
    if (!isKeyed(group)) {
      return new ArrayList<>(Arrays.asList(Objects.requireNonNull(given)));
    }
    long[] words = table.words;
    List<@Nullable Object> values = new ArrayList<>(2);
    for (int at = startOf(group), end = endOf(group);
        at < end;
        at += KeyWords.lengthOf(words[at])) {
      Object original = given == null ? null : given[values.size()];
      values.add(original != null ? original : KeyWords.valueAt(words, at));
    }
    return values;
  }
}
