package io.github.octagonhull.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The state of all groups, by their dense numbers, shared by all threads.
 *
 * <pre>
 * key     KeyDictionary   every group
 * points  Partition       every group: all its points, or its outer layers and what came since
 * screen  Screen          only a group with many points, with its totals
 * cells   GroupCells      only for the area of occupancy
 * </pre>
 */
final class GroupStore {
  final HullSettings settings;
  final HullSurface surface;
  final KeyDictionary dictionary;
  final Partition[] partitions = new Partition[Partition.COUNT];
  final GroupCells cells = new GroupCells();

  /** Of the threads that have finished. */
  final GroupTotals totals = new GroupTotals();

  private final boolean wrapsX;
  private volatile @Nullable Screen[] screens = {};
  private volatile int[] screenNumbers = {};
  private int screenCount;

  GroupStore(HullSettings settings, HullSurface surface) {
    this.settings = settings;
    this.surface = surface;
    wrapsX = surface.wrapsX();
    dictionary = new KeyDictionary(settings);
    for (int number = 0; number < partitions.length; number++) {
      partitions[number] = new Partition(number, settings);
    }
  }

  /** By group, as far as the last group that has one. */
  @Nullable Screen[] screens() {
    return screens;
  }

  /** For each of those groups, the number of its screen or 0. */
  int[] screenNumbers() {
    return screenNumbers;
  }

  @Nullable Screen screenOf(int group) {
    @Nullable Screen[] known = screens;
    return group < known.length ? known[group] : null;
  }

  /** The group's screen, or a new one that drops nothing. */
  synchronized Screen screenOrBlank(int group, double reference) {
    Screen screen = screenOf(group);
    if (screen == null) {
      screen =
          new Screen(
              ++screenCount,
              InnerBox.NONE,
              Screen.Interior.NONE,
              Screen.Interior.NONE,
              null,
              reference);
      setScreen(group, screen);
    }
    return screen;
  }

  synchronized void setScreen(int group, Screen screen) {
    if (group >= screens.length) {
      screens = Arrays.copyOf(screens, 2 * group + 1);
      screenNumbers = Arrays.copyOf(screenNumbers, 2 * group + 1);
    }
    screens[group] = screen;
    screenNumbers[group] = screen.number();
  }

  /** An x as it is summed: a longitude within half a turn of the group's reference. */
  double unwrapped(double x, double reference) {
    return wrapsX && Math.abs(x - reference) > 180 ? x - 360 * Math.rint((x - reference) / 360) : x;
  }

  /** Adds the points of a stretch that are not yet counted to some totals. */
  void count(
      PointArrays points, int from, int to, @Nullable Screen screen, GroupTotals into, int number) {
    double reference = screen == null ? points.xs[from] : screen.reference();
    for (int i = from; i < to; i++) {
      long origin = points.origins[i];
      if ((origin & PointArrays.COUNTED) == 0) {
        into.add(
            number,
            unwrapped(points.xs[i], reference),
            points.ys[i],
            (int) (~origin & PointArrays.CONTINUES));
      }
    }
  }

  synchronized void absorb(GroupTotals finished) {
    totals.absorb(finished);
  }

  /**
   * Copies in all that another store holds, and gives the number here of each of its groups.
   *
   * @param rekey changes a key. Groups whose keys are then equal become one
   * @param recordsBefore by how much its records come later
   */
  int[] absorb(
      GroupStore other,
      UnaryOperator<List<@Nullable Object>> rekey,
      long recordsBefore,
      Dealer dealer) {
    int[] numbers = new int[other.dictionary.size()];
    KeyLookUp keys = new KeyLookUp(dictionary);
    for (int group = 0; group < numbers.length; group++) {
      List<@Nullable Object> key = rekey.apply(other.dictionary.valuesOf(group));
      numbers[group] =
          other.dictionary.isKeyed(group) ? keys.numberOf(key) : dictionary.addUnkeyed(key);
      Screen theirs = other.screenOf(group);
      if (theirs != null) {
        Screen ours = screenOrBlank(numbers[group], theirs.reference());
        other.totals.reserve(theirs.number() + 1);
        other.totals.shift(
            theirs.number(), unwrapped(theirs.reference(), ours.reference()) - theirs.reference());
        totals.add(ours.number(), other.totals, theirs.number());
      }
      cells.absorb(numbers[group], other.cells.of(group));
    }
    PointArrays points = new PointArrays(0, settings.corners);
    for (Partition partition : other.partitions) {
      int[] ends = partition.sortInto(points);
      partition.release();
      for (int member = 0, i = 0; member < ends.length; member++) {
        for (; i < ends[member]; i++) {
          long origin = points.origins[i] + (recordsBefore << PointArrays.FLAG_BITS);
          dealer.keep(
              numbers[partition.groupOf(member)],
              points.xs[i],
              points.ys[i],
              origin,
              points.recordAt(i));
        }
      }
    }
    dealer.close();
    return numbers;
  }
}
