package io.github.octagonhull.io.parquet;

import io.github.octagonhull.io.parquet.LocationColumns.Form;
import io.github.octagonhull.record.wkb.VertexVisitor;

/** GeoArrow's lists of vertices. The repetition level of each tells what has ended before it. */
final class ListedVertices {
  private final Form form;
  private final ColumnCursor xs;
  private final ColumnCursor ys;
  private long entry;

  ListedVertices(Form form, ColumnCursor xs, ColumnCursor ys) {
    ParquetFaults.require(xs.entries() == ys.entries());
    this.form = form;
    this.xs = xs;
    this.ys = ys;
  }

  void walkNextRow(VertexVisitor visitor) {
    ParquetFaults.require(entry < xs.entries());
    int level;
    do {
      double x = xs.coordinate(xs.seek(entry));
      double y = ys.coordinate(ys.seek(entry));
      if (!Double.isNaN(x) || !Double.isNaN(y)) {
        visitor.vertex(x, y);
      }
      level = ++entry < xs.entries() ? xs.repetition(xs.seek(entry)) : 0;
      endParts(form.lists - level, visitor);
    } while (level > 0);
  }

  private void endParts(int endedLists, VertexVisitor visitor) {
    if (form == Form.MULTIPOINT) {
      visitor.endPoint();
    } else if (endedLists > 0 && (form == Form.LINESTRING || form == Form.MULTILINESTRING)) {
      visitor.endLine();
    } else if (endedLists > 0) {
      visitor.endRing();
      if (endedLists > 1) {
        visitor.endPolygon();
      }
    }
  }
}
