package io.github.octagonhull.crs;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** What a user types for a coordinate system may be the name of a file that holds it. */
public final class CrsArgument {
  /** The longest WKT 2 is a few thousand. */
  private static final int MAX_BYTES = 100_000;

  private CrsArgument() {}

  /** The text of the file that it names, or else itself. */
  public static String text(String argument) {
    String code = CrsCodes.normalize(argument);
    if (code.matches("[A-Z]\\w+:[\\w.,+-]+") && !code.endsWith(".PRJ")) {
      return argument;
    }
    String name = CrsNames.shown(argument);
    if (isFile(argument)) {
      return read(Path.of(argument), name);
    }
    if (code.matches("[^\\[]*\\.(PRJ|WKT|QPJ|TXT|JSON|PROJJSON)")) {
      throw new DataException("there is no file " + name);
    }
    return argument;
  }

  private static boolean isFile(String argument) {
    try {
      Path path = Path.of(argument);
      return Files.exists(path) && !Files.isDirectory(path);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static String read(Path file, String name) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      boolean isWide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
      String text = new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
      text = text.replace("\uFEFF", "").strip();
      if (!text.matches("(?s)\\{.*|\\w+\\s*\\[.*|[^\\n]{0,30}:\\w+|\\d+|\\+?proj=.*")) {
        throw new DataException(name + " holds no CRS: name a .prj file with WKT in it");
      }
      return text;
    } catch (IOException e) {
      throw new DataException(name + " cannot be read", e);
    }
  }
}
