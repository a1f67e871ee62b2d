package io.github.octagonhull.io.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.io.archive.DarwinCoreTable;
import io.github.octagonhull.io.archive.UnpackedLayer;
import io.github.octagonhull.io.archive.ZipArchive;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the layer to read among the files of a zip. */
final class ZipContents {
  private static final Pattern README =
      Pattern.compile(
          "(?i)((.*[ _.-])?(read[ _-]?me|metadata)|licen[cs]es?|citations?|rights)[ _.-].*");

  /** The end of a folder of parts: it has their extension, or holds their partitions. */
  private static final Pattern PARQUET_FOLDER =
      Pattern.compile("(?is)(?<=\\.parquet)/|/(?=[^/=]++=[^/]*+/.*\\.parquet$)");

  /** Looking into more vague files than this would take longer than naming one. */
  private static final int MOST_TRIED = 50;

  private final ZipArchive zip;
  private final ReadOptions options;
  private final List<Layer> layers = new ArrayList<>();

  /**
   * @param table how a Darwin Core archive describes it, if one does
   * @param isSecondary whether it is read only if it is named, or if there is nothing else
   */
  private record Layer(
      String name, Format format, @Nullable DarwinCoreTable table, boolean isSecondary) {
    boolean isVague() {
      return Format.isVague(name);
    }

    String stem() {
      String inner = GzipWriter.inner(name);
      return inner.substring(0, inner.length() - Format.extensionOf(inner).length());
    }
  }

  private ZipContents(ZipArchive zip, ReadOptions options) throws IOException {
    this.zip = zip;
    this.options = options;
    List<String> names = zip.names();
    Set<String> described = new HashSet<>();
    // A shapefile is read whatever lies beside it.
    boolean hasShapefile = names.stream().anyMatch(name -> Format.named(name) == Format.SHAPEFILE);
    for (String name : hasShapefile ? List.<String>of() : names) {
      List<DarwinCoreTable> tables = DarwinCoreTable.describedBy(zip, name, options);
      for (DarwinCoreTable table : tables) {
        layers.add(
            new Layer(table.files().get(0), Format.CSV, table, !table.equals(tables.get(0))));
        described.addAll(table.files());
      }
    }
    boolean hasFirstChoice = hasShapefile || !layers.isEmpty();
    for (String file : names) {
      Matcher folder = PARQUET_FOLDER.matcher(file);
      boolean isPart = folder.find();
      String name = isPart ? file.substring(0, folder.start()) : file;
      Format format = isPart ? Format.PARQUET : Format.named(name);
      if (format != null && format != Format.ZIP && described.add(name)) {
        boolean isSecondary = format != Format.SHAPEFILE && (hasFirstChoice || isReadme(name));
        layers.add(new Layer(name, format, null, isSecondary));
      }
    }
  }

  static BatchReader open(Path path, ReadOptions options, Warnings warnings) throws IOException {
    ZipContents contents = new ZipContents(new ZipArchive(path), options);
    String wanted = options.layer();
    List<Layer> preferred = preferred(contents.layers);
    for (Layer layer : contents.layers) {
      // A GeoPackage has layers of its own.
      if (wanted != null && layer.format().has(Format.Trait.LAYERS)) {
        if (wanted.startsWith(layer.name() + "/")) {
          return contents.unpack(layer, wanted.substring(layer.name().length() + 1), warnings);
        }
        if (contents.named(wanted).stream().allMatch(layer::equals)
            && Format.named(wanted) == null
            && preferred.equals(List.of(layer))) {
          return contents.unpack(layer, wanted, warnings);
        }
      }
    }
    return contents.open(contents.choose(warnings), warnings);
  }

  private Layer choose(Warnings warnings) throws IOException {
    if (layers.isEmpty()) {
      throw DataException.in(
          zip.path(),
          zip.names().isEmpty()
              ? "is empty"
              : "holds no .shp or other data that is read, only "
                  + ZipArchive.listed(zip.names())
                  + "; unzip it and name the file to read");
    }
    String wanted = options.layer();
    List<Layer> chosen = wanted == null ? withoutNotes(preferred(layers)) : named(wanted);
    if (wanted == null && chosen.size() > 1 && chosen.size() <= MOST_TRIED) {
      chosen = withPlaces(chosen, warnings);
    }
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    String problem = chosen.isEmpty() ? "has no layer '" + wanted + "'" : "holds several layers";
    throw new UsageException(
        (zip.path() + ": " + problem + "; choose with " + Option.LAYER + " from ")
            + ZipArchive.listed(shortNames(wanted == null ? chosen : layers)),
        Option.LAYER);
  }

  private static List<Layer> preferred(List<Layer> layers) {
    return narrowed(layers, layer -> !layer.isSecondary());
  }

  /** Those that pass a test, or all if none does. */
  private static List<Layer> narrowed(List<Layer> layers, Predicate<Layer> test) {
    List<Layer> passing = layers.stream().filter(test).toList();
    return passing.isEmpty() ? layers : passing;
  }

  private List<Layer> withoutNotes(List<Layer> candidates) throws IOException {
    if (candidates.size() == 1 || candidates.size() > MOST_TRIED) {
      return candidates;
    }
    List<Layer> data = new ArrayList<>();
    for (Layer layer : candidates) {
      if (!layer.isVague() || mayBeData(layer)) {
        data.add(layer);
      }
    }
    return data.isEmpty() ? candidates : data;
  }

  /** The one layer that has places, if the others are tables without any; otherwise all. */
  private List<Layer> withPlaces(List<Layer> candidates, Warnings warnings) throws IOException {
    List<Layer> located = candidates.stream().filter(this::hasPlaces).toList();
    if (located.size() != 1) {
      return candidates;
    }
    List<String> doubtful = new ArrayList<>();
    for (Layer layer : candidates) {
      if (!located.contains(layer) && mayBeData(layer)) {
        doubtful.add(layer.name());
      }
    }
    if (!doubtful.isEmpty()) {
      String text =
          ("read " + ZipArchive.listed(List.of(located.get(0).name())))
              + (", as no coordinates were found in " + ZipArchive.listed(doubtful))
              + ("; " + Option.LAYER + " chooses a table");
      warnings.report(Diagnostic.notice(Diagnostic.Kind.UNREAD_DATA, text).in(zip.path()));
    }
    return located;
  }

  private boolean hasPlaces(Layer layer) {
    if (layer.format() != Format.CSV || layer.table() != null) {
      return true;
    }
    try {
      open(layer, unheard -> {}).close();
      return true;
    } catch (DataException | UsageException noLocation) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean mayBeData(Layer layer) throws IOException {
    return layer.table() != null
        || TextContent.looksLikeData(
            TextFile.open(zip.text(layer.name()), options.encoding()), layer.format());
  }

  /** The best matches for a name, which may come with its folder and its extension or without. */
  private List<Layer> named(String wanted) {
    List<Predicate<Layer>> tests =
        List.of(
            layer -> layer.name().equals(wanted),
            layer -> layer.stem().equals(wanted),
            layer ->
                List.of(layer.name(), layer.stem()).stream()
                    .anyMatch(
                        name ->
                            Texts.areAlike(name, wanted)
                                || Texts.areAlike(ZipArchive.fileName(name), wanted)));
    for (Predicate<Layer> test : tests) {
      List<Layer> matches = layers.stream().filter(test).toList();
      if (!matches.isEmpty()) {
        return preferred(matches);
      }
    }
    return List.of();
  }

  /** Without extensions, as long as that keeps them apart. */
  private static List<String> shortNames(List<Layer> layers) {
    List<String> stems = layers.stream().map(Layer::stem).distinct().sorted().toList();
    return stems.size() == layers.size()
        ? stems
        : layers.stream().map(Layer::name).sorted().toList();
  }

  private void mentionOthers(Warnings warnings) {
    List<String> others =
        layers.stream()
            .filter(layer -> layer.isSecondary() && !layer.isVague() && !isReadme(layer.name()))
            .map(Layer::name)
            .toList();
    if (options.layer() == null && !others.isEmpty()) {
      String text =
          "read its shapefile; " + Option.LAYER + " would choose " + ZipArchive.listed(others);
      warnings.report(Diagnostic.notice(Diagnostic.Kind.UNREAD_DATA, text).in(zip.path()));
    }
  }

  private static boolean isReadme(String name) {
    return README.matcher(ZipArchive.fileName(name)).matches();
  }

  private BatchReader open(Layer layer, Warnings warnings) throws IOException {
    layer.format().checkColumns(zip.path().toString(), options);
    DarwinCoreTable table = layer.table();
    if (table != null) {
      return table.open(options, warnings);
    }
    if (layer.format() == Format.SHAPEFILE) {
      mentionOthers(warnings);
      ReadOptions chosen = new ReadOptions(options.encoding(), null, null, layer.name());
      return Shapefile.open(zip.path(), chosen, warnings);
    }
    if (!layer.format().has(Format.Trait.TEXT)) {
      return unpack(layer, null, warnings);
    }
    TextFile text = TextFile.open(zip.text(layer.name()), options.encoding());
    return layer.format().open(text, options, warnings);
  }

  /** A path that cannot leave its folder, escaped as the names of partitions are. */
  private static String escaped(String path) {
    return URLEncoder.encode(path, UTF_8)
        .replace("+", "%20")
        .replace("*", "%2A")
        .replace("%2F", "/")
        .replace("%3D", "=")
        .replace("%25", "%")
        .replaceAll("\\.(?=\\.?(/|$))", "%2E");
  }

  private BatchReader unpack(Layer layer, @Nullable String table, Warnings warnings)
      throws IOException {
    String extension = Format.extensionOf(layer.name());
    Map<String, String> files = new LinkedHashMap<>();
    for (String name : zip.names()) {
      if (name.equals(layer.name())) {
        files.put(name, "layer" + extension);
      } else if (name.equals(layer.name() + "-wal")) {
        files.put(name, "layer" + extension + "-wal");
      } else if (name.startsWith(layer.name() + "/") && zip.file(name).size() > 0) {
        // Jobs leave empty parts. A folder for each keeps site=A and site=a apart on any disk.
        files.put(name, files.size() + escaped(name.substring(layer.name().length())));
      }
    }
    boolean isFolder = !files.containsKey(layer.name());
    ReadOptions inner =
        new ReadOptions(
            options.encoding(),
            options.x(),
            options.y(),
            options.geometry(),
            table,
            options.fields());
    return new UnpackedLayer(
        zip,
        layer.name(),
        files,
        (folder, renaming) ->
            layer
                .format()
                .open(isFolder ? folder : folder.resolve("layer" + extension), inner, renaming),
        warnings);
  }
}
