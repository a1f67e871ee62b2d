package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

import io.github.octagonhull.io.PlainCells;
import io.github.octagonhull.io.parquet.ColumnType.Meaning;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.RawColumn;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Moves through one column of a row group, and decodes a batch at a time. An <i>entry</i> is a
 * value or a null; outside lists, it is a row. Pages that are stepped over are not read.
 */
final class ColumnCursor {
  private static final int DATA_PAGE = 0;
  private static final int DICTIONARY_PAGE = 2;
  private static final int DATA_PAGE_V2 = 3;

  private static final int BATCH = Batch.CAPACITY;

  /** The days, from 1970, of the years that are written with four digits. */
  private static final long FIRST_DAY = -354_285;

  private static final long LAST_DAY = 2_932_896;

  private final LeafColumn column;
  private final ColumnType type;
  private final PageReader pages;

  private ThriftStruct chunk = ThriftStruct.EMPTY;
  private long entries;
  private long @Nullable [] dictionary;
  private byte[] dictionaryBytes = {};

  private boolean isDictionaryUtf8;
  private long pageEnd;
  private @Nullable ThriftStruct unopenedPage;
  private @Nullable RunLengthDecoder repetitionRuns;
  private @Nullable RunLengthDecoder definitionRuns;
  private @Nullable RunLengthDecoder idRuns;
  private @Nullable ValueDecoder values;

  private final int[] repetitions = new int[BATCH];
  private final int[] definitions = new int[BATCH];
  private final int[] ids = new int[BATCH];
  private final long[] cells = new long[BATCH];
  private byte[] bytes = {};
  private boolean hasNulls;
  private long batchStart;
  private long batchEnd;

  ColumnCursor(ParquetFile file, LeafColumn column) {
    this.column = column;
    this.type = column.type();
    this.pages = new PageReader(file);
  }

  void start(ThriftStruct newChunk, long rows) {
    chunk = newChunk;
    rewind();
    require(column.repetition() == 0 ? entries == rows : entries >= rows);
  }

  private void rewind() {
    entries = pages.start(chunk);
    dictionary = null;
    pageEnd = 0;
    batchStart = 0;
    batchEnd = 0;
  }

  long entries() {
    return entries;
  }

  LeafColumn column() {
    return column;
  }

  /**
   * Moves to an entry, and returns the index by which the other methods know it. Going back is
   * slow, and only needed in the batch of rows in which a column is first asked for.
   */
  int seek(long entry) {
    if (entry >= batchEnd || entry < batchStart) {
      advanceTo(entry);
    }
    return (int) (entry - batchStart);
  }

  boolean isNull(int index) {
    return hasNulls && definitions[index] != column.definition();
  }

  /** Which of the lists around it goes on with this entry; 0 if it starts a row. */
  int repetition(int index) {
    return repetitions[index];
  }

  long cell(int index) {
    return cells[index];
  }

  byte[] bytes() {
    return bytes;
  }

  @Nullable Object value(int index) {
    return isNull(index) ? null : type.value(cells[index], bytes);
  }

  double coordinate(int index) {
    return isNull(index) ? Double.NaN : type.coordinate(cells[index], bytes);
  }

  /** Copies the numbers of a batch of rows; NaN stands for null. */
  void coordinates(long row, int count, double[] into) {
    int first = seek(row);
    if (!hasNulls && type.meaning() == Meaning.DOUBLE) {
      for (int i = 0; i < count; i++) {
        into[i] = Double.longBitsToDouble(cells[first + i]);
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      into[i] = coordinate(first + i);
    }
  }

  /** As {@link Columns#raw}, from a row on. */
  boolean raw(long row, int count, RawColumn into) {
    if (!(type.isText() || type.isLong()) || row + count > endOfPageWith(row)) {
      return false;
    }
    int first = seek(row);
    into.isText = type.isText();
    into.bytes = bytes;
    into.dictionary = into.isText && idRuns != null && isDictionaryUtf8 ? dictionary : null;
    if (into.isText) {
      for (int i = 0; i < count; i++) {
        into.starts[i] = ValueDecoder.start(cells[first + i]);
        into.ends[i] = ValueDecoder.end(cells[first + i]);
      }
    } else {
      for (int i = 0; i < count; i++) {
        into.numbers[i] = type.integer(cells[first + i]);
      }
      Arrays.fill(into.starts, 0, count, 0);
    }
    markNulls(first, count, into);
    if (into.isText && (idRuns == null || !isDictionaryUtf8)) {
      PlainCells.asText(into, count);
    }
    return true;
  }

  /** As {@link Columns#days}, from a row on. */
  boolean days(long row, int count, RawColumn into) {
    if (row + count > endOfPageWith(row)) {
      return false;
    }
    int first = seek(row);
    System.arraycopy(cells, first, into.numbers, 0, count);
    if (!type.toDays(into.numbers, count)) {
      return false;
    }
    into.isText = false;
    for (int i = 0; i < count; i++) {
      long day = into.numbers[i];
      into.starts[i] = day >= FIRST_DAY && day <= LAST_DAY ? 0 : RawColumn.DECODE;
    }
    markNulls(first, count, into);
    return true;
  }

  private void markNulls(int first, int count, RawColumn into) {
    for (int i = 0; hasNulls && i < count; i++) {
      into.starts[i] = isNull(first + i) ? RawColumn.NULL : into.starts[i];
    }
  }

  /** The entry after the page that holds an entry. Only headers and the dictionary are read. */
  long endOfPageWith(long entry) {
    if (entry < batchStart) {
      rewind();
    }
    while (entry >= pageEnd) {
      nextPage();
    }
    return pageEnd;
  }

  private void advanceTo(long entry) {
    endOfPageWith(entry);
    ThriftStruct header = unopenedPage;
    if (header != null) {
      unopenedPage = null;
      boolean isV1 = header.count(1) == DATA_PAGE;
      ThriftStruct about = header.struct(isV1 ? 5 : 8);
      ByteCursor rest = isV1 ? openV1(header, about) : openV2(header, about);
      openValues(about.count(isV1 ? 2 : 4), rest, about.count(1));
    }
    while (entry >= batchEnd) {
      nextBatch();
    }
  }

  private void nextPage() {
    ThriftStruct header = pages.nextHeader();
    int kind = header.count(1);
    if (kind == DICTIONARY_PAGE) {
      readDictionary(header);
    } else if (kind == DATA_PAGE || kind == DATA_PAGE_V2) {
      unopenedPage = header;
      batchStart = pageEnd;
      batchEnd = pageEnd;
      pageEnd += header.struct(kind == DATA_PAGE ? 5 : 8).count(1);
      require(pageEnd <= entries);
    }
  }

  private void readDictionary(ThriftStruct header) {
    ByteCursor page = pages.expand(pages.body(header), header);
    int count = header.struct(7).count(1);
    require(dictionary == null && pageEnd == 0 && count <= 8L * page.remaining());
    dictionary = new long[ParquetFaults.held((long) Long.BYTES * count) / Long.BYTES];
    ValueDecoder.of(ValueDecoder.PLAIN, type, page, count).read(dictionary, count);
    if (type.physical().isBytes()) {
      dictionaryBytes = Arrays.copyOf(page.bytes, page.position());
    }
    isDictionaryUtf8 = type.isText();
    for (int i = 0; i < count && isDictionaryUtf8; i++) {
      long cell = dictionary[i];
      isDictionaryUtf8 =
          PlainCells.isUtf8(dictionaryBytes, ValueDecoder.start(cell), ValueDecoder.end(cell));
    }
  }

  private ByteCursor openV1(ThriftStruct header, ThriftStruct about) {
    ByteCursor page = pages.expand(pages.body(header), header);
    if ((column.repetition() > 0 && about.count(4) != ValueDecoder.RLE)
        || (column.definition() > 0 && about.count(3) != ValueDecoder.RLE)) {
      throw ParquetFaults.unsupported("has levels in an encoding from before 2014");
    }
    repetitionRuns =
        levels(page, column.repetition() > 0 ? page.nextInt() : 0, column.repetition());
    definitionRuns =
        levels(page, column.definition() > 0 ? page.nextInt() : 0, column.definition());
    return page;
  }

  private ByteCursor openV2(ThriftStruct header, ThriftStruct about) {
    ByteCursor page = pages.body(header);
    repetitionRuns = levels(page, about.count(6), column.repetition());
    definitionRuns = levels(page, about.count(5), column.definition());
    return about.flag(7, true) ? pages.expand(page, header) : page;
  }

  private static @Nullable RunLengthDecoder levels(ByteCursor page, int length, int greatest) {
    ByteCursor runs = page.slice(length);
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(greatest);
    return width == 0 ? null : new RunLengthDecoder(runs, width);
  }

  private void openValues(int encoding, ByteCursor page, int count) {
    idRuns = null;
    values = null;
    if (page.remaining() == 0) {
      // Nulls alone may come without the header of their encoding.
      values = ValueDecoder.of(ValueDecoder.PLAIN, type, page, count);
    } else if (encoding == ValueDecoder.RLE_DICTIONARY
        || encoding == ValueDecoder.PLAIN_DICTIONARY) {
      idRuns = new RunLengthDecoder(page, page.nextByte());
    } else {
      values = ValueDecoder.of(encoding, type, page, count);
    }
  }

  private void nextBatch() {
    // Every column's batches end at the same rows, unless a page ends first.
    int size = (int) Math.min(BATCH - batchEnd % BATCH, pageEnd - batchEnd);
    batchStart = batchEnd;
    batchEnd += size;
    if (repetitionRuns != null) {
      repetitionRuns.read(repetitions, size);
    }
    int present = size;
    if (definitionRuns != null && !definitionRuns.skip(column.definition(), size)) {
      definitionRuns.read(definitions, size);
      present = countPresent(size);
    }
    if (idRuns != null) {
      idRuns.read(ids, present);
      lookUp(present);
    } else if (values != null) {
      bytes = values.read(cells, present);
    }
    hasNulls = present < size;
    if (hasNulls) {
      spread(present, size);
    }
  }

  private int countPresent(int size) {
    int full = column.definition();
    int absent = 0;
    int excess = 0;
    for (int i = 0; i < size; i++) {
      absent += (definitions[i] - full) >>> 31;
      excess |= full - definitions[i];
    }
    require(excess >= 0);
    return size - absent;
  }

  private void lookUp(int present) {
    long[] known = dictionary == null ? new long[0] : dictionary;
    for (int i = 0; i < present; i++) {
      require(ids[i] >= 0 && ids[i] < known.length);
      cells[i] = known[ids[i]];
    }
    bytes = dictionaryBytes;
  }

  /** Moves the values apart, to their places among the nulls. */
  private void spread(int present, int size) {
    for (int i = size - 1, from = present; i >= 0; i--) {
      cells[i] = isNull(i) ? 0 : cells[--from];
    }
  }
}
