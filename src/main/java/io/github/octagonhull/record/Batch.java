package io.github.octagonhull.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Up to a thousand records as columns: their points, where each record's points end, their places
 * in the input, and their attributes. One thread's reader fills it again and again, and each time
 * calls {@link #handOn}, which takes the records through the engine and empties the batch.
 *
 * <p>A reader adds a record with {@link #addPoint}, {@link #addShape}, or {@link #begin}, {@link
 * #add} and {@link #end}. A record without a location has no point, or one that is NaN. The reader
 * must hand the batch on when it {@link #isFull}, before the {@link Columns} of its records become
 * unreadable, and after the last record.
 */
public final class Batch {
  /** Enough that the work for each batch vanishes, and few enough that all stays in the cache. */
  public static final int CAPACITY = 1024;

  /** A feature with more points than this is handed on in pieces, so that it costs no memory. */
  private static final int MOST_POINTS = 1 << 16;

  /** Shapefiles write "no location" as a magnitude from here on, and no map reaches it. */
  public static final double NO_DATA = 1e38;

  /** A piece of a feature that has more to come. */
  public static final int UNFINISHED = 1;

  /** A piece of a feature that has already given a usable point. */
  public static final int CONTINUED = 2;

  /** Where the records go. */
  public interface Taker {
    /** Works on the records from {@link #first} to {@link #size}. It may overwrite their points. */
    void take(Batch batch);

    /** Whether the user has chosen a record. Asked once for each, in order. */
    default boolean wants(Batch batch, int record) {
      return true;
    }

    /** Null unless features must arrive whole, with their rings and holes, as a mask's must. */
    default @Nullable Consumer<Geometry> shapes() {
      return null;
    }
  }

  /**
   * A doubt about one record.
   *
   * @param line its line in the part, from 1; or 0 if the format has no lines
   * @param example the cells at fault, as a message would quote them; or nothing
   */
  public record Mark(int record, RowDoubt doubt, long line, String example) {}

  private final Taker taker;
  private final @Nullable Consumer<Geometry> shapes;
  private Columns columns = (column, record) -> null;
  private double[] xs = new double[CAPACITY];
  private double[] ys = new double[CAPACITY];
  private final int[] ends = new int[CAPACITY];
  private final long[] indices = new long[CAPACITY];
  private final byte[] pieces = new byte[CAPACITY];
  private final boolean[] wanted = new boolean[CAPACITY];
  private final List<Mark> marks = new ArrayList<>();
  private int first;
  private int size;
  private int points;
  private int asked;
  private boolean hasOnlyPoints = true;

  public Batch(Taker taker) {
    this.taker = taker;
    shapes = taker.shapes();
  }

  /** Whether a point is a location, and not NaN, infinite or a magnitude that means "none". */
  public static boolean isUsable(double x, double y) {
    return Math.abs(x) < NO_DATA && Math.abs(y) < NO_DATA;
  }

  /** Names the attributes of the records, from now on. */
  public void setColumns(Columns attributes) {
    columns = attributes;
  }

  /**
   * Whether the reader must use {@link #addShape} for all but points. It need not be quick then.
   */
  public boolean wantsShapes() {
    return shapes != null;
  }

  public boolean isFull() {
    return size == CAPACITY;
  }

  /**
   * Adds a record that is one point.
   *
   * @param index how many records of this part came before, the deleted ones too
   */
  public void addPoint(long index, double x, double y) {
    indices[size] = index;
    add(x, y);
    ends[size++] = points;
  }

  /** Adds successive records of one point each, which are already next in its arrays. */
  public void addPoints(long firstIndex, int count) {
    for (int record = 0; record < count; record++) {
      indices[size + record] = firstIndex + record;
      ends[size + record] = points + record + 1;
    }
    size += count;
    points += count;
  }

  /** Adds a record with its geometry, which may be null or empty. */
  public void addShape(long index, @Nullable Geometry geometry) {
    begin(index);
    if (geometry != null) {
      GeometryPoints.send(geometry, this::add);
      if (shapes != null) {
        shapes.accept(geometry);
      }
    }
    end();
  }

  /** Starts a record of any number of points. */
  public void begin(long index) {
    indices[size] = index;
  }

  /** Adds a point to the record that was begun. */
  public void add(double x, double y) {
    if (points == xs.length) {
      makeRoom();
    }
    xs[points] = x;
    ys[points++] = y;
  }

  /** Ends the record that was begun. */
  public void end() {
    hasOnlyPoints &= points == size + 1;
    ends[size++] = points;
  }

  /**
   * Ends a record that is only a piece of a feature: {@link #UNFINISHED}, {@link #CONTINUED} or
   * both.
   */
  public void endPiece(int piece) {
    pieces[size] |= (byte) piece;
    hasOnlyPoints = false;
    end();
  }

  /** Doubts the latest record. It counts as skipped if it has no usable point. */
  public void doubt(RowDoubt doubt, long line, String example) {
    marks.add(new Mark(size - 1, doubt, line, example));
  }

  /**
   * Whether the user has chosen a record: one that was added, or the one that is begun. A reader
   * need ask only where an unchosen record must not count, as before it refuses a damaged geometry.
   */
  public boolean isWanted(int record) {
    for (; asked <= record; asked++) {
      wanted[asked] = taker.wants(this, asked);
    }
    return wanted[record];
  }

  /** Takes the records through the engine, and empties the batch. */
  public void handOn() {
    try {
      if (size > 0) {
        taker.take(this);
      }
    } finally {
      // A Java caller may go on after a point was refused.
      clear();
    }
  }

  private void clear() {
    if (!hasOnlyPoints) {
      Arrays.fill(pieces, 0, size, (byte) 0);
    }
    marks.clear();
    first = 0;
    size = 0;
    points = 0;
    asked = 0;
    hasOnlyPoints = true;
  }

  private void makeRoom() {
    if (points < MOST_POINTS) {
      xs = Arrays.copyOf(xs, 2 * points);
      ys = Arrays.copyOf(ys, 2 * points);
      return;
    }
    // The open record keeps its position, by which the reader knows its attributes.
    int open = size;
    boolean hasPoint = (pieces[open] & CONTINUED) != 0;
    for (int i = start(open); i < points && !hasPoint; i++) {
      hasPoint = isUsable(xs[i], ys[i]);
    }
    boolean isEmpty = start(open) == points;
    endPiece(UNFINISHED);
    size = isEmpty ? open : size;
    taker.take(this);
    marks.clear();
    pieces[open] = (byte) (hasPoint ? CONTINUED : 0);
    first = open;
    size = open;
    points = 0;
  }

  /** The first record that is yet to be taken: 0, unless the points have run over. */
  public int first() {
    return first;
  }

  public int size() {
    return size;
  }

  /** Whether every record is one whole point, so that a record's position is its point's too. */
  public boolean hasOnlyPoints() {
    return hasOnlyPoints;
  }

  public Columns columns() {
    return columns;
  }

  /** The points' x, in an array of at least {@link #CAPACITY}. */
  public double[] xs() {
    return xs;
  }

  public double[] ys() {
    return ys;
  }

  /** Where a record's points start. */
  public int start(int record) {
    return record == first ? 0 : ends[record - 1];
  }

  /** Where a record's points end. */
  public int endOf(int record) {
    return ends[record];
  }

  /** How many records of its part came before a record. */
  public long index(int record) {
    return indices[record];
  }

  /** 0 for a whole feature; otherwise {@link #UNFINISHED}, {@link #CONTINUED} or both. */
  public int piece(int record) {
    return pieces[record];
  }

  /** The doubts, in the order of their records. */
  public List<Mark> marks() {
    return marks;
  }
}
