package io.github.octagonhull.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An old and a new stand-in for a layer, as file names with their contents. */
final class Layers {
  static final List<String> SIDECARS = List.of("a.dbf", "a.prj", "a.cpg", "a.shp.xml");
  static final Map<String, String> OLD =
      Map.of("a.shp", "old shapes", "a.dbf", "old table", "a.PRJ", "old crs");
  static final Map<String, String> NEW =
      Map.of("a.shp", "new shapes", "a.dbf", "new table", "a.cpg", "UTF-8");

  private Layers() {}

  static Path put(Path folder, Map<String, String> files) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  static Map<String, String> filesIn(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (Path file : Files.isDirectory(folder) ? DiskOperations.list(folder) : List.<Path>of()) {
      if (Files.isRegularFile(file)) {
        files.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return files;
  }

  static void draftNew(OutputFiles files) throws IOException {
    for (String name : List.of("a.shp", "a.dbf", "a.cpg")) {
      files.create(name).write(NEW.get(name).getBytes(UTF_8));
    }
  }
}
