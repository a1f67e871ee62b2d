package io.github.octagonhull.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sorts groups by key, in the order of {@link KeyValues}. Texts and whole numbers are sorted by the
 * digits of their words, without making an object. Any other values are decoded and compared.
 */
final class KeyOrder {
  /** Fewer than this are sorted by insertion. */
  private static final int FEW = 40;

  /** Texts that agree for longer are compared whole, which bounds the recursion. */
  private static final int DEEPEST_WORD = 32;

  private static final int RADIX_BITS = 8;

  private final KeyDictionary dictionary;
  private final long[] words;

  /**
   * A group in the high half, and the index of the value that is being sorted by in the low half.
   */
  private final long[] items;

  private final long[] digits;
  private final long[] spareItems;
  private final long[] spareDigits;

  private KeyOrder(KeyDictionary dictionary, int count) {
    this.dictionary = dictionary;
    words = dictionary.words();
    items = new long[count];
    digits = new long[count];
    spareItems = new long[count];
    spareDigits = new long[count];
  }

  /** Sorts rising group numbers in place. Groups without a key follow the others, as they were. */
  static void sort(KeyDictionary dictionary, int[] groups) {
    KeyOrder order = new KeyOrder(dictionary, groups.length);
    int keyed = 0;
    int unkeyed = 0;
    for (int group : groups) {
      if (dictionary.isKeyed(group)) {
        order.items[keyed++] = (long) group << 32 | dictionary.startOf(group);
      } else {
        groups[unkeyed++] = group;
      }
    }
    System.arraycopy(groups, 0, groups, keyed, unkeyed);
    order.byValue(0, keyed);
    for (int i = 0; i < keyed; i++) {
      groups[i] = order.groupAt(i);
    }
  }

  /** Sorts items whose earlier values are equal. */
  private void byValue(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int tags = 0;
    int nulls = to;
    for (int i = to - 1; i >= from; i--) {
      boolean hasEnded = (int) items[i] == dictionary.endOf(groupAt(i));
      int tag = hasEnded ? KeyWords.OBJECT : KeyWords.tagOf(words[(int) items[i]]);
      if (tag == KeyWords.NULL) {
        long item = items[i];
        items[i] = items[--nulls];
        items[nulls] = item;
      } else {
        tags |= 1 << (tag == KeyWords.LARGE ? KeyWords.WHOLE : tag);
      }
    }
    byNextValue(nulls, to);
    if (tags == 1 << KeyWords.TEXT) {
      byText(from, nulls, 0);
    } else if (tags == 1 << KeyWords.WHOLE) {
      for (int i = from; i < nulls; i++) {
        digits[i] = KeyWords.wholeAt(words, (int) items[i]) ^ Long.MIN_VALUE;
      }
      byDigitsThen(from, nulls, -1);
    } else {
      byDecoding(from, nulls);
    }
  }

  private void byNextValue(int from, int to) {
    for (int i = from; i < to; i++) {
      items[i] += KeyWords.lengthOf(words[(int) items[i]]);
    }
    byValue(from, to);
  }

  /** Sorts texts that agree in so many words. */
  private void byText(int from, int to, int word) {
    if (word > DEEPEST_WORD) {
      byDecoding(from, to);
      return;
    }
    boolean goesOn = false;
    for (int i = from; i < to; i++) {
      int head = (int) items[i];
      boolean hasWord = word + 1 < KeyWords.lengthOf(words[head]);
      digits[i] = hasWord ? inTextOrder(words[head + 1 + word]) : 0;
      goesOn |= hasWord;
    }
    for (int i = from; i < to && !goesOn; i++) {
      // Only the length tells a text that ends in NULs from one without them.
      digits[i] = words[(int) items[i]];
    }
    byDigitsThen(from, to, goesOn ? word + 1 : -1);
  }

  /** Java orders text by UTF-16, where the letters from U+E000 on follow those beyond U+FFFF. */
  private static long inTextOrder(long word) {
    long ordered = word;
    for (int shift = 0;
        (word & 0x8080808080808080L) != 0 && shift < Long.SIZE;
        shift += Byte.SIZE) {
      ordered += (word >>> shift & 0xFE) == 0xEE ? 8L << shift : 0;
    }
    return Long.reverseBytes(ordered);
  }

  /**
   * Sorts by the digits, and ties by a further word of their text or, for -1, by the next value.
   */
  private void byDigitsThen(int from, int to, int word) {
    byDigits(from, to);
    for (int start = from, end = from + 1; end <= to; end++) {
      if (end == to || digits[end] != digits[start]) {
        if (end - start > 1 && word < 0) {
          byNextValue(start, end);
        } else if (end - start > 1) {
          byText(start, end, word);
        }
        start = end;
      }
    }
  }

  /** A radix sort from the highest bit in which the digits differ. */
  private void byDigits(int from, int to) {
    if (to - from < FEW) {
      byInsertion(from, to);
      return;
    }
    long differences = 0;
    for (int i = from; i < to; i++) {
      differences |= digits[i] ^ digits[from];
    }
    if (differences == 0) {
      return;
    }
    int shift = Math.max(0, Long.SIZE - RADIX_BITS - Long.numberOfLeadingZeros(differences));
    int start = from;
    for (int end : deal(from, to, shift)) {
      if (end - start > 1) {
        byDigits(start, end);
      }
      start = end;
    }
  }

  /** Gives the end of each bucket. */
  private int[] deal(int from, int to, int shift) {
    int[] next = new int[1 << RADIX_BITS];
    int mask = next.length - 1;
    for (int i = from; i < to; i++) {
      next[(int) (digits[i] >>> shift) & mask]++;
    }
    for (int bucket = 0, start = from; bucket <= mask; bucket++) {
      start += next[bucket];
      next[bucket] = start - next[bucket];
    }
    for (int i = from; i < to; i++) {
      int at = next[(int) (digits[i] >>> shift) & mask]++;
      spareDigits[at] = digits[i];
      spareItems[at] = items[i];
    }
    System.arraycopy(spareDigits, from, digits, from, to - from);
    System.arraycopy(spareItems, from, items, from, to - from);
    return next;
  }

  private void byInsertion(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long digit = digits[i];
      long item = items[i];
      int at = i;
      for (; at > from && digits[at - 1] + Long.MIN_VALUE > digit + Long.MIN_VALUE; at--) {
        digits[at] = digits[at - 1];
        items[at] = items[at - 1];
      }
      digits[at] = digit;
      items[at] = item;
    }
  }

  private void byDecoding(int from, int to) {
    record Decoded(long item, List<@Nullable Object> values) {}
    List<Decoded> decoded = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      decoded.add(new Decoded(items[i], dictionary.valuesOf(groupAt(i))));
    }
    decoded.sort((a, b) -> KeyValues.compare(a.values, b.values));
    for (int i = from; i < to; i++) {
      items[i] = decoded.get(i - from).item;
    }
  }

  private int groupAt(int position) {
    return (int) (items[position] >>> 32);
  }
}
