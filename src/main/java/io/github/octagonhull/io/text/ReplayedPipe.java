package io.github.octagonhull.io.text;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Keeps the head of a pipe, so that reading can start again until it has gone past that. */
final class ReplayedPipe {
  private final String name;
  private final InputStream pipe;
  private byte[] head = new byte[1 << 16];
  private int kept;
  private boolean isPastHead;

  ReplayedPipe(String name, InputStream pipe) {
    this.name = name;
    this.pipe = pipe;
  }

  InputStream open() {
    if (isPastHead) {
      throw DataException.in(
          name, "must be read twice, which a pipe cannot be; save it as a file and name that");
    }
    return new Replay();
  }

  private final class Replay extends BlockStream {
    private int position;

    @Override
    protected int readSome(byte[] into, int offset, int length) throws IOException {
      if (position == TextFile.REPLAYED_BYTES) {
        int count = pipe.read(into, offset, length);
        if (count > 0 && !isPastHead) {
          isPastHead = true;
          head = new byte[0];
        }
        return count;
      }
      if (position == kept && !keepMore()) {
        return -1;
      }
      int count = Math.min(length, kept - position);
      System.arraycopy(head, position, into, offset, count);
      position += count;
      return count;
    }

    private boolean keepMore() throws IOException {
      if (kept == head.length) {
        head = Arrays.copyOf(head, Math.min(4 * kept, TextFile.REPLAYED_BYTES));
      }
      int count = pipe.read(head, kept, head.length - kept);
      kept += Math.max(0, count);
      return count > 0;
    }

    @Override
    public void close() throws IOException {
      if (isPastHead) {
        pipe.close();
      }
    }
  }
}
