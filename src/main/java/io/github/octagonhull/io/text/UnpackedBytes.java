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
  private boolean hasScouted;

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
      CompressionLimit.check(source.name(), given, packed());
      if (!hasScouted && source.size() >= 0 && CompressionLimit.isSuspect(given, packed())) {
        hasScouted = true;
        scout();
      }
    }
    return count;
  }

  /** Gzip within a zip is packed twice. */
  private double packed() {
    return source.size() < 0 ? (double) taken.get() : progress() * source.storedSize();
  }

  /** Inflating alone reaches a bomb's limit ten times sooner than parsing would. */
  private void scout() throws IOException {
    try (UnpackedBytes ahead = new UnpackedBytes(source)) {
      ahead.hasScouted = true;
      byte[] block = new byte[1 << 16];
      boolean goesOn = true;
      while (goesOn && ahead.read(block) > 0) {
        goesOn = ahead.given < given || CompressionLimit.isSuspect(ahead.given, ahead.packed());
      }
    }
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
