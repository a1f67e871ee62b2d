package io.github.octagonhull.io.geopackage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.RawColumn;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * One column of a block of rows. A call into SQLite costs more than a row does, so SQLite joins the
 * cells into one value, which is taken apart here.
 */
final class JoinedCells {
  /** No file can know these marks, and a chance match would spoil the count of the cells. */
  private final long separator = ThreadLocalRandom.current().nextLong();

  private final long forNull = ThreadLocalRandom.current().nextLong();
  private final String separatorText =
      new String(ByteBuffer.allocate(Long.BYTES).putLong(separator).array(), ISO_8859_1);

  /** For each row, where its cell starts, or {@link RawColumn#NULL}. */
  final int[] starts = new int[Batch.CAPACITY];

  final int[] ends = new int[Batch.CAPACITY];
  byte[] bytes = {};

  /** The SQL that joins a column. */
  String expression(String column) {
    return "group_concat(ifnull(%s, x'%s'), x'%s')"
        .formatted(
            Sqlite.quoted(column),
            HexFormat.of().toHexDigits(forNull),
            HexFormat.of().toHexDigits(separator));
  }

  /** Takes what that SQL gave for so many rows. */
  void split(byte @Nullable [] joined, int rows) throws SQLException {
    bytes = joined == null ? new byte[0] : joined;
    ByteBuffer words = ByteBuffer.wrap(bytes);
    // A character for each byte, as a string's search uses vector instructions.
    String text = new String(bytes, ISO_8859_1);
    for (int row = 0, start = 0; row < rows; start = ends[row++] + Long.BYTES) {
      int end = text.indexOf(separatorText, start);
      if ((end < 0) != (row == rows - 1)) {
        throw TableRows.outOfOrder();
      }
      ends[row] = end < 0 ? bytes.length : end;
      boolean isNull = ends[row] - start == Long.BYTES && words.getLong(start) == forNull;
      starts[row] = isNull ? RawColumn.NULL : start;
    }
  }

  void copyTo(RawColumn into, int rows) {
    into.bytes = bytes;
    System.arraycopy(starts, 0, into.starts, 0, rows);
    System.arraycopy(ends, 0, into.ends, 0, rows);
  }
}
