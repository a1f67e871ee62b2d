package io.github.octagonhull.io.output;

import io.github.octagonhull.io.HeadedStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A buffered stream to a file that is not yet in its place. It remembers a failed write, so that a
 * writer which swallows the error still cannot have the file committed.
 */
final class DraftStream extends OutputStream implements HeadedStream {
  private final DiskOperations disk;
  private final Path output;
  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private @Nullable IOException failure;

  DraftStream(DiskOperations disk, Path output, FileChannel channel) {
    this.disk = disk;
    this.output = output;
    this.channel = channel;
  }

  @Override
  public void write(int b) {
    if (!buffer.hasRemaining()) {
      flush();
    }
    buffer.put((byte) b);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (length > buffer.remaining()) {
      flush();
    }
    if (length > buffer.remaining()) {
      send(ByteBuffer.wrap(bytes, offset, length));
    } else {
      buffer.put(bytes, offset, length);
    }
  }

  @Override
  public void flush() {
    send(buffer.flip());
    buffer.clear();
  }

  @Override
  public void rewriteHead(byte[] header) {
    flush();
    try {
      channel.position(0);
    } catch (IOException e) {
      failure = e;
    }
    send(ByteBuffer.wrap(header));
  }

  /** Only flushes: the file stays open until its set is committed or abandoned. */
  @Override
  public void close() {
    if (failure == null) {
      flush();
    }
  }

  private void send(ByteBuffer bytes) {
    try {
      if (failure == null && bytes.hasRemaining()) {
        disk.write(channel, bytes);
      }
    } catch (IOException e) {
      failure = e;
    }
    if (failure != null) {
      throw WriteErrors.of(output, failure);
    }
  }

  void finish() throws IOException {
    flush();
    if (channel.isOpen()) {
      disk.sync(channel);
      channel.close();
    }
  }

  void abandon() {
    try {
      channel.close();
    } catch (IOException ignored) {
      // The file is about to be deleted.
    }
  }
}
