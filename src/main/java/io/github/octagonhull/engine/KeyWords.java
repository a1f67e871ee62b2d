package io.github.octagonhull.engine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a batch, spelled in 64-bit words. Equal keys have equal words, whatever format they
 * came from and whether they came as bytes or as objects. For one thread.
 *
 * <p>Each value starts with a head: a tag in the low bits, and above it a whole number, the length
 * of a text, or the number of any other object. A text's UTF-8 follows its head, padded with zeros.
 */
final class KeyWords {
  static final int TAG_BITS = 3;
  static final int NULL = 1;
  static final int WHOLE = 2;

  /** A whole number that does not fit the head, and so follows it. */
  static final int LARGE = 3;

  static final int TEXT = 4;
  static final int OBJECT = 5;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** An odd number with well-mixed bits. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** Any array of words has so many to spare, so that they can be handled several at a time. */
  static final int SPARE_WORDS = 5;

  private static final int STRIDE = 4 * Long.BYTES;

  /** At n + 24, the mask of a word's first n bytes, for n from -24 to 32. */
  private static final long[] FIRST_BYTES = new long[STRIDE + 25];

  static {
    for (int n = 1; n <= STRIDE; n++) {
      FIRST_BYTES[n + 24] = n < Long.BYTES ? (1L << (Byte.SIZE * n)) - 1 : -1;
    }
  }

  long[] words = new long[64];

  /** Where each key starts, and the last one ends. */
  final int[] starts;

  final int[] hashes;

  /**
   * For each key, the values that its words cannot give back as they were; null if there is none.
   */
  final @Nullable Object[] @Nullable [] originals;

  int size;

  private final KeyDictionary dictionary;
  private int used;
  private long hash;
  private boolean hasOriginals;

  KeyWords(KeyDictionary dictionary, int capacity) {
    this.dictionary = dictionary;
    starts = new int[capacity + 1];
    hashes = new int[capacity];
    originals = new Object[capacity][];
  }

  static int tagOf(long head) {
    return (int) head & ((1 << TAG_BITS) - 1);
  }

  /** How many words the value with this head has. */
  static int lengthOf(long head) {
    return tagOf(head) == TEXT
        ? 1 + (int) (((head >> TAG_BITS) + 7) >> 3)
        : tagOf(head) == LARGE ? 2 : 1;
  }

  /** The null, whole number or text whose head is at this index. */
  static @Nullable Object valueAt(long[] words, int at) {
    long head = words[at];
    if (tagOf(head) != TEXT) {
      return tagOf(head) == NULL ? null : Long.valueOf(wholeAt(words, at));
    }
    byte[] bytes = new byte[(lengthOf(head) - 1) * Long.BYTES];
    for (int i = 0; i < bytes.length; i += Long.BYTES) {
      WORD.set(bytes, i, words[at + 1 + i / Long.BYTES]);
    }
    return new String(bytes, 0, (int) (head >> TAG_BITS), StandardCharsets.UTF_8);
  }

  static long wholeAt(long[] words, int at) {
    return tagOf(words[at]) == LARGE ? words[at + 1] : words[at] >> TAG_BITS;
  }

  void clear() {
    if (hasOriginals) {
      Arrays.fill(originals, null);
      hasOriginals = false;
    }
    size = 0;
    used = 0;
    hash = dictionary.seed;
  }

  void endKey() {
    hashes[size] = (int) ((hash * MIXER) >>> 32);
    starts[++size] = used;
    hash = dictionary.seed;
  }

  void addNull() {
    put(NULL);
  }

  void addWhole(long value) {
    if (value << TAG_BITS >> TAG_BITS == value) {
      put(value << TAG_BITS | WHOLE);
    } else {
      put(LARGE);
      put(value);
    }
  }

  /** Takes four words at a time, so that names of different lengths cost no mispredicted branch. */
  void addText(byte[] bytes, int from, int to) {
    if (to + STRIDE > bytes.length) {
      addText(Arrays.copyOfRange(bytes, from, to + STRIDE), 0, to - from);
      return;
    }
    int count = (to - from + 7) >> 3;
    reserve(count + 1);
    long[] into = words;
    into[used] = (long) (to - from) << TAG_BITS | TEXT;
    long mixed = hash + to - from;
    for (int start = from, at = used + 1; start < to; start += STRIDE, at += 4) {
      int left = Math.min(to - start, STRIDE);
      into[at] = (long) WORD.get(bytes, start) & FIRST_BYTES[left + 24];
      into[at + 1] = (long) WORD.get(bytes, start + 8) & FIRST_BYTES[left + 16];
      into[at + 2] = (long) WORD.get(bytes, start + 16) & FIRST_BYTES[left + 8];
      into[at + 3] = (long) WORD.get(bytes, start + 24) & FIRST_BYTES[left];
      mixed = mix(mix(mix(mix(mixed, into[at]), into[at + 1]), into[at + 2]), into[at + 3]);
    }
    hash = mixed;
    used += count + 1;
  }

  /** Adds the value at a position of a key of so many. */
  void addValue(@Nullable Object value, int position, int width) {
    if (value == null) {
      addNull();
    } else if (value instanceof Long whole) {
      addWhole(whole);
    } else if (!(value instanceof String text && addsText(text))) {
      if (value instanceof Number number && isWhole(number)) {
        addWhole(number.longValue());
      } else {
        put(dictionary.numberOfObject(value) << TAG_BITS | OBJECT);
      }
      @Nullable Object[] own = originals[size] != null ? originals[size] : new Object[width];
      own[position] = value;
      originals[size] = own;
      hasOriginals = true;
    }
  }

  /** False for text with half a surrogate pair, which UTF-8 cannot hold. */
  private boolean addsText(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        if (!text.equals(new String(bytes, StandardCharsets.UTF_8))) {
          return false;
        }
        break;
      }
    }
    addText(bytes, 0, bytes.length);
    return true;
  }

  private static boolean isWhole(Number number) {
    if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
      return true;
    }
    double real = number.doubleValue();
    if (number instanceof Double || number instanceof Float) {
      return real == Math.rint(real) && Math.abs(real) < 0x1p63;
    }
    return real == Math.rint(real)
        && new KeyValues.ByValue(number).equals(new KeyValues.ByValue(number.longValue()));
  }

  private void put(long word) {
    reserve(1);
    words[used++] = word;
    hash = mix(hash, word);
  }

  private void reserve(int count) {
    if (used + count + SPARE_WORDS > words.length) {
      words = Arrays.copyOf(words, 2 * (used + count));
    }
  }

  private static long mix(long hash, long word) {
    long product = (hash ^ word) * MIXER;
    return product ^ (product >>> 32);
  }
}
