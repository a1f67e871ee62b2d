package io.github.octagonhull.io.shapefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The open files of one layer, by lower-case extension. */
final class LayerFiles implements Closeable {
  /** The files that we read beside the .shp. */
  static final List<String> SIDECARS = List.of("shx", "dbf", "prj", "cpg");

  /** The longest .prj or .cpg; real ones have under 2,000 bytes. */
  private static final int MAX_TEXT_BYTES = 1 << 16;

  /** A UTF-8 byte-order mark, read as Latin-1. */
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final Map<String, OpenFile> files = new HashMap<>();

  /** A name less its extension. */
  static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  static boolean hasExtension(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /**
   * The sidecar of a .shp, in any letter case. A link that stands alone has the sidecars of the
   * file it leads to.
   */
  static @Nullable Path find(Path shp, String extension) throws IOException {
    Path found = findBeside(shp, extension);
    return found == null && Files.isSymbolicLink(shp)
        ? findBeside(shp.toRealPath(), extension)
        : found;
  }

  private static @Nullable Path findBeside(Path shp, String extension) throws IOException {
    String stem = stem(String.valueOf(shp.getFileName()));
    Path usual = shp.resolveSibling(stem + "." + extension);
    if (Files.isRegularFile(usual)) {
      return usual;
    }
    Path otherCase = null;
    boolean hasNamesake = false;
    try (DirectoryStream<Path> folder =
        Files.newDirectoryStream(shp.toAbsolutePath().resolveSibling("."))) {
      for (Path file : folder) {
        String name = String.valueOf(file.getFileName());
        if (!stem(name).equalsIgnoreCase(stem) || !Files.isRegularFile(file)) {
          continue;
        }
        boolean sameStem = stem(name).equals(stem);
        if (hasExtension(name, extension)) {
          otherCase = shp.resolveSibling(name);
          if (sameStem) {
            return otherCase;
          }
        }
        hasNamesake |= !sameStem && hasExtension(name, "shp") && !Files.isSameFile(file, shp);
      }
    } catch (AccessDeniedException unlistable) {
      return null;
    }
    // ROADS.DBF belongs to roads.shp, unless there is a ROADS.SHP too.
    return hasNamesake ? null : otherCase;
  }

  /** Opens a .shp and whichever sidecars it has. */
  void openBeside(Path shp) throws IOException {
    add("shp", OpenFile.open(shp));
    for (String extension : SIDECARS) {
      Path sidecar = find(shp, extension);
      if (sidecar != null) {
        add(extension, OpenFile.open(sidecar));
      }
    }
  }

  void add(String extension, OpenFile file) {
    files.put(extension, file);
  }

  OpenFile shp() {
    return Objects.requireNonNull(files.get("shp"));
  }

  @Nullable OpenFile get(String extension) {
    return files.get(extension);
  }

  /** A small text file, empty if it is missing. Read as Latin-1, which loses no byte. */
  String text(String extension) throws IOException {
    OpenFile file = files.get(extension);
    if (file == null) {
      return "";
    }
    if (file.size() > MAX_TEXT_BYTES) {
      throw file.fault("is over 64 KiB, too long for a ." + extension + " file; remove it");
    }
    FileWindow window = new FileWindow(file);
    int size = (int) file.size();
    byte[] bytes = window.copy(window.fetch(0, size), size);
    String text = new String(bytes, ISO_8859_1);
    if (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff")) {
      return new String(bytes, UTF_16);
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(BYTE_ORDER_MARK.length()) : text;
  }

  @Override
  public void close() throws IOException {
    for (OpenFile file : files.values()) {
      file.channel().close();
    }
  }
}
