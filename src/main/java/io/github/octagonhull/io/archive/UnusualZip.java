package io.github.octagonhull.io.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * A zip that Java's own reader refuses or misnames, read with Commons Compress, which is slower to
 * start. Windows packs large files with Deflate64, and older tools keep Unicode names in an extra
 * field.
 */
final class UnusualZip implements ZipArchive.OpenZip {
  /** Stored, Deflate, Deflate64 and bzip2. The others need further libraries. */
  private static final Set<Integer> METHODS = Set.of(0, 8, 9, 12);

  private final Path path;
  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;

  private UnusualZip(Path path) throws IOException {
    this.path = path;
    zip = ZipFile.builder().setPath(path).setCharset("IBM437").get();
    entries = Collections.list(zip.getEntries());
  }

  static ZipArchive.OpenZip open(Path path) throws IOException {
    return new UnusualZip(path);
  }

  @Override
  public List<? extends ZipEntry> entries() {
    return entries;
  }

  /** Many tools write UTF-8 without saying so. */
  @Override
  public String name(int index) {
    ZipArchiveEntry entry = entries.get(index);
    String asUtf8 = new String(entry.getRawName(), UTF_8);
    boolean isUndeclared = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME;
    return isUndeclared && asUtf8.indexOf('\uFFFD') < 0 ? asUtf8 : entry.getName();
  }

  @Override
  public InputStream read(int index) throws IOException {
    ZipArchiveEntry entry = entries.get(index);
    boolean isEncrypted = entry.getGeneralPurposeBit().usesEncryption();
    if (isEncrypted || !METHODS.contains(entry.getMethod())) {
      String why = isEncrypted ? "it is encrypted" : "compression method " + entry.getMethod();
      throw DataException.in(path, "cannot be unzipped (" + why + "); unzip it with another tool");
    }
    return zip.getInputStream(entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
