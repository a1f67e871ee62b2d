package io.github.octagonhull.io.archive;

import io.github.octagonhull.io.text.BlockStream;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.io.text.CompressionLimit;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;

/**
 * The files in a zip, less what macOS adds. Each is checked against its declared size and checksum
 * as it is read. Nothing stays open but the streams.
 */
public final class ZipArchive {
  /** Four times what a .shp can address. */
  private static final long MOST_UNPACKED = 32L << 30;

  /** Half of what deflate can reach, and far above what a nearly blank table does. */
  private static final int MOST_RATIO = 500;

  /** Up to this size, any ratio is harmless. */
  private static final long HARMLESS_BYTES = 64L << 20;

  private static final int NAMES_LISTED = 20;
  private static final int CHARS_SHOWN = 200;

  private final Path path;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> repeated = new HashSet<>();
  private final boolean isUsual;

  /** An open zip, whose entries are known by their positions. */
  interface OpenZip extends Closeable {
    List<? extends ZipEntry> entries();

    String name(int index);

    InputStream read(int index) throws IOException;
  }

  private record Entry(int index, ZipEntry header) {}

  /** Reads the list of files. */
  public ZipArchive(Path path) throws IOException {
    this.path = path;
    isUsual = isUsual(path);
    try (OpenZip zip = open()) {
      for (int i = 0; i < zip.entries().size(); i++) {
        // Some Windows tools separate folders with backslashes.
        String name = zip.name(i).replace('\\', '/');
        boolean isMacLitter = name.contains("__MACOSX/") || fileName(name).startsWith("._");
        Entry entry = new Entry(i, zip.entries().get(i));
        if (!name.endsWith("/") && !isMacLitter && entries.put(name, entry) != null) {
          repeated.add(name);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw cannotUnzip(e.getCause() instanceof IOException cause ? cause : e);
    }
  }

  private static boolean isUsual(Path path) throws IOException {
    try (UsualZip zip = new UsualZip(path)) {
      return !zip.hasUnicodePaths();
    } catch (ZipException | EOFException | IllegalArgumentException refused) {
      return false;
    }
  }

  private OpenZip open() throws IOException {
    return isUsual ? new UsualZip(path) : UnusualZip.open(path);
  }

  public Path path() {
    return path;
  }

  /** With their folders, in the archive's order. */
  public List<String> names() {
    return List.copyOf(entries.keySet());
  }

  /** What messages call a file. */
  public String nameOf(String name) {
    return path + " (" + shown(name) + ")";
  }

  /** A file as it is. Whoever writes it to the disk calls {@link #checkUnpacking} first. */
  public ByteSource file(String name) {
    Entry entry = Objects.requireNonNull(entries.get(name));
    if (repeated.contains(name)) {
      throw cannotUnzip(new ZipException("it holds " + name + " twice"));
    }
    // An entry may overstate its packed size, but the file cannot.
    long packed = Math.min(entry.header().getCompressedSize(), path.toFile().length());
    long size = Math.max(0, entry.header().getSize());
    return new ByteSource(nameOf(name), size, packed, null, () -> new CheckedEntry(entry));
  }

  /** A file that will be streamed, unless it is a bomb. */
  public ByteSource text(String name) {
    ByteSource file = file(name);
    CompressionLimit.check(file.name(), file.size(), (double) file.storedSize());
    return file;
  }

  /** Refuses files that would fill the disk. */
  public void checkUnpacking(Collection<String> names) {
    double size = 0;
    double packed = 0;
    for (String name : names) {
      ByteSource file = file(name);
      size += (double) file.size();
      packed += (double) file.storedSize();
      if (isBomb((double) file.size(), (double) file.storedSize()) || isBomb(size, packed)) {
        throw overLimit(shown(name) + " expands more than " + MOST_RATIO + " times");
      }
    }
    if (size > MOST_UNPACKED) {
      throw overLimit("the layer expands to more than " + (MOST_UNPACKED >> 30) + " GiB");
    }
  }

  private static boolean isBomb(double size, double packed) {
    return size > HARMLESS_BYTES && size > MOST_RATIO * packed;
  }

  private DataException overLimit(String what) {
    return DataException.in(path, what + ", which is the limit; if you trust the zip, unzip it");
  }

  private DataException cannotUnzip(Exception cause) {
    String why = shown(String.valueOf(cause.getMessage()));
    return DataException.in(
        path, "cannot be unzipped (" + why + "); get or make the zip again", cause);
  }

  /** The first of some names, for a message. */
  public static String listed(List<String> names) {
    int more = names.size() - NAMES_LISTED;
    List<String> first = names.stream().limit(NAMES_LISTED).map(ZipArchive::shown).toList();
    return String.join(", ", first) + (more > 0 ? " and " + more + " more" : "");
  }

  /** A name may be 64 KB long, and hold line breaks. */
  private static String shown(String text) {
    return Texts.oneLine(text, CHARS_SHOWN);
  }

  /** A name less its folders. */
  public static String fileName(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  private final class CheckedEntry extends BlockStream {
    private final OpenZip zip;
    private final ZipEntry entry;
    private final InputStream in;
    private final CRC32 checksum = new CRC32();
    private long left;

    CheckedEntry(Entry file) throws IOException {
      this.zip = open();
      this.entry = file.header();
      try {
        this.in = zip.read(file.index());
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
      this.left = entry.getSize();
    }

    @Override
    protected int readSome(byte[] into, int offset, int length) throws IOException {
      try {
        int count = in.read(into, offset, length);
        if (count > 0) {
          left -= count;
          checksum.update(into, offset, count);
        }
        if (left < 0 || (count < 0 && (left > 0 || checksum.getValue() != entry.getCrc()))) {
          throw new ZipException(entry.getName() + " is damaged");
        }
        return count;
      } catch (IOException e) {
        throw cannotUnzip(e);
      }
    }

    @Override
    public void close() throws IOException {
      zip.close();
    }
  }
}
