package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.io.output.TemporaryFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Holds the body of a file until its header is known: in memory while it is small, then in a
 * scratch file.
 */
final class SpillBuffer extends OutputStream {
  /** Some thousands of hulls. */
  private static final int MEMORY_BYTES = 1 << 20;

  private final ByteBuffer buffer = ByteBuffer.allocate(MEMORY_BYTES);
  private @Nullable FileChannel overflow;
  private long spilled;
  private long reread;

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    for (int at = from; at < from + count; ) {
      if (!buffer.hasRemaining()) {
        spill();
      }
      int part = Math.min(buffer.remaining(), from + count - at);
      buffer.put(bytes, at, part);
      at += part;
    }
  }

  /** Goes back to the start for reading, after which nothing more may be put. */
  void rewind() {
    if (overflow != null) {
      spill();
    }
    buffer.flip();
  }

  /** A buffer with at least so many of the next bytes, or with all that are left. */
  ByteBuffer next(int bytes) throws IOException {
    if (buffer.remaining() < bytes && overflow != null && reread < spilled) {
      buffer.compact();
      for (int read = 0; read >= 0 && buffer.hasRemaining(); reread += Math.max(read, 0)) {
        read = overflow.read(buffer, reread);
      }
      buffer.flip();
    }
    return buffer;
  }

  /** Rewinds, and reads everything. */
  void copyTo(OutputStream out) throws IOException {
    rewind();
    while (next(1).hasRemaining()) {
      out.write(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.limit());
    }
  }

  private void spill() {
    try {
      if (overflow == null) {
        overflow = TemporaryFolder.openFile();
      }
      buffer.flip();
      while (buffer.hasRemaining()) {
        spilled += overflow.write(buffer);
      }
      buffer.clear();
    } catch (IOException e) {
      throw TemporaryFolder.fault(e);
    }
  }

  @Override
  public void close() throws IOException {
    if (overflow != null) {
      overflow.close();
    }
  }
}
