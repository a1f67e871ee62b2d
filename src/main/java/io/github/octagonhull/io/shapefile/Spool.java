package io.github.octagonhull.io.shapefile;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * Holds the body of a file until its header is known: in memory while it is small, then in a
 * scratch file.
 */
final class Spool implements Closeable {
  /** Some thousands of hulls. */
  private static final int MEMORY_BYTES = 1 << 20;

  private final ByteBuffer buffer =
      ByteBuffer.allocate(MEMORY_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private @Nullable FileChannel overflow;
  private long spilled;

  /** A little-endian buffer with room for a few more bytes. */
  ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      spill();
    }
    return buffer;
  }

  long size() {
    return spilled + buffer.position();
  }

  /** All that was put, after which nothing more may be. */
  InputStream replay() throws IOException {
    InputStream rest = new ByteArrayInputStream(buffer.array(), 0, buffer.position());
    return overflow == null
        ? rest
        : new SequenceInputStream(Channels.newInputStream(overflow.position(0)), rest);
  }

  private void spill() {
    try {
      if (overflow == null) {
        overflow = DataFile.scratch();
      }
      buffer.flip();
      while (buffer.hasRemaining()) {
        spilled += overflow.write(buffer);
      }
      buffer.clear();
    } catch (IOException e) {
      throw DataFile.scratchFault(e);
    }
  }

  @Override
  public void close() throws IOException {
    if (overflow != null) {
      overflow.close();
    }
  }
}
