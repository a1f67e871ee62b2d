package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ValueDecoder.end;
import static io.github.octagonhull.io.parquet.ValueDecoder.start;

import io.github.octagonhull.io.parquet.LocationColumns.Form;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.wkb.FeatureSender;
import io.github.octagonhull.record.wkb.VertexVisitor;

/** The locations of a row group, asked for in the order of their rows. */
@FunctionalInterface
interface RowLocations {
  /** Adds a row's points, if it has any, and ends the feature. */
  void send(long row, PointSink sink);

  /** For any form but text. */
  static RowLocations of(
      LocationColumns columns, ColumnCursor x, ColumnCursor y, FeatureSender sender) {
    return switch (columns.form()) {
      case NUMBERS, POINT ->
          (row, sink) ->
              sender.sendPoint(sink, x.coordinate(x.seek(row)), y.coordinate(y.seek(row)));
      case WKB ->
          (row, sink) -> {
            int index = x.seek(row);
            if (x.isNull(index) || start(x.cell(index)) == end(x.cell(index))) {
              sink.addFeature(null);
            } else {
              sender.send(sink, x.bytes(), start(x.cell(index)), end(x.cell(index)));
            }
          };
      default -> new Listed(columns.form(), x, y, sender);
    };
  }

  /** GeoArrow's lists of vertices. The repetition level of each tells what has ended before it. */
  final class Listed implements RowLocations {
    private final Form form;
    private final ColumnCursor xs;
    private final ColumnCursor ys;
    private final FeatureSender sender;
    private long entry;
    private long nextRow;

    private Listed(Form form, ColumnCursor xs, ColumnCursor ys, FeatureSender sender) {
      ParquetFaults.require(xs.entries() == ys.entries());
      this.form = form;
      this.xs = xs;
      this.ys = ys;
      this.sender = sender;
    }

    @Override
    public void send(long row, PointSink sink) {
      while (nextRow < row) {
        walkRow((x, y) -> {});
      }
      walkRow(sender.begin(sink));
      sender.end();
    }

    private void walkRow(VertexVisitor visitor) {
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
      nextRow++;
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
}
