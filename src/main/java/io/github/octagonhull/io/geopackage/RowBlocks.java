package io.github.octagonhull.io.geopackage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;
import org.sqlite.SQLiteErrorCode;

/**
 * The rows in a range of keys, for a table in UTF-8. A call into SQLite costs more than a row does,
 * so SQLite joins a block of rows into two values: their geometries, and their groups' spellings.
 */
final class RowBlocks implements AutoCloseable {
  private static final int BLOCK_BYTES = 1 << 17;

  /** Stands between pieces. No file can know it, and a chance match would spoil their count. */
  private final long separator = ThreadLocalRandom.current().nextLong();

  private final String separatorText =
      textOf(ByteBuffer.allocate(Long.BYTES).putLong(separator).array());

  private final String betweenFields = literal(ThreadLocalRandom.current().nextLong());
  private final String forNull = literal(ThreadLocalRandom.current().nextLong());

  private final PreparedStatement lastOfBlock;
  private final String blockQuery;
  private PreparedStatement block;
  private final long lastKey;
  private long nextKey;
  private boolean isDone;
  private int wantedRows = 64;

  private byte[] geometries = {};
  private String spellings = "";
  private int[] geometryEnds = {};
  private int[] spellingEnds = {};

  RowBlocks(Connection database, FeatureTable table, int[] columns, long firstKey, long lastKey)
      throws SQLException {
    this.nextKey = firstKey;
    this.lastKey = lastKey;
    StringJoiner spelling = new StringJoiner(" || " + betweenFields + " || ");
    for (int column : columns) {
      Field field = table.fields().get(column);
      String name = Sqlite.quoted(field.name());
      spelling.add(
          field.type() == FieldType.TEXT
              ? "ifnull(" + name + ", " + forNull + ")"
              : "quote(" + name + ")");
    }
    String key = Sqlite.quoted(Objects.requireNonNull(table.key()));
    lastOfBlock =
        database.prepareStatement(
            "SELECT " + key + table.rowsBetween("?", "?") + " LIMIT 1 OFFSET ?");
    blockQuery =
        ("SELECT count(*), " + joined("ifnull(" + Sqlite.quoted(table.geometry()) + ", '')"))
            + (", " + joined(spelling.setEmptyValue("''").toString()))
            + table.rowsBetween("?", "?");
    block = database.prepareStatement(blockQuery);
  }

  private String joined(String piece) {
    return "group_concat(" + piece + ", " + literal(separator) + ")";
  }

  private static String literal(long bytes) {
    return "x'" + HexFormat.of().toHexDigits(bytes) + "'";
  }

  /** Fetches the next block, and returns the number of its rows: 0 after the last. */
  int next() throws SQLException {
    while (!isDone) {
      long last;
      try (ResultSet found = query(lastOfBlock, nextKey, lastKey, wantedRows - 1)) {
        last = found.next() ? found.getLong(1) : lastKey;
      }
      try (ResultSet found = query(block, nextKey, last)) {
        int rows = found.getInt(1);
        if (last < nextKey || rows > wantedRows) {
          throw TableRows.outOfOrder();
        }
        geometries = Objects.requireNonNullElse(found.getBytes(2), new byte[0]);
        spellings = textOf(Objects.requireNonNullElse(found.getBytes(3), new byte[0]));
        geometryEnds = ends(textOf(geometries), rows);
        spellingEnds = ends(spellings, rows);
        isDone = last >= lastKey;
        nextKey = isDone ? nextKey : last + 1;
        long fitting = (long) rows * BLOCK_BYTES / (geometries.length + spellings.length() + 1);
        wantedRows = (int) Math.max(1, Math.min(2L * rows, fitting));
        return rows;
      } catch (SQLException e) {
        if (wantedRows == 1 || e.getErrorCode() != SQLiteErrorCode.SQLITE_TOOBIG.code) {
          throw e;
        }
        wantedRows = 1;
        // The driver discards a statement that has failed.
        block.close();
        block = lastOfBlock.getConnection().prepareStatement(blockQuery);
      }
    }
    return 0;
  }

  private static ResultSet query(PreparedStatement statement, long... arguments)
      throws SQLException {
    for (int i = 0; i < arguments.length; i++) {
      statement.setLong(i + 1, arguments[i]);
    }
    return statement.executeQuery();
  }

  /** A character for each byte, as a string's search uses vector instructions. */
  private static String textOf(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }

  private int[] ends(String joined, int pieces) throws SQLException {
    int[] ends = new int[Math.max(1, pieces)];
    int found = 0;
    for (int at = joined.indexOf(separatorText); at >= 0 && found < ends.length; ) {
      ends[found++] = at;
      at = joined.indexOf(separatorText, at + Long.BYTES);
    }
    if (found != ends.length - 1) {
      throw TableRows.outOfOrder();
    }
    ends[found] = joined.length();
    return ends;
  }

  /** The key at which the next block starts. */
  long nextKey() {
    return nextKey;
  }

  byte[] geometries() {
    return geometries;
  }

  int start(int row) {
    return row == 0 ? 0 : geometryEnds[row - 1] + Long.BYTES;
  }

  int end(int row) {
    return geometryEnds[row];
  }

  /** Equal only for rows with equal values. */
  String spelling(int row) {
    int start = row == 0 ? 0 : spellingEnds[row - 1] + Long.BYTES;
    return spellings.substring(start, spellingEnds[row]);
  }

  @Override
  public void close() throws SQLException {
    lastOfBlock.close();
    block.close();
  }
}
