package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.io.archive.ZipArchive;
import io.github.octagonhull.io.output.TemporaryFolder;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks one layer of a zip, since its files are read out of order and by several threads. They go
 * into scratch files, whose names owe nothing to the entries'.
 */
final class ZippedLayer {
  private ZippedLayer() {}

  static void unpack(Path path, @Nullable String layer, LayerFiles files) throws IOException {
    ZipArchive zip = new ZipArchive(path);
    String shp = choose(zip, layer);
    Map<String, String> members = new LinkedHashMap<>(Map.of("shp", shp));
    for (String extension : LayerFiles.SIDECARS) {
      for (String name : zip.names()) {
        String stem = LayerFiles.stem(name);
        boolean belongs =
            stem.equals(LayerFiles.stem(shp))
                || (stem.equalsIgnoreCase(LayerFiles.stem(shp)) && !members.containsKey(extension));
        if (belongs && LayerFiles.hasExtension(name, extension)) {
          members.put(extension, name);
        }
      }
    }
    zip.checkUnpacking(members.values());
    for (Map.Entry<String, String> member : members.entrySet()) {
      ByteSource entry = zip.file(member.getValue());
      OpenFile file = new OpenFile(entry.name(), TemporaryFolder.openFile(), entry.size());
      files.add(member.getKey(), file);
      try (InputStream in = entry.opener().open()) {
        TemporaryFolder.copy(in, Channels.newOutputStream(file.channel()));
      }
    }
  }

  private static String choose(ZipArchive zip, @Nullable String layer) {
    List<String> layers = new ArrayList<>(zip.names());
    layers.removeIf(entry -> !LayerFiles.hasExtension(entry, "shp"));
    if (layers.isEmpty()) {
      List<String> names = zip.names();
      throw DataException.in(
          zip.path(),
          names.isEmpty()
              ? "is empty"
              : "holds no .shp, only "
                  + ZipArchive.listed(names)
                  + "; unzip it and name the file to read");
    }
    List<String> chosen = layer == null ? layers : named(layer, layers);
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    List<String> names = layers.stream().map(LayerFiles::stem).sorted().toList();
    throw new UsageException(
        zip.path()
            + (chosen.isEmpty() ? ": has no layer '" + layer + "'" : ": holds several layers")
            + ("; choose with " + Option.LAYER + " from ")
            + ZipArchive.listed(names),
        Option.LAYER);
  }

  /** The best matches for a name, which may come with its folder and its extension or without. */
  private static List<String> named(String layer, List<String> layers) {
    String wanted = LayerFiles.hasExtension(layer, "shp") ? LayerFiles.stem(layer) : layer;
    List<String> matches = new ArrayList<>();
    for (String entry : layers) {
      if (LayerFiles.stem(entry).equals(wanted)) {
        return List.of(entry);
      }
      if (LayerFiles.stem(entry).equalsIgnoreCase(wanted)
          || LayerFiles.stem(ZipArchive.fileName(entry)).equalsIgnoreCase(wanted)) {
        matches.add(entry);
      }
    }
    return matches;
  }
}
