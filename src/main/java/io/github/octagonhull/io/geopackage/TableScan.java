package io.github.octagonhull.io.geopackage;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.Sinks;
import io.github.octagonhull.record.wkb.FeatureSender;
import io.github.octagonhull.record.wkb.MalformedWkb;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thread's pass over a range of a layer's keys. */
final class TableScan {
  private static final int MOST_CACHED_CHARS = 1 << 20;
  private static final byte[] EMPTY = {};

  private final GeoPackageReader layer;
  private final FeatureTable table;
  private final TableRows rows;
  private final int[] columns;
  private final Sinks sinks;
  private final FeatureSender sender;
  private final Map<String, PointSink> cache = new HashMap<>();
  private long cachedChars;

  TableScan(GeoPackageReader layer, TableRows rows, int[] columns, Sinks sinks) {
    this.layer = layer;
    this.table = layer.table();
    this.rows = rows;
    this.columns = columns;
    this.sinks = sinks;
    this.sender = new FeatureSender(sinks);
    sinks.begin(rows);
  }

  boolean metArcs() {
    return sender.metArcs();
  }

  /** Asks for each row's sink. */
  void readRows(long firstKey) throws SQLException {
    for (long reported = firstKey; rows.exists(); rows.next()) {
      if (sinks.wantsRecord()) {
        PointSink sink = sinks.sinkFor(rows.values(columns));
        byte[] blob = Objects.requireNonNullElse(rows.geometry(), EMPTY);
        send(sink, blob, 0, blob.length);
      }
      if (rows.index() % 4096 == 0 && table.key() != null) {
        layer.advance((double) rows.key() - (double) reported);
        reported = rows.key();
      }
    }
  }

  /** The same, for blocks that hold these rows. Rows with equal values share a sink. */
  void readBlocks(RowBlocks blocks) throws SQLException {
    long reported = blocks.nextKey();
    for (int count = blocks.next(); count > 0; count = blocks.next()) {
      for (int row = 0; row < count; row++) {
        sendRow(blocks, row);
      }
      layer.advance((double) blocks.nextKey() - (double) reported);
      reported = blocks.nextKey();
    }
  }

  private void sendRow(RowBlocks blocks, int row) throws SQLException {
    if (sinks.wantsRecord()) {
      send(sinkOf(blocks.spelling(row)), blocks.geometries(), blocks.start(row), blocks.end(row));
    }
    rows.next();
  }

  private PointSink sinkOf(String spelling) throws SQLException {
    PointSink sink = cache.get(spelling);
    if (sink == null) {
      sink = sinks.sinkFor(rows.values(columns));
      cachedChars += spelling.length();
      if (cachedChars < MOST_CACHED_CHARS) {
        cache.put(spelling, sink);
      }
    }
    return sink;
  }

  private void send(PointSink sink, byte[] blobs, int from, int to) throws SQLException {
    if (from == to) {
      sink.addFeature(null);
      return;
    }
    int start = GeometryBlobs.wkbStart(blobs, from, to);
    if (start < 0) {
      throw badGeometry("it is not in a GeoPackage's standard form");
    }
    try {
      sender.send(sink, blobs, start, to);
    } catch (MalformedWkb e) {
      throw badGeometry(e.getMessage());
    }
  }

  private DataException badGeometry(@Nullable String cause) throws SQLException {
    return layer.fault(
        ("the geometry of feature " + rows.key() + " is unreadable, as " + cause)
            + "; export the layer again");
  }
}
