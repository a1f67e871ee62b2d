package io.github.octagonhull.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Sorts groups by key. Comparing two keys follows several pointers into cold memory, so the start
 * of each is packed into numbers, and only the groups that tie on those are compared.
 */
final class KeySort {
  private static final Comparator<Group> BY_KEY = Comparator.comparing(group -> group.key);

  /** Fewer keys than this fit in the cache. */
  private static final int WORTH_PACKING = 1000;

  /** Some fifteen letters, past those that all keys share, tell most apart. */
  private static final int WORDS = 3;

  private final Group[] groups;
  private final int indexBits;

  /** For each group, its text some letters at a time. */
  private final long[] words;

  /** A word in the high bits, and its group's index in the low ones. */
  private final long[] order;

  private final Group[] sorted;

  private KeySort(Group[] groups, String[] texts) {
    this.groups = groups;
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(groups.length);
    words = new long[WORDS * groups.length];
    order = new long[groups.length];
    sorted = new Group[groups.length];
    int start = lengthOfCommonStart(texts);
    for (int i = 0; i < texts.length; i++) {
      pack(texts[i], start, i);
      order[i] = i;
    }
  }

  static List<Group> sorted(List<Group> unsorted) {
    Group[] groups = unsorted.toArray(new Group[0]);
    String[] texts = new String[groups.length];
    int count = 0;
    while (count < texts.length && groups[count].key.first() instanceof String text) {
      texts[count++] = text;
    }
    if (count < Math.max(texts.length, WORTH_PACKING)) {
      Arrays.sort(groups, BY_KEY);
      return new ArrayList<>(Arrays.asList(groups));
    }
    KeySort sort = new KeySort(groups, texts);
    sort.sort(0, count, 0);
    return new ArrayList<>(Arrays.asList(sort.sorted));
  }

  private static int lengthOfCommonStart(String[] texts) {
    int length = texts[0].length();
    for (String text : texts) {
      while (!text.regionMatches(0, texts[0], 0, length)) {
        length--;
      }
    }
    return length;
  }

  /** A byte a letter, and 0 past the end. From a letter too large for that on, all are 255. */
  private void pack(String text, int start, int index) {
    int letter = 0;
    for (int word = 0, at = start; word < WORDS; word++) {
      long packed = 0;
      for (int bits = indexBits + Byte.SIZE; bits < Long.SIZE; bits += Byte.SIZE, at++) {
        letter = letter == 0xFF ? letter : at < text.length() ? Math.min(text.charAt(at), 0xFF) : 0;
        packed = (packed << Byte.SIZE) | letter;
      }
      words[WORDS * index + word] = packed << indexBits;
    }
  }

  /** Of groups that tie on the words before this one. */
  private void sort(int from, int to, int word) {
    if (word == WORDS || to - from == 1) {
      for (int i = from; i < to; i++) {
        sorted[i] = groups[indexAt(i)];
      }
      Arrays.sort(sorted, from, to, BY_KEY);
      return;
    }
    for (int i = from; i < to; i++) {
      order[i] = words[WORDS * indexAt(i) + word] | indexAt(i);
    }
    Arrays.sort(order, from, to);
    for (int start = from, end = from + 1; end <= to; end++) {
      if (end == to || order[end] >>> indexBits != order[start] >>> indexBits) {
        sort(start, end, word + 1);
        start = end;
      }
    }
  }

  private int indexAt(int place) {
    return (int) (order[place] & ((1L << indexBits) - 1));
  }
}
