package io.github.octagonhull.engine;

import io.github.octagonhull.record.Batch;
import java.util.Arrays;

/** The points of a batch that were chosen, each with its group and its record's position. */
final class PointBlock {
  private static final int[] IN_TURN = new int[Batch.CAPACITY];

  static {
    for (int record = 0; record < IN_TURN.length; record++) {
      IN_TURN[record] = record;
    }
  }

  double[] xs = {};
  double[] ys = {};
  int[] groups = {};
  int[] records = {};
  int count;

  /** For each point 1 if it is the first of its feature, and otherwise 0. */
  byte[] starts = {};

  private final byte[] allStart = new byte[Batch.CAPACITY];
  private int[] ownGroups = new int[Batch.CAPACITY];
  private int[] ownRecords = new int[Batch.CAPACITY];
  private byte[] ownStarts = new byte[Batch.CAPACITY];

  PointBlock() {
    Arrays.fill(allStart, (byte) 1);
  }

  /** Takes a whole batch of single points where they lie. */
  void takeAll(Batch batch) {
    begin(batch);
    records = IN_TURN;
    starts = allStart;
    count = batch.size();
  }

  /** Starts to pick points out of a batch. They are moved together within its own arrays. */
  void begin(Batch batch) {
    xs = batch.xs();
    ys = batch.ys();
    if (xs.length > ownGroups.length) {
      ownGroups = new int[xs.length];
      ownRecords = new int[xs.length];
      ownStarts = new byte[xs.length];
    }
    groups = ownGroups;
    records = ownRecords;
    starts = ownStarts;
    count = 0;
  }

  /** Until the keys are numbered, the group is the record's place among the chosen ones. */
  void pick(double x, double y, int record, int group, boolean startsFeature) {
    xs[count] = x;
    ys[count] = y;
    records[count] = record;
    groups[count] = group;
    starts[count++] = (byte) (startsFeature ? 1 : 0);
  }
}
