package io.github.octagonhull.io.parquet;

import static io.github.octagonhull.io.parquet.ParquetFaults.require;

import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.github.octagonhull.layer.DataException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.brotli.dec.BrotliInputStream;

/** The ways to compress a page, in the order of their codes. */
enum Codec {
  NONE,
  SNAPPY,
  GZIP,
  LZO,
  BROTLI,
  HADOOP_LZ4,
  ZSTD,
  LZ4;

  static Codec of(int code) {
    if (code >= values().length || values()[code] == LZO) {
      throw ParquetFaults.unsupported("is compressed with LZO or an unknown codec");
    }
    return values()[code];
  }

  /** Expands the rest of a page, which must come to exactly this length. */
  void expand(ByteCursor page, byte[] out, int length) {
    int expanded;
    try {
      expanded = expand(page.bytes, page.position(), page.remaining(), out, length);
    } catch (IOException | RuntimeException e) {
      throw ParquetFaults.damaged(e);
    } catch (LinkageError e) {
      throw new DataException(
          "its " + this + " compression cannot be undone on this Java; write it with gzip", e);
    }
    require(expanded == length);
  }

  private int expand(byte[] in, int from, int size, byte[] out, int length) throws IOException {
    return switch (this) {
      case SNAPPY -> new SnappyDecompressor().decompress(in, from, size, out, 0, length);
      case ZSTD -> {
        narrowWindow(in, from, size);
        yield new ZstdDecompressor().decompress(in, from, size, out, 0, length);
      }
      case LZ4 -> new Lz4Decompressor().decompress(in, from, size, out, 0, length);
      case HADOOP_LZ4 -> hadoopBlocks(in, from, size, out, length);
      case GZIP, BROTLI -> {
        InputStream packed = new ByteArrayInputStream(in, from, size);
        try (InputStream stream =
            this == GZIP ? new GZIPInputStream(packed, 1 << 16) : Brotli.of(packed)) {
          // Reading on to the end has the checksum compared.
          yield stream.readNBytes(out, 0, length) + stream.readNBytes(1).length;
        }
      }
      case NONE, LZO -> throw new IllegalStateException(name());
    };
  }

  /**
   * Zstandard's high levels ask for a window of over 8 MiB, which the library refuses. A page is
   * expanded whole, so the window does not matter, and its size in the frame's header is lowered.
   */
  private static void narrowWindow(byte[] frame, int from, int size) {
    int eightMebibytes = (23 - 10) << 3;
    boolean hasWindow = size > 5 && frame[from] == 0x28 && (frame[from + 4] & 0x20) == 0;
    if (hasWindow && (frame[from + 5] & 0xFF) > eightMebibytes) {
      frame[from + 5] = (byte) eightMebibytes;
    }
  }

  /** Each block has its two lengths in front, except from some writers that used this code. */
  private static int hadoopBlocks(byte[] in, int from, int size, byte[] out, int length)
      throws IOException {
    ByteBuffer blocks = ByteBuffer.wrap(in, from, size);
    if (size < 8 || Integer.toUnsignedLong(blocks.getInt(from)) > length) {
      return LZ4.expand(in, from, size, out, length);
    }
    int done = 0;
    while (blocks.hasRemaining()) {
      int end = done + blocks.getInt();
      do {
        int packed = blocks.getInt();
        int start = blocks.position();
        blocks.position(start + packed);
        done += new Lz4Decompressor().decompress(in, start, packed, out, done, length - done);
      } while (done < end);
    }
    return done;
  }

  /** Apart, so that verifying this enum does not load the library. */
  private static final class Brotli {
    static InputStream of(InputStream packed) throws IOException {
      return new BrotliInputStream(packed);
    }
  }
}
