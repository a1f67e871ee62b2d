package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.UsageException;
import io.github.octagonhull.io.text.Texts;
import io.github.octagonhull.layer.DataException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks one layer of a zip, since its files are read out of order and by several threads. They go
 * into scratch files, whose names owe nothing to the entries'.
 */
final class ZippedLayer {
  /** Four times what a .shp can address. */
  private static final long MAX_BYTES = 32L << 30;

  /** Half of what deflate can reach, and far above what a nearly blank table does. */
  private static final int MAX_RATIO = 500;

  /** Up to this size, any ratio is harmless. */
  private static final long HARMLESS_BYTES = 64L << 20;

  private static final int MAX_NAMES_LISTED = 20;
  private static final int MAX_CHARS_SHOWN = 200;

  private final Path path;
  private final ZipFile archive;
  private final List<ZipEntry> entries = new ArrayList<>();

  private ZippedLayer(Path path, ZipFile archive) {
    this.path = path;
    this.archive = archive;
    for (ZipEntry entry : Collections.list(archive.entries())) {
      boolean macFork = nameOf(entry).contains("__MACOSX/") || fileName(entry).startsWith("._");
      if (!entry.isDirectory() && !macFork) {
        entries.add(entry);
      }
    }
  }

  static void unpack(Path zip, @Nullable String layer, LayerFiles files) throws IOException {
    try (ZipFile archive = open(zip)) {
      new ZippedLayer(zip, archive).unpack(layer, files);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw DataException.in(
          zip,
          "cannot be unzipped ("
              + shown(String.valueOf(e.getMessage()))
              + "); get or make the zip again",
          e);
    }
  }

  private static ZipFile open(Path zip) throws IOException {
    try {
      return new ZipFile(zip.toFile(), UTF_8);
    } catch (ZipException namesAreNotUtf8) {
      return new ZipFile(zip.toFile(), Charset.forName("IBM437"));
    }
  }

  private void unpack(@Nullable String layer, LayerFiles files) throws IOException {
    ZipEntry shp = choose(layer);
    Map<String, ZipEntry> members = new LinkedHashMap<>(Map.of("shp", shp));
    for (String extension : LayerFiles.SIDECARS) {
      for (ZipEntry entry : entries) {
        boolean belongs =
            stem(entry).equals(stem(shp))
                || (stem(entry).equalsIgnoreCase(stem(shp)) && !members.containsKey(extension));
        if (belongs && LayerFiles.hasExtension(entry.getName(), extension)) {
          members.put(extension, entry);
        }
      }
    }
    checkExpansion(members.values());
    for (Map.Entry<String, ZipEntry> member : members.entrySet()) {
      ZipEntry entry = member.getValue();
      DataFile file =
          new DataFile(
              path + " (" + shown(nameOf(entry)) + ")", DataFile.scratch(), entry.getSize());
      files.add(member.getKey(), file);
      copy(entry, file.channel());
    }
  }

  private ZipEntry choose(@Nullable String layer) {
    List<ZipEntry> layers = new ArrayList<>(entries);
    layers.removeIf(entry -> !LayerFiles.hasExtension(entry.getName(), "shp"));
    if (layers.isEmpty()) {
      List<String> names = entries.stream().map(ZippedLayer::nameOf).toList();
      throw fault(
          names.isEmpty()
              ? "is empty"
              : "holds no .shp, only " + listed(names) + "; unzip it and name the file to read");
    }
    List<ZipEntry> chosen = layer == null ? layers : named(layer, layers);
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    List<String> names = layers.stream().map(ZippedLayer::stem).sorted().toList();
    throw new UsageException(
        path
            + (chosen.isEmpty() ? ": has no layer '" + layer + "'" : ": holds several layers")
            + "; choose with --layer from "
            + listed(names));
  }

  /** The best matches for a name, which may come with its folder and its extension or without. */
  private static List<ZipEntry> named(String layer, List<ZipEntry> layers) {
    String wanted = LayerFiles.hasExtension(layer, "shp") ? LayerFiles.stem(layer) : layer;
    List<ZipEntry> matches = new ArrayList<>();
    for (ZipEntry entry : layers) {
      if (stem(entry).equals(wanted)) {
        return List.of(entry);
      }
      if (stem(entry).equalsIgnoreCase(wanted)
          || LayerFiles.stem(fileName(entry)).equalsIgnoreCase(wanted)) {
        matches.add(entry);
      }
    }
    return matches;
  }

  private void checkExpansion(Iterable<ZipEntry> members) {
    double size = 0;
    for (ZipEntry entry : members) {
      size += entry.getSize();
      // An entry may overstate its packed size, but the file cannot.
      long packed = Math.min(entry.getCompressedSize(), path.toFile().length());
      if (entry.getSize() > HARMLESS_BYTES && entry.getSize() / MAX_RATIO > packed) {
        throw overLimit(shown(nameOf(entry)) + " expands more than " + MAX_RATIO + " times");
      }
    }
    if (size > MAX_BYTES) {
      throw overLimit("the layer expands to more than " + (MAX_BYTES >> 30) + " GiB");
    }
  }

  private DataException overLimit(String what) {
    return fault(what + ", which is the limit; if you trust the zip, unzip it and name the .shp");
  }

  private void copy(ZipEntry entry, FileChannel scratch) throws IOException {
    OutputStream out = Channels.newOutputStream(scratch);
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long left = entry.getSize();
    try (InputStream in = archive.getInputStream(entry)) {
      for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
        left -= read;
        checksum.update(buffer, 0, read);
        write(out, buffer, read);
      }
    }
    if (left != 0 || checksum.getValue() != entry.getCrc()) {
      throw new ZipException(nameOf(entry) + " is damaged");
    }
  }

  private static void write(OutputStream scratch, byte[] buffer, int length) {
    try {
      scratch.write(buffer, 0, length);
    } catch (IOException e) {
      throw DataFile.scratchFault(e);
    }
  }

  private DataException fault(String message) {
    return DataException.in(path, message);
  }

  private static String listed(List<String> names) {
    int more = names.size() - MAX_NAMES_LISTED;
    List<String> first = names.stream().limit(MAX_NAMES_LISTED).map(ZippedLayer::shown).toList();
    return String.join(", ", first) + (more > 0 ? " and " + more + " more" : "");
  }

  /** An entry's name may be 64 KB long, and hold line breaks. */
  private static String shown(String text) {
    return Texts.oneLine(text, MAX_CHARS_SHOWN);
  }

  /** Some Windows tools separate folders with backslashes. */
  private static String nameOf(ZipEntry entry) {
    return entry.getName().replace('\\', '/');
  }

  private static String fileName(ZipEntry entry) {
    String name = nameOf(entry);
    return name.substring(name.lastIndexOf('/') + 1);
  }

  private static String stem(ZipEntry entry) {
    return LayerFiles.stem(nameOf(entry));
  }
}
