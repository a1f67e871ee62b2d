package io.github.octagonhull.io.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is read in blocks, of which a single byte is the smallest. */
public abstract class BlockStream extends InputStream {
  /** Reads at least one of the bytes wanted, which are at least one, or gives -1 at the end. */
  protected abstract int readSome(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    return length == 0 ? 0 : readSome(into, offset, length);
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readSome(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
