package io.github.octagonhull.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Reads a stream on a thread of its own, so that inflating runs beside parsing. */
final class ReadAhead extends BlockStream {
  /** Large enough that the threads seldom meet, and small enough to stay in the cache. */
  private static final int BLOCK_BYTES = 1 << 18;

  private static final int BLOCKS = 16;

  private final BlockingQueue<ByteBuffer> filled = new LinkedBlockingQueue<>();
  private final BlockingQueue<ByteBuffer> spare = new LinkedBlockingQueue<>();
  private final Thread thread;
  private volatile @Nullable Throwable failure;
  private @Nullable ByteBuffer current;

  private ReadAhead(InputStream in) {
    thread = new Thread(() -> fill(in), "read-ahead");
    // It may be waiting for a pipe when the run ends.
    thread.setDaemon(true);
  }

  static InputStream of(InputStream in) {
    ReadAhead ahead = new ReadAhead(in);
    ahead.thread.start();
    return ahead;
  }

  private void fill(InputStream in) {
    ByteBuffer end = ByteBuffer.allocate(0);
    try (in) {
      int count = BLOCK_BYTES;
      for (long blocks = 0; count == BLOCK_BYTES; blocks++) {
        ByteBuffer block = blocks < BLOCKS ? ByteBuffer.allocate(BLOCK_BYTES) : spare.take();
        count = in.readNBytes(block.array(), 0, BLOCK_BYTES);
        filled.put(block.clear().limit(count));
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      failure = e;
    } finally {
      filled.add(end);
    }
  }

  @Override
  protected int readSome(byte[] into, int offset, int length) throws IOException {
    ByteBuffer block = current;
    while (block == null || !block.hasRemaining()) {
      if (block != null && block.capacity() == 0) {
        return end();
      }
      if (block != null) {
        spare.add(block);
      }
      try {
        block = filled.take();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the run was stopped");
      }
      current = block;
    }
    int count = Math.min(length, block.remaining());
    block.get(into, offset, count);
    return count;
  }

  private int end() throws IOException {
    Throwable cause = failure;
    if (cause instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause != null) {
      throw cause instanceof IOException io ? io : new IOException(cause);
    }
    return -1;
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
