package io.github.octagonhull.io.archive;

import io.github.octagonhull.io.text.BlockStream;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.io.text.CompressionLimit;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.message.Words;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;

/** The files of one table as one text, with the header lines of the first alone. */
final class JoinedFiles extends BlockStream {
  private final Iterator<ByteSource> parts;
  private final int headerLines;
  private InputStream in;

  private JoinedFiles(List<ByteSource> parts, int headerLines) throws IOException {
    this.parts = parts.iterator();
    this.headerLines = headerLines;
    this.in = openNext();
  }

  static ByteSource of(List<ByteSource> parts, int headerLines) {
    String name = parts.get(0).name() + " and " + Words.count(parts.size() - 1L, "more file");
    long size = parts.stream().mapToLong(ByteSource::size).sum();
    long stored = parts.stream().mapToLong(ByteSource::storedSize).sum();
    CompressionLimit.check(name, size, (double) stored);
    return new ByteSource(name, size, stored, null, () -> new JoinedFiles(parts, headerLines));
  }

  private InputStream openNext() throws IOException {
    TextFile part = TextFile.open(parts.next(), null);
    if ("\n".getBytes(part.charset()).length > 1) {
      throw part.error("is one of several " + part.charset() + " files of a table; join them");
    }
    return new BufferedInputStream(part.bytes());
  }

  @Override
  protected int readSome(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    if (count > 0 || !parts.hasNext()) {
      return count;
    }
    in.close();
    in = openNext();
    for (int lines = 0, last = 0, next = 0; lines < headerLines && next >= 0; last = next) {
      next = in.read();
      lines += next == '\r' || (next == '\n' && last != '\r') ? 1 : 0;
    }
    // The last row may have had no line break.
    into[offset] = '\n';
    return 1;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
