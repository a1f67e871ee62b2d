package io.github.octagonhull.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Sorts groups by key. Comparing two keys follows several pointers into cold memory, so the start
 * of each is packed into a number, and only the groups that tie on it are compared.
 */
final class KeySort {
  private static final Comparator<Group> BY_KEY = Comparator.comparing(group -> group.key);

  /** Fewer keys than this fit in the cache. */
  private static final int WORTH_PACKING = 64;

  private KeySort() {}

  static List<Group> sorted(List<Group> groups) {
    Group[] all = groups.toArray(new Group[0]);
    boolean allText = true;
    for (int i = 0; i < all.length && allText; i++) {
      allText = all[i].key.first() instanceof String;
    }
    sort(all, 0, all.length, allText ? 0 : -1);
    return new ArrayList<>(Arrays.asList(all));
  }

  /** Of groups whose first values are text that agrees up to a position, or any if that is -1. */
  private static void sort(Group[] groups, int from, int to, int position) {
    if (position < 0 || position > 256 || to - from < WORTH_PACKING) {
      Arrays.sort(groups, from, to, BY_KEY);
      return;
    }
    int start = endOfCommonText(groups, from, to, position);
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(to - from);
    int letters = (Long.SIZE - 1 - indexBits) / Byte.SIZE;
    long[] packed = new long[to - from];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = pack(textOf(groups[from + i]), start, letters) << indexBits | i;
    }
    Arrays.sort(packed);
    Group[] before = Arrays.copyOfRange(groups, from, to);
    for (int i = 0, tieStart = 0; i < packed.length; i++) {
      groups[from + i] = before[(int) (packed[i] & ((1L << indexBits) - 1))];
      long text = packed[i] >>> indexBits;
      if (i + 1 == packed.length || packed[i + 1] >>> indexBits != text) {
        boolean goesOn = (text & 0xFF) != 0 && (text & 0xFF) != 0xFF;
        sort(groups, from + tieStart, from + i + 1, goesOn ? start + letters : -1);
        tieStart = i + 1;
      }
    }
  }

  private static int endOfCommonText(Group[] groups, int from, int to, int position) {
    String first = textOf(groups[from]);
    int end = first.length();
    for (int i = from + 1; i < to && end > position; i++) {
      String text = textOf(groups[i]);
      int at = position;
      while (at < end && at < text.length() && text.charAt(at) == first.charAt(at)) {
        at++;
      }
      end = at;
    }
    return Math.max(end, position);
  }

  /** A byte a letter, and 0 past the end. From a letter too large for that on, all are 255. */
  private static long pack(String text, int start, int letters) {
    long packed = 0;
    int letter = 0;
    for (int at = start; at < start + letters; at++) {
      letter = letter == 0xFF ? letter : at < text.length() ? Math.min(text.charAt(at), 0xFF) : 0;
      packed = packed << Byte.SIZE | letter;
    }
    return packed;
  }

  private static String textOf(Group group) {
    return (String) Objects.requireNonNull(group.key.first());
  }
}
