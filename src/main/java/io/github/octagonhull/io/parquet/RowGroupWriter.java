package io.github.octagonhull.io.parquet;

import io.airlift.compress.snappy.SnappyCompressor;
import io.github.octagonhull.io.Bytes;
import io.github.octagonhull.record.FieldType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Lays out a Parquet file: row groups with one Snappy page for each column, and the footer. */
final class RowGroupWriter {
  /** Some 30,000 hulls. Our own reader takes a page of this size in a small heap. */
  private static final int GROUP_BYTES = 8 << 20;

  private static final String MAGIC = "PAR1";
  private static final int PLAIN = 0;
  private static final int RUN_LENGTH = 3;
  private static final int SNAPPY = 1;

  private final OutputStream out;
  private final SnappyCompressor snappy = new SnappyCompressor();
  private final List<ThriftWriter> groups = new ArrayList<>();
  private final Bytes page = new Bytes();
  private final Bytes packed = new Bytes();
  private List<WrittenColumn> columns = List.of();
  private Cells open = new Cells(0);
  private long position;
  private long rows;

  /** Some rows by column: a byte for each cell that is 0 for null, and the values of the others. */
  static final class Cells {
    final Bytes[] present;
    final Bytes[] values;

    Cells(int columns) {
      present = new Bytes[columns];
      values = new Bytes[columns];
      for (int i = 0; i < columns; i++) {
        present[i] = new Bytes();
        values[i] = new Bytes();
      }
    }
  }

  RowGroupWriter(OutputStream out) throws IOException {
    this.out = out;
    send(new Bytes().put(MAGIC));
  }

  /** Starts the table. The footer will not mention row groups that were written before. */
  void start(List<WrittenColumn> schema) {
    columns = List.copyOf(schema);
    open = new Cells(schema.size());
    groups.clear();
    rows = 0;
  }

  /** Takes over some rows, and leaves them empty. */
  void append(Cells block) throws IOException {
    long size = 0;
    for (int i = 0; i < columns.size(); i++) {
      size += move(block.present[i], open.present[i]) + move(block.values[i], open.values[i]);
    }
    if (size >= GROUP_BYTES) {
      endGroup();
    }
  }

  private static int move(Bytes from, Bytes to) {
    to.put(from.array(), 0, from.size());
    from.cut(0);
    return to.size();
  }

  private void endGroup() throws IOException {
    int count = open.present[0].size();
    List<ThriftWriter> chunks = new ArrayList<>();
    long expanded = 0;
    for (int i = 0; i < columns.size(); i++) {
      long start = position;
      int size = writePage(i, count);
      ThriftWriter about = new ThriftWriter().int32(1, columns.get(i).physicalType());
      about.int32s(2, PLAIN, RUN_LENGTH).listOfOneText(3, columns.get(i).name());
      about.int32(4, SNAPPY).int64(5, count).int64(6, size);
      about.int64(7, position - start).int64(9, start);
      chunks.add(new ThriftWriter().int64(2, 0).struct(3, about));
      expanded += size;
    }
    groups.add(new ThriftWriter().structs(1, chunks).int64(2, expanded).int64(3, count));
    rows += count;
  }

  /** Tells the size of the page, with its header, before compression. */
  private int writePage(int column, int count) throws IOException {
    // The nulls are one bit-packed run, behind its length.
    page.cut(0);
    ThriftWriter.putVarint(page.putInt(0), (count + 7L) / 8 * 2 + 1);
    moveAsBits(open.present[column]);
    page.setInt(0, page.size() - Integer.BYTES);
    if (columns.get(column).type() == FieldType.BOOLEAN) {
      moveAsBits(open.values[column]);
    } else {
      move(open.values[column], page);
    }
    int room = snappy.maxCompressedLength(page.size());
    packed.skip(room);
    packed.cut(snappy.compress(page.array(), 0, page.size(), packed.array(), 0, room));
    ThriftWriter data = new ThriftWriter().int32(1, count).int32(2, PLAIN);
    data.int32(3, RUN_LENGTH).int32(4, RUN_LENGTH);
    ThriftWriter header = new ThriftWriter().int32(1, 0).int32(2, page.size());
    int headerBytes = send(header.int32(3, packed.size()).struct(5, data).putTo(new Bytes()));
    send(packed);
    return headerBytes + page.size();
  }

  private void moveAsBits(Bytes flags) {
    for (int at = 0; at < flags.size(); at += 8) {
      int bits = 0;
      for (int bit = 0; bit < Math.min(8, flags.size() - at); bit++) {
        bits |= flags.array()[at + bit] << bit;
      }
      page.put(bits);
    }
    flags.cut(0);
  }

  /** Writes the last rows, and the footer with GeoParquet's metadata. */
  void finish(String geo) throws IOException {
    if (open.present[0].size() > 0) {
      endGroup();
    }
    List<ThriftWriter> schema = new ArrayList<>();
    schema.add(new ThriftWriter().text(4, "schema").int32(5, columns.size()));
    for (WrittenColumn column : columns) {
      schema.add(column.schemaElement());
    }
    ThriftWriter file = new ThriftWriter().int32(1, 1).structs(2, schema).int64(3, rows);
    file.structs(4, groups).structs(5, List.of(new ThriftWriter().text(1, "geo").text(2, geo)));
    Bytes footer = file.text(6, "octagon-hull").putTo(new Bytes());
    send(footer.putInt(footer.size()).put(MAGIC));
  }

  private int send(Bytes bytes) throws IOException {
    int size = bytes.size();
    position += size;
    bytes.moveTo(out);
    return size;
  }
}
