package io.github.octagonhull.cli;

import io.github.octagonhull.layer.DataException;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Standard output, whose failures are not to be taken for the input's. It stays open. */
final class StandardOutput extends OutputStream {
  private final OutputStream out;

  StandardOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
      out.flush();
    } catch (IOException e) {
      if (isBrokenPipe(e)) {
        throw new ReaderGone();
      }
      throw DataException.in("standard output", "cannot be written: " + e.getMessage(), e);
    }
  }

  /** Java gives the cause only as words, in the language of the system. */
  private static boolean isBrokenPipe(IOException failure) {
    if (File.separatorChar == '\\') {
      return !takesLock();
    }
    // So we break a pipe of our own, and compare.
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException known) {
      return Objects.equals(known.getMessage(), failure.getMessage());
    }
  }

  /** On Windows a file can be locked, even on a full disk, and a pipe cannot. */
  private static boolean takesLock() {
    try (FileOutputStream out = new FileOutputStream(FileDescriptor.out)) {
      out.getChannel().tryLock();
      return true;
    } catch (IOException notAFile) {
      return false;
    }
  }

  /** The program at the other end of the pipe has read all it wants. */
  static final class ReaderGone extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
