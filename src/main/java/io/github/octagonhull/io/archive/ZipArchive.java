package io.github.octagonhull.io.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.text.BlockStream;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.io.text.CompressionLimit;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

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
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();
  private final Set<String> repeated = new HashSet<>();

  /** Reads the list of files. */
  public ZipArchive(Path path) throws IOException {
    this.path = path;
    try (ZipFile zip = open()) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        // Some Windows tools separate folders with backslashes.
        String name = entry.getName().replace('\\', '/');
        boolean isMacLitter = name.contains("__MACOSX/") || fileName(name).startsWith("._");
        if (!name.endsWith("/") && !isMacLitter && entries.put(name, entry) != null) {
          repeated.add(name);
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw cannotUnzip(e);
    }
  }

  private ZipFile open() throws IOException {
    try {
      return new ZipFile(path.toFile(), UTF_8);
    } catch (ZipException namesAreNotUtf8) {
      return new ZipFile(path.toFile(), Charset.forName("IBM437"));
    }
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
    ZipEntry entry = Objects.requireNonNull(entries.get(name));
    if (repeated.contains(name)) {
      throw cannotUnzip(new ZipException("it holds " + name + " twice"));
    }
    // An entry may overstate its packed size, but the file cannot.
    long packed = Math.min(entry.getCompressedSize(), path.toFile().length());
    long size = Math.max(0, entry.getSize());
    return new ByteSource(nameOf(name), size, packed, null, () -> new CheckedEntry(open(), entry));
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
    boolean isBeyondUs = why.contains("encrypted") || why.contains("compression method");
    String advice = isBeyondUs ? "unzip it with another tool" : "get or make the zip again";
    return DataException.in(path, "cannot be unzipped (" + why + "); " + advice, cause);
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
    private final ZipFile zip;
    private final ZipEntry entry;
    private final InputStream in;
    private final CRC32 checksum = new CRC32();
    private long left;

    CheckedEntry(ZipFile zip, ZipEntry entry) throws IOException {
      this.zip = zip;
      this.entry = entry;
      this.in = zip.getInputStream(entry);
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
      } catch (ZipException | EOFException e) {
        throw cannotUnzip(e);
      }
    }

    @Override
    public void close() throws IOException {
      zip.close();
    }
  }
}
