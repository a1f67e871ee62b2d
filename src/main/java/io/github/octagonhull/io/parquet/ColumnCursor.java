package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Moves forwards through one column of a row group, and decodes a batch at a time. An <i>entry</i>
 * is a value or a null; outside lists, it is a row. Pages that are stepped over are not read.
 */
final class ColumnCursor {
  private static final int DATA_PAGE = 0;
  private static final int DICTIONARY_PAGE = 2;
  private static final int DATA_PAGE_V2 = 3;

  /** The batches of a few columns fit in the first cache together. */
  private static final int BATCH = 1024;

  private final LeafColumn column;
  private final ColumnType type;
  private final PageReader pages;

  private long entries;
  private long @Nullable [] dictionary;
  private byte[] dictionaryBytes = {};

  private long pageEnd;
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

  void start(ThriftStruct chunk, long rows) {
    entries = pages.start(chunk);
    require(column.repetition() == 0 ? entries == rows : entries >= rows);
    dictionary = null;
    pageEnd = 0;
    batchEnd = 0;
  }

  long entries() {
    return entries;
  }

  ColumnType type() {
    return type;
  }

  /** Moves to an entry, and returns the index by which the other methods know it. */
  int seek(long entry) {
    if (entry >= batchEnd) {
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

  /** Whether this page has ids. A writer gives up on a dictionary that grows too large. */
  boolean hasIds() {
    return idRuns != null;
  }

  /** The number of ids in this chunk, of which the last stands for null. */
  int idCount() {
    return dictionary == null ? 1 : dictionary.length + 1;
  }

  int id(int index) {
    return ids[index];
  }

  private void advanceTo(long entry) {
    while (entry >= pageEnd) {
      nextPage(entry);
    }
    while (entry >= batchEnd) {
      nextBatch();
    }
  }

  private void nextPage(long wanted) {
    ThriftStruct header = pages.nextHeader();
    int kind = header.count(1);
    if (kind == DICTIONARY_PAGE) {
      readDictionary(header);
    } else if (kind == DATA_PAGE || kind == DATA_PAGE_V2) {
      ThriftStruct about = header.struct(kind == DATA_PAGE ? 5 : 8);
      batchEnd = pageEnd;
      pageEnd += about.count(1);
      require(pageEnd <= entries);
      if (wanted < pageEnd) {
        ByteCursor rest = kind == DATA_PAGE ? openV1(header, about) : openV2(header, about);
        openValues(about.count(kind == DATA_PAGE ? 2 : 4), rest, about.count(1));
      }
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
    int size = (int) Math.min(BATCH, pageEnd - batchEnd);
    batchStart = batchEnd;
    batchEnd += size;
    if (repetitionRuns != null) {
      repetitionRuns.read(repetitions, size);
    }
    int present = size;
    if (definitionRuns != null) {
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
      if (isNull(i)) {
        ids[i] = idCount() - 1;
      } else {
        from--;
        cells[i] = cells[from];
        ids[i] = ids[from];
      }
    }
  }
}
