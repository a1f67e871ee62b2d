package io.github.octagonhull.cli;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.OutputStream;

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
      if (String.valueOf(e.getMessage()).contains("pipe")) {
        throw new ReaderGone();
      }
      throw DataException.in("standard output", "cannot be written: " + e.getMessage(), e);
    }
  }

  /** The program at the other end of the pipe has read all it wants. */
  static final class ReaderGone extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }
}
