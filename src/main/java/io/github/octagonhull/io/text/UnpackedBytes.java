package io.github.octagonhull.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.concurrent.atomic.AtomicLong;

/** One reading of a source, through gzip if its first bytes say so. */
final class UnpackedBytes extends BlockStream {
  private final ByteSource source;
  private final AtomicLong taken = new AtomicLong();
  private final boolean isGzip;
  private final InputStream in;
  private long given;

  UnpackedBytes(ByteSource source) throws IOException {
    this.source = source;
    PushbackInputStream raw = new PushbackInputStream(new Counted(source.opener().open()), 2);
    try {
      byte[] start = raw.readNBytes(2);
      raw.unread(start);
      isGzip = GzipMembers.isSignature(start);
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
    in = isGzip ? new GzipMembers(source.name(), raw) : raw;
  }

  boolean isGzip() {
    return isGzip;
  }

  /** The share of the source taken so far; 0 of a pipe. Any thread may ask. */
  double progress() {
    return source.size() < 0 ? 0 : Math.min(1, taken.get() / (double) Math.max(1, source.size()));
  }

  @Override
  protected int readSome(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    if (isGzip && count > 0) {
      given += count;
      // Gzip within a zip is packed twice.
      double packed = source.size() < 0 ? (double) taken.get() : progress() * source.storedSize();
      Expansion.check(source.name(), given, packed);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private final class Counted extends BlockStream {
    private final InputStream raw;

    Counted(InputStream raw) {
      this.raw = raw;
    }

    @Override
    protected int readSome(byte[] into, int offset, int length) throws IOException {
      int count = raw.read(into, offset, length);
      taken.addAndGet(Math.max(0, count));
      return count;
    }

    @Override
    public void close() throws IOException {
      raw.close();
    }
  }
}
