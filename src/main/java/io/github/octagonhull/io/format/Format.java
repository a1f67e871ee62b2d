package io.github.octagonhull.io.format;

import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.csv.CsvLayerReader;
import io.github.octagonhull.io.csv.CsvLayerWriter;
import io.github.octagonhull.io.geojson.GeoJsonReader;
import io.github.octagonhull.io.geojson.GeoJsonWriter;
import io.github.octagonhull.io.geopackage.GeoPackageReader;
import io.github.octagonhull.io.geopackage.GeoPackageWriter;
import io.github.octagonhull.io.parquet.GeoParquetWriter;
import io.github.octagonhull.io.parquet.ParquetReader;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.io.shapefile.ShapefileWriter;
import io.github.octagonhull.io.shapefile.ZippedShapefileWriter;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The table of file formats, which follow the extensions. Each entry says all there is to a format,
 * in methods rather than lambdas, which would slow every start.
 */
public enum Format {
  SHAPEFILE(".shp", Trait.WRITTEN) {
    @Override
    public BatchReader open(Path file, ReadOptions options, Warnings warnings) throws IOException {
      return Shapefile.open(file, options, warnings);
    }

    @Override
    public List<Path> filesOf(Path input) throws IOException {
      return Shapefile.filesOf(input);
    }

    @Override
    public LayerWriter writer(Warnings warnings) {
      return new ShapefileWriter(warnings);
    }

    @Override
    public List<String> sidecars(String fileName) {
      return ShapefileWriter.sidecars(fileName);
    }
  },
  ZIP(".zip .dwca", Trait.LAYERS, Trait.COLUMNS, Trait.WRITTEN) {
    @Override
    public BatchReader open(Path file, ReadOptions options, Warnings warnings) throws IOException {
      return ZipContents.open(file, options, warnings);
    }

    @Override
    public LayerWriter writer(Warnings warnings) {
      return new ZippedShapefileWriter(warnings);
    }
  },
  CSV(".csv .tsv .txt .tab", Trait.TEXT, Trait.COLUMNS, Trait.WRITTEN) {
    @Override
    BatchReader open(TextFile text, ReadOptions options, Warnings warnings) throws IOException {
      return CsvLayerReader.open(text, options, warnings);
    }

    @Override
    public LayerWriter writer(Warnings warnings) {
      return new GzipWriter(new CsvLayerWriter(warnings));
    }
  },
  GEOJSON(".geojson .json", Trait.TEXT, Trait.COLUMNS, Trait.WRITTEN) {
    @Override
    BatchReader open(TextFile text, ReadOptions options, Warnings warnings) throws IOException {
      return GeoJsonReader.open(text, options, warnings);
    }

    @Override
    public LayerWriter writer(Warnings warnings) {
      return new GzipWriter(new GeoJsonWriter(warnings));
    }
  },
  GEOJSON_LINES(".geojsonl .geojsons .ndjson .jsonl", Trait.TEXT, Trait.COLUMNS) {
    @Override
    BatchReader open(TextFile text, ReadOptions options, Warnings warnings) throws IOException {
      return GEOJSON.open(text, options, warnings);
    }
  },
  GEOPACKAGE(".gpkg", Trait.LAYERS, Trait.WRITTEN) {
    @Override
    public BatchReader open(Path file, ReadOptions options, Warnings warnings) throws IOException {
      return GeoPackageReader.open(file, options, warnings);
    }

    @Override
    public LayerWriter writer(Warnings warnings) {
      return new GeoPackageWriter();
    }

    @Override
    public List<String> sidecars(String fileName) {
      return GeoPackageWriter.sidecars(fileName);
    }
  },
  PARQUET(".parquet .geoparquet .parq .pq", Trait.COLUMNS, Trait.WRITTEN) {
    @Override
    public BatchReader open(Path file, ReadOptions options, Warnings warnings) throws IOException {
      return ParquetReader.open(file, options, warnings);
    }

    @Override
    public List<Path> filesOf(Path input) throws IOException {
      return ParquetReader.filesOf(input);
    }

    @Override
    public LayerWriter writer(Warnings warnings) {
      return new GeoParquetWriter();
    }
  },
  /** Text whose name does not say what it is: a pipe, or a bare {@code .gz}. */
  BY_CONTENT("", Trait.TEXT, Trait.COLUMNS) {
    @Override
    BatchReader open(TextFile text, ReadOptions options, Warnings warnings) throws IOException {
      return TextContent.formatOf(text).open(text, options, warnings);
    }
  };

  /** What sets formats apart. */
  public enum Trait {
    /** It streams, so it may be gzipped or piped. */
    TEXT,
    /** A user may choose among a file's layers. */
    LAYERS,
    /** A user may name the columns of the coordinates. */
    COLUMNS,
    WRITTEN
  }

  private final String extensions;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Trait> traits;

  Format(String extensions, Trait... traits) {
    this.extensions = extensions;
    this.traits = Set.of(traits);
  }

  /** The format of an input, which is standard input for {@code -}; or a {@link UsageException}. */
  public static Format of(Path input) {
    if (ByteSource.isStandardInput(input)) {
      return BY_CONTENT;
    }
    String name = String.valueOf(input.getFileName());
    Format format = named(name);
    if (Files.isDirectory(input)) {
      if (format != PARQUET) {
        UnknownFormat.refuseMixed(input);
      }
      return PARQUET;
    }
    if (format == null && Files.isRegularFile(input)) {
      format = FileSignature.formatOf(input);
    } else if (ByteSource.isPipe(input)) {
      return format != null && format.has(Trait.TEXT) ? format : BY_CONTENT;
    }
    if (format == null && GzipWriter.isGzip(name) && !GzipWriter.inner(name).contains(".")) {
      return BY_CONTENT;
    }
    if (format == null) {
      throw UnknownFormat.ofInput(input);
    }
    return format;
  }

  /** The format of an output, which is CSV for {@code -}; or a {@link UsageException}. */
  public static Format ofOutput(Path output) {
    Format format = output.toString().equals("-") ? CSV : named(output.toString());
    if (format == null) {
      throw UnknownFormat.ofOutput(output);
    }
    if (!format.has(Trait.WRITTEN)) {
      throw new UsageException(output + ": this format is only read; write .geojson");
    }
    return format;
  }

  /** What messages call an input. */
  public static String nameOf(Path input) {
    return ByteSource.nameOf(input);
  }

  /** The format that a name stands for. Only that of a text may be followed by {@code .gz}. */
  static @Nullable Format named(String name) {
    String extension = extensionOf(GzipWriter.inner(name));
    for (Format format : values()) {
      if (format.extensions().contains(extension)) {
        return format.has(Trait.TEXT) || !GzipWriter.isGzip(name) ? format : null;
      }
    }
    return null;
  }

  /** With its dot, in lower case; empty if there is none. */
  static String extensionOf(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? "" : name.substring(dot).toLowerCase(Locale.ROOT);
  }

  /** The usual one first. */
  List<String> extensions() {
    return extensions.isEmpty() ? List.of() : List.of(extensions.split(" "));
  }

  /** Whether notes have a name's extension as often as data. */
  static boolean isVague(String name) {
    return List.of(".txt", ".json").contains(extensionOf(name));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** An entry overrides this, or for a text the next. */
  public BatchReader open(Path file, ReadOptions options, Warnings warnings) throws IOException {
    return open(TextFile.open(file, options.encoding()), options, warnings);
  }

  BatchReader open(TextFile text, ReadOptions options, Warnings warnings) throws IOException {
    throw new IllegalStateException(this + " is no text");
  }

  /** For an input whose format shows only once it is opened. */
  void checkColumns(String input, ReadOptions options) {
    if ((options.x() != null || options.y() != null) && !has(Trait.COLUMNS)) {
      throw new UsageException(
          input + ": has its own coordinates; " + Option.X + " and " + Option.Y + " are for CSV");
    }
  }

  /** All files that an input consists of. */
  public List<Path> filesOf(Path input) throws IOException {
    if (!ByteSource.isStandardInput(input)) {
      return List.of(input);
    }
    // The shell may have redirected a file, which no output may then replace.
    Path redirected = Path.of("/dev/stdin");
    return Files.isRegularFile(redirected) ? List.of(redirected) : List.of();
  }

  public LayerWriter writer(Warnings warnings) {
    throw new IllegalStateException(this + " is only read");
  }

  /** The names of the files that would belong to an output of this name. */
  public List<String> sidecars(String fileName) {
    return List.of();
  }
}
