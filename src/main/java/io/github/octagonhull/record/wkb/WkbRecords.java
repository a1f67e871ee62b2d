package io.github.octagonhull.record.wkb;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.record.Batch;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Adds geometries to one thread's batch, as points or as the shapes that it wants. */
public final class WkbRecords {
  /** For a reader to report once, if {@link #metArcs}. */
  public static final Diagnostic ARCS =
      Diagnostic.notice(
          Diagnostic.Kind.ADVICE,
          "has arcs, which were followed in steps of one degree; a hull may fall short of an arc by"
              + " 0.004% of its radius");

  private final Batch batch;
  private final @Nullable ShapeCollector shapes;
  private final VertexVisitor visitor;
  private final WkbWalker walker;
  private final NavigableSet<Integer> srids = new TreeSet<>();
  private long index;
  private int latestSrid;
  private boolean metArcs;

  public WkbRecords(Batch batch) {
    this.batch = batch;
    shapes = batch.wantsShapes() ? new ShapeCollector() : null;
    visitor = shapes != null ? shapes : batch::add;
    walker = new WkbWalker(visitor);
  }

  /**
   * Adds a record. One without bytes has no location.
   *
   * @throws MalformedWkb if the bytes are not one geometry, and the user has chosen the record
   */
  public void add(long recordIndex, byte[] wkb, int from, int to) {
    if (WkbWalker.isPlainPoint(wkb, from, to)) {
      batch.addPoint(recordIndex, WkbWalker.plainX(wkb, from), WkbWalker.plainY(wkb, from));
      return;
    }
    begin(recordIndex);
    try {
      if (from != to) {
        walker.walk(wkb, from, to);
        takeNotes();
      }
    } catch (MalformedWkb e) {
      if (batch.isWanted(batch.size())) {
        throw e;
      }
    }
    end();
  }

  /** The filter is only asked about a record that has news. */
  private void takeNotes() {
    boolean hasNewSrid = walker.srid() > 0 && walker.srid() != latestSrid && srids.size() < 2;
    if ((hasNewSrid || (walker.hasArcs() && !metArcs)) && batch.isWanted(batch.size())) {
      metArcs |= walker.hasArcs();
      if (hasNewSrid) {
        latestSrid = walker.srid();
        srids.add(latestSrid);
      }
    }
  }

  /** Starts a record that is not WKB. Its vertices go to the visitor, and then it is ended. */
  public VertexVisitor begin(long recordIndex) {
    index = recordIndex;
    batch.begin(index);
    return visitor;
  }

  /** Ends the record that was begun. */
  public void end() {
    if (shapes == null) {
      batch.end();
    } else {
      batch.addShape(index, shapes.take());
    }
  }

  /** The first two different SRIDs that the chosen records have named. */
  public NavigableSet<Integer> srids() {
    return srids;
  }

  /** Whether any chosen record had arcs. */
  public boolean metArcs() {
    return metArcs;
  }
}
