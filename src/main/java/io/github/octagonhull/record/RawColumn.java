package io.github.octagonhull.record;

import org.jspecify.annotations.Nullable;

/**
 * One column of a batch without an object for each cell. The caller owns it, and {@link Columns}
 * fills it. Text is not copied: it stays in the reader's own buffer.
 */
public final class RawColumn {
  /** In {@link #starts}: the cell's value is null. */
  public static final int NULL = -1;

  /** In {@link #starts}: the cell is not plain, so {@link Columns#value} must decode it. */
  public static final int DECODE = -2;

  /** Whether the cells are text in {@link #bytes}. Otherwise they are {@link #numbers}. */
  public boolean isText;

  /** From a cell's start to its end, exactly the UTF-8 of its value. */
  public byte[] bytes = {};

  /** For each record {@link #NULL}, {@link #DECODE}, where its text starts, or 0 for a number. */
  public final int[] starts = new int[Batch.CAPACITY];

  /**
   * Null, unless the texts come from a dictionary that this object stands for. As long as it is the
   * same, cells with the same start are equal, and different starts lie four bytes or more apart.
   */
  public @Nullable Object dictionary;

  public final int[] ends = new int[Batch.CAPACITY];

  public final long[] numbers = new long[Batch.CAPACITY];
}
