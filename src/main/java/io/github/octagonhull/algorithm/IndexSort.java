package io.github.octagonhull.algorithm;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * A merge sort of point indices: the JDK sorts by a comparator only boxed ones. Every algorithm
 * that sorts indices uses it, so that none wins a comparison by its sort.
 */
final class IndexSort {
  /** Up to here insertion beats merging; the JDK's own merge sort uses the same length. */
  private static final int SHORT_RUN = 7;

  private final IntBinaryOperator order;

  private IndexSort(IntBinaryOperator order) {
    this.order = order;
  }

  /** The indices from 0 to {@code count - 1}, sorted. Equal points stay in input order. */
  static int[] sortedRange(int count, IntBinaryOperator order) {
    int[] indices = new int[count];
    Arrays.setAll(indices, i -> i);
    sort(indices, order);
    return indices;
  }

  /** Sorts the indices. Equal points end up in input order, however they were given. */
  static void sort(int[] indices, IntBinaryOperator order) {
    new IndexSort(order).sortInto(indices, indices.clone(), 0, indices.length);
  }

  /** Both arrays hold the same indices in [from, to) on entry. */
  private void sortInto(int[] target, int[] spare, int from, int to) {
    if (to - from <= SHORT_RUN) {
      insertionSort(target, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    sortInto(spare, target, from, middle);
    sortInto(spare, target, middle, to);
    int left = from;
    int right = middle;
    for (int k = from; k < to; k++) {
      boolean takeLeft = right == to || (left < middle && precedes(spare[left], spare[right]));
      target[k] = takeLeft ? spare[left++] : spare[right++];
    }
  }

  private void insertionSort(int[] indices, int from, int to) {
    for (int next = from + 1; next < to; next++) {
      int index = indices[next];
      int k = next;
      for (; k > from && precedes(index, indices[k - 1]); k--) {
        indices[k] = indices[k - 1];
      }
      indices[k] = index;
    }
  }

  private boolean precedes(int p, int q) {
    int comparison = order.applyAsInt(p, q);
    return comparison < 0 || (comparison == 0 && p < q);
  }
}
