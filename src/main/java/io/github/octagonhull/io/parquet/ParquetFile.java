package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;

/** A file's footer, and the way to its other bytes. */
final class ParquetFile {
  static final String MAGIC = "PAR1";

  private static final String ENCRYPTED = "PARE";
  private static final int TAIL_BYTES = 8;

  /** A channel copies through a buffer of its own, which at this size stays in the cache. */
  private static final int BYTES_PER_READ = 1 << 18;

  /** A few bytes can stand for billions of equal values. Real files are far below this. */
  private static final long VALUES_PER_BYTE = 1000;

  private static final long SPARE_VALUES = 50_000_000;

  private final FileChannel channel;
  private final long size;
  private final ThriftStruct footer;
  private final List<LeafColumn> columns;
  private final List<ThriftStruct> rowGroups;
  private final long[] rowsBefore;

  ParquetFile(FileChannel channel) throws IOException {
    this.channel = channel;
    this.size = channel.size();
    String magic = size < MAGIC.length() ? "" : magicAt(0);
    if (magic.equals(ENCRYPTED)) {
      throw ParquetFaults.unsupported("is encrypted");
    }
    if (!magic.equals(MAGIC)) {
      throw new DataException("is not a Parquet file; check its format and its extension");
    }
    require(size > TAIL_BYTES && magicAt(size - MAGIC.length()).equals(MAGIC));
    int length = read(size - TAIL_BYTES, Integer.BYTES, new byte[0]).nextInt();
    footer = new ThriftStruct(read(size - TAIL_BYTES - length, length, new byte[0]));
    columns = LeafColumn.allOf(footer.structs(2));
    rowGroups = footer.structs(4);
    rowsBefore = new long[rowGroups.size() + 1];
    for (int group = 0; group < rowGroups.size(); group++) {
      long rows = plausible(rowGroups.get(group).number(3));
      rowsBefore[group + 1] = plausible(rowsBefore[group] + rows);
    }
    // Some old writers leave the total at zero.
    require(footer.number(3) == rows() || footer.number(3) == 0);
  }

  private String magicAt(long position) {
    return new String(read(position, MAGIC.length(), new byte[0]).bytes, 0, 4, US_ASCII);
  }

  /** A number of rows or values, unless the file is a bomb. */
  long plausible(long count) {
    require(count >= 0);
    if (count > SPARE_VALUES + VALUES_PER_BYTE * size) {
      throw new DataException(
          "claims more than 1,000 values for each of its bytes; write it again without repeats");
    }
    return count;
  }

  long size() {
    return size;
  }

  List<LeafColumn> columns() {
    return columns;
  }

  /** The columns that have one value in each row. */
  List<LeafColumn> flatColumns() {
    return columns.stream().filter(column -> column.repetition() == 0).toList();
  }

  int groups() {
    return rowGroups.size();
  }

  long rows() {
    return rowsBefore(groups());
  }

  long rowsBefore(int group) {
    return rowsBefore[group];
  }

  /** A row group's chunks, one for each column. */
  List<ThriftStruct> chunks(int group) {
    List<ThriftStruct> chunks = rowGroups.get(group).structs(1);
    require(chunks.size() == columns.size());
    return chunks;
  }

  /** An entry of the file's own metadata, or the empty string. */
  String property(String key) {
    for (ThriftStruct pair : footer.structs(5)) {
      if (pair.text(1).equals(key)) {
        return pair.text(2);
      }
    }
    return "";
  }

  /** Some bytes, in the spare array if they fit. */
  ByteCursor read(long position, int length, byte[] spare) {
    require(position >= 0 && length <= size - position);
    byte[] bytes = ByteCursor.room(spare, ParquetFaults.held(length));
    try {
      for (int done = 0; done < length; ) {
        int wanted = Math.min(length - done, BYTES_PER_READ);
        int count = channel.read(ByteBuffer.wrap(bytes, done, wanted), position + done);
        require(count > 0);
        done += count;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ByteCursor(bytes, 0, length);
  }
}
