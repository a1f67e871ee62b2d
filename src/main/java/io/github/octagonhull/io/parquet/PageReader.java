package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

import io.github.octagonhull.layer.DataException;
import java.util.zip.CRC32;

/** Steps through the pages of a column's chunk, and holds one of them at a time. */
final class PageReader {
  private static final int USUAL_HEADER_BYTES = 256;

  /** A header may quote its least and greatest value. */
  private static final int MOST_HEADER_BYTES = 16 << 20;

  /** Beyond any codec, except Brotli on a page of nothing but repeats. */
  private static final int MOST_EXPANSION = 1 << 15;

  private static final int SPARE_EXPANSION = 4 << 20;

  private final ParquetFile file;
  private Codec codec = Codec.NONE;
  private byte[] stored = {};
  private byte[] expanded = {};
  private long bodyStart;
  private long next;

  PageReader(ParquetFile file) {
    this.file = file;
  }

  /** Moves to the start of a chunk, and returns the number of its values and nulls. */
  long start(ThriftStruct chunk) {
    if (!chunk.text(1).isEmpty() || chunk.has(8)) {
      throw ParquetFaults.unsupported("has a column that is encrypted or in another file");
    }
    ThriftStruct about = chunk.struct(3);
    codec = Codec.of(about.count(4));
    long data = about.number(9);
    long dictionary = about.has(11) ? about.number(11) : 0;
    next = dictionary > 0 && dictionary < data ? dictionary : data;
    return file.plausible(about.number(5));
  }

  /** The next page's header. Nothing tells its length but reading it. */
  ThriftStruct nextHeader() {
    for (int guess = USUAL_HEADER_BYTES; ; guess *= 16) {
      require(next >= 0 && next < file.size());
      ByteCursor in = file.read(next, (int) Math.min(guess, file.size() - next), new byte[0]);
      try {
        ThriftStruct header = new ThriftStruct(in);
        bodyStart = next + in.position();
        next = bodyStart + header.count(3);
        return header;
      } catch (DataException e) {
        if (guess >= MOST_HEADER_BYTES) {
          throw e;
        }
      }
    }
  }

  /** The body of the last header's page, as it is stored. */
  ByteCursor body(ThriftStruct header) {
    ByteCursor body = file.read(bodyStart, header.count(3), stored);
    stored = body.bytes;
    if (header.has(4)) {
      CRC32 checksum = new CRC32();
      checksum.update(stored, 0, body.remaining());
      require((int) checksum.getValue() == (int) header.number(4));
    }
    return body;
  }

  /** The rest of a body, without its compression. */
  ByteCursor expand(ByteCursor body, ThriftStruct header) {
    int length = header.count(2) - body.position();
    if (codec == Codec.NONE || (length == 0 && body.remaining() == 0)) {
      return body;
    }
    int held = ParquetFaults.held(length);
    require(held <= SPARE_EXPANSION + (long) MOST_EXPANSION * body.remaining());
    expanded = ByteCursor.room(expanded, held);
    codec.expand(body, expanded, length);
    return new ByteCursor(expanded, 0, length);
  }
}
