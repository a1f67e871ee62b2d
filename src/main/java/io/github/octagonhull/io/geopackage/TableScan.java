package io.github.octagonhull.io.geopackage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.octagonhull.io.Sinks;
import io.github.octagonhull.io.wkb.FeatureSender;
import io.github.octagonhull.io.wkb.MalformedWkb;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.PointSink;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/**
 * One thread's pass over a range of a layer's keys.
 *
 * <p>A call into SQLite costs more than a row does. So where it can, SQLite joins a block of rows
 * into two values: their geometries, and a list of each one's length and its group's values as SQL
 * spells them. That spelling only serves to find a sink again.
 */
final class TableScan {
  private static final int BLOCK_BYTES = 1 << 17;
  private static final int FIRST_BLOCK_ROWS = 64;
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

  /** For a table in UTF-8 that has a key. Rows with equal values share a sink. */
  void readBlocks(Connection connection, long firstKey, long lastKey) throws SQLException {
    try (PreparedStatement query = connection.prepareStatement(blockQuery(lastKey))) {
      long size = FIRST_BLOCK_ROWS;
      for (long from = firstKey; ; ) {
        query.setLong(1, from);
        query.setLong(2, size);
        try (ResultSet block = query.executeQuery()) {
          byte[] list = block.getBytes(1);
          if (list == null) {
            return;
          }
          byte[] blobs = Objects.requireNonNullElse(block.getBytes(2), EMPTY);
          long last = block.getLong(3);
          sendBlock(list, blobs);
          layer.advance((double) last - (double) from + 1);
          if (last < from) {
            throw TableRows.outOfOrder();
          }
          if (last >= lastKey) {
            return;
          }
          from = last + 1;
          size = Math.max(1, Math.min(2 * size, size * BLOCK_BYTES / (list.length + blobs.length)));
        } catch (SQLException e) {
          if (size == 1 || e.getErrorCode() != SQLiteErrorCode.SQLITE_TOOBIG.code) {
            throw e;
          }
          size = 1;
        }
      }
    }
  }

  private String blockQuery(long lastKey) {
    String geometry = Sqlite.quoted(table.geometry());
    StringBuilder entry = new StringBuilder("concat(octet_length(" + geometry + "), ' '");
    for (int column : columns) {
      entry
          .append(", quote(")
          .append(Sqlite.quoted(table.fields().get(column).name()))
          .append("), ' '");
    }
    String key = Sqlite.quoted(Objects.requireNonNull(table.key()));
    return "SELECT group_concat(entry, x'00'), group_concat(blob, ''), max(id) FROM"
        + (" (SELECT " + entry + ") AS entry, " + geometry + " AS blob, " + key + " AS id")
        + (table.rowsBetween("?", lastKey) + " LIMIT ?)");
  }

  private void sendBlock(byte[] list, byte[] blobs) throws SQLException {
    for (int at = 0, blob = 0; at < list.length; at++, rows.next()) {
      int length = 0;
      while (list[at] != ' ') {
        length = 10 * length + list[at++] - '0';
      }
      int key = at;
      while (at < list.length && list[at] != 0) {
        at++;
      }
      if (sinks.wantsRecord()) {
        send(sinkOf(new String(list, key, at - key, ISO_8859_1)), blobs, blob, blob + length);
      }
      blob += length;
    }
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
