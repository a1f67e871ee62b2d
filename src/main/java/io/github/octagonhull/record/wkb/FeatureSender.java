package io.github.octagonhull.record.wkb;

import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.Sinks;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Passes one feature after another to its sink, as points or as the shape that is wanted. */
public final class FeatureSender {
  /** For a reader to say once, if {@link #metArcs}. */
  public static final String ARCS_NOTICE =
      "has arcs, which were followed in steps of one degree; a hull may fall short of an arc by"
          + " 0.004% of its radius";

  private final @Nullable ShapeCollector shapes;
  private final VertexVisitor visitor;
  private final WkbWalker walker;
  private @Nullable PointSink sink;

  /** A sender for one thread. */
  public FeatureSender(Sinks sinks) {
    shapes = sinks.wantsShapes() ? new ShapeCollector() : null;
    visitor = shapes != null ? shapes : (x, y) -> Objects.requireNonNull(sink).add(x, y);
    walker = new WkbWalker(visitor);
  }

  /** Sends a whole feature, or throws {@link MalformedWkb}. */
  public void send(PointSink target, byte[] wkb, int from, int to) {
    begin(target);
    walker.walk(wkb, from, to);
    end();
  }

  /** Sends a feature that is a point, or has no location if either number is NaN. */
  public void sendPoint(PointSink target, double x, double y) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      target.addFeature(null);
    } else if (shapes != null) {
      begin(target).vertex(x, y);
      shapes.endPoint();
      end();
    } else {
      target.add(x, y);
      target.endFeature();
    }
  }

  /** Starts a feature, whose vertices go to the visitor returned. */
  public VertexVisitor begin(PointSink target) {
    sink = target;
    return visitor;
  }

  /** Ends the feature that was begun. */
  public void end() {
    Objects.requireNonNull(sink).addFeature(shapes == null ? null : shapes.take());
  }

  /** The first two different SRIDs that the features' WKB has named. */
  public Set<Integer> srids() {
    return walker.srids();
  }

  /** Whether any feature so far had arcs. */
  public boolean metArcs() {
    return walker.metArcs();
  }
}
