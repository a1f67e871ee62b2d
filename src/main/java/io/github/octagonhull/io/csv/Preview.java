package io.github.octagonhull.io.csv;

import io.github.octagonhull.record.location.FirstRecords;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first rows below a header that are not blank. They are parsed as they are asked for. */
final class Preview implements Closeable {
  /** Well within what a pipe can replay. */
  private static final int MOST_BYTES = 1 << 21;

  private final LineBuffer lines;
  private final RowCursor cursor;
  private final List<Row> rows = new ArrayList<>();

  Preview(ByteText text, Header header) throws IOException {
    lines = new LineBuffer(text, 0);
    cursor = new RowCursor(text.file(), lines, header);
  }

  /** So many rows, or as many as the preview has. */
  List<Row> first(int count) {
    try {
      while (rows.size() < Math.min(count, FirstRecords.MOST)
          && lines.offset() < MOST_BYTES
          && lines.hasMore()) {
        Row row = cursor.next();
        if (row.filled() > 0) {
          rows.add(row.copy());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows.subList(0, Math.min(count, rows.size()));
  }

  List<Row> all() {
    return first(FirstRecords.MOST);
  }

  /** The rows as records, of which those that do not fit the header are empty. */
  FirstRecords asRecords(Header header) {
    return new FirstRecords(
        new FirstRecords.Source() {
          @Override
          public boolean has(int record) {
            return record < rows.size() || record < first(record + 1).size();
          }

          @Override
          public boolean areAll() {
            return all().size() < FirstRecords.MOST && lines.offset() < MOST_BYTES;
          }

          @Override
          public @Nullable Object value(int cell, int record) {
            Row row = rows.get(record);
            return row.isEmpty(cell) || !header.isAligned(row) ? null : row.text(cell);
          }
        });
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
