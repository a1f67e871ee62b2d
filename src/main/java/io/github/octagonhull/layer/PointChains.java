package io.github.octagonhull.layer;

import java.util.Arrays;

/**
 * The first points of many groups, each group's chained from its last to its first. A point is
 * written next to the one read before it, whatever its group, so that it costs no wait for memory
 * and the collector finds few objects.
 */
final class PointChains {
  /** Where a chain ends, and the empty chain. */
  static final int NONE = -1;

  /** 48 KB a block: little for a small run, and few blocks for a large one. */
  private static final int BLOCK_BITS = 11;

  private static final int IN_BLOCK = (1 << BLOCK_BITS) - 1;

  /** Three numbers for each link: x, y and the link before it. */
  private double[][] blocks = new double[1][];

  private int used;
  private int free = NONE;

  /** Whether no link is left to number, which takes some 50 GB. */
  boolean isFull() {
    return used == Integer.MAX_VALUE;
  }

  /** Gives the chain with this point added. */
  int add(int chain, double x, double y) {
    int link = free == NONE ? fresh() : free;
    double[] block = blocks[link >>> BLOCK_BITS];
    int at = 3 * (link & IN_BLOCK);
    if (link == free) {
      free = (int) block[at + 2];
    }
    block[at] = x;
    block[at + 1] = y;
    block[at + 2] = chain;
    return link;
  }

  private int fresh() {
    if ((used & IN_BLOCK) == 0) {
      int block = used >>> BLOCK_BITS;
      if (block == blocks.length) {
        blocks = Arrays.copyOf(blocks, 2 * block);
      }
      blocks[block] = new double[3 << BLOCK_BITS];
    }
    return used++;
  }

  /** The link before this one. */
  int before(int link) {
    return (int) blocks[link >>> BLOCK_BITS][3 * (link & IN_BLOCK) + 2];
  }

  /**
   * Copies a chain's points into an array of x, y pairs, in the order in which they were added.
   *
   * @param end the index after the last of them
   * @param release whether to hand the links to other chains
   */
  void copy(int chain, double[] xy, int end, boolean release) {
    for (int link = chain, to = end - 2; link != NONE; to -= 2) {
      double[] block = blocks[link >>> BLOCK_BITS];
      int at = 3 * (link & IN_BLOCK);
      xy[to] = block[at];
      xy[to + 1] = block[at + 1];
      int before = (int) block[at + 2];
      if (release) {
        block[at + 2] = free;
        free = link;
      }
      link = before;
    }
  }
}
