package io.github.octagonhull.io.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip that is read with Java's own reader. */
final class UsualZip implements ZipArchive.OpenZip {
  /** The tag of the Unicode Path extra field, in section 4.6.9 of PKWARE's APPNOTE. */
  private static final int UNICODE_PATH = 0x7075;

  private final ZipFile zip;
  private final List<? extends ZipEntry> entries;

  UsualZip(Path path) throws IOException {
    zip = open(path);
    entries = Collections.list(zip.entries());
  }

  private static ZipFile open(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile(), UTF_8);
    } catch (ZipException namesAreNotUtf8) {
      return new ZipFile(path.toFile(), Charset.forName("IBM437"));
    }
  }

  /** Whether some file has its true name in a field that Java passes over. */
  boolean hasUnicodePaths() {
    for (ZipEntry entry : entries) {
      byte[] extra = entry.getExtra();
      if (extra != null) {
        ByteBuffer fields = ByteBuffer.wrap(extra).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + 4 <= extra.length; at += 4 + fields.getChar(at + 2)) {
          if (fields.getChar(at) == UNICODE_PATH) {
            return true;
          }
        }
      }
    }
    return false;
  }

  @Override
  public List<? extends ZipEntry> entries() {
    return entries;
  }

  @Override
  public String name(int index) {
    return entries.get(index).getName();
  }

  @Override
  public InputStream read(int index) throws IOException {
    return zip.getInputStream(entries.get(index));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
