package io.github.octagonhull.io.format;

import io.github.octagonhull.io.LayerReader;
import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.ReadOptions;
import io.github.octagonhull.io.UsageException;
import io.github.octagonhull.io.csv.CsvLayerReader;
import io.github.octagonhull.io.csv.CsvLayerWriter;
import io.github.octagonhull.io.geojson.GeoJsonReader;
import io.github.octagonhull.io.geojson.GeoJsonWriter;
import io.github.octagonhull.io.geopackage.GeoPackageReader;
import io.github.octagonhull.io.geopackage.GeoPackageWriter;
import io.github.octagonhull.io.parquet.ParquetReader;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.io.shapefile.ShapefileWriter;
import io.github.octagonhull.io.shapefile.ZippedShapefileWriter;
import io.github.octagonhull.io.text.ByteSource;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The file formats, which follow the extensions. A new one is an entry here, and a case in each
 * switch: those leave a format's classes unloaded until it is used, and start sooner than lambdas.
 */
public enum Format {
  SHAPEFILE(".shp"),
  ZIP(".zip .dwca"),
  CSV(".csv .tsv .txt .tab"),
  GEOJSON(".geojson .json"),
  GEOJSON_LINES(".geojsonl .geojsons .ndjson .jsonl"),
  GEOPACKAGE(".gpkg"),
  PARQUET(".parquet .geoparquet .parq .pq"),
  /** Text whose name does not say what it is: a pipe, or a bare {@code .gz}. */
  BY_CONTENT("");

  /** What a user may choose within a file. */
  public enum Choice {
    LAYER,
    COLUMNS
  }

  private final String extensions;

  Format(String extensions) {
    this.extensions = extensions;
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
    if (ByteSource.isPipe(input)) {
      return format != null && format.isText() ? format : BY_CONTENT;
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
    if (!format.isWritten()) {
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
        return format.isText() || !GzipWriter.isGzip(name) ? format : null;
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

  boolean isText() {
    return switch (this) {
      case CSV, GEOJSON, GEOJSON_LINES, BY_CONTENT -> true;
      case SHAPEFILE, ZIP, GEOPACKAGE, PARQUET -> false;
    };
  }

  public boolean offers(Choice choice) {
    return switch (this) {
      case ZIP -> true;
      case GEOPACKAGE -> choice == Choice.LAYER;
      case CSV, PARQUET, BY_CONTENT -> choice == Choice.COLUMNS;
      case SHAPEFILE, GEOJSON, GEOJSON_LINES -> false;
    };
  }

  public boolean isWritten() {
    return switch (this) {
      case SHAPEFILE, ZIP, CSV, GEOJSON, GEOPACKAGE -> true;
      case GEOJSON_LINES, PARQUET, BY_CONTENT -> false;
    };
  }

  public LayerReader open(Path file, ReadOptions options, Warnings warnings) throws IOException {
    return switch (this) {
      case SHAPEFILE -> Shapefile.open(file, options, warnings);
      case ZIP -> ZipContents.open(file, options, warnings);
      case GEOPACKAGE -> GeoPackageReader.open(file, options, warnings);
      case PARQUET -> ParquetReader.open(file, options, warnings);
      case CSV, GEOJSON, GEOJSON_LINES, BY_CONTENT ->
          open(TextFile.open(file, options.encoding()), options, warnings);
    };
  }

  /** For a format that {@link #isText}. */
  LayerReader open(TextFile text, ReadOptions options, Warnings warnings) throws IOException {
    Format format = this == BY_CONTENT ? TextContent.formatOf(text) : this;
    format.checkColumns(text.name(), options);
    return format == CSV
        ? CsvLayerReader.open(text, options, warnings)
        : GeoJsonReader.open(text, warnings);
  }

  /** For an input whose format shows only once it is opened. */
  void checkColumns(String input, ReadOptions options) {
    if ((options.x() != null || options.y() != null) && !offers(Choice.COLUMNS)) {
      throw new UsageException(input + ": has its own coordinates; --x and --y are for CSV");
    }
  }

  /** The writer of a format that {@link #isWritten}. */
  public LayerWriter writer(Warnings warnings) {
    return switch (this) {
      case SHAPEFILE -> new ShapefileWriter(warnings);
      case ZIP -> new ZippedShapefileWriter(warnings);
      case CSV -> new GzipWriter(new CsvLayerWriter(warnings));
      case GEOJSON -> new GzipWriter(new GeoJsonWriter(warnings));
      case GEOPACKAGE -> new GeoPackageWriter();
      case GEOJSON_LINES, PARQUET, BY_CONTENT -> throw new IllegalStateException(name());
    };
  }

  /** All files that an input consists of. */
  public List<Path> filesOf(Path input) throws IOException {
    return switch (this) {
      case SHAPEFILE -> Shapefile.filesOf(input);
      case PARQUET -> ParquetReader.filesOf(input);
      default -> ByteSource.isStandardInput(input) ? List.of() : List.of(input);
    };
  }

  /** The names of the files that would belong to an output of this name. */
  public List<String> sidecars(String fileName) {
    return switch (this) {
      case SHAPEFILE -> ShapefileWriter.sidecars(fileName);
      case GEOPACKAGE -> GeoPackageWriter.sidecars(fileName);
      default -> List.of();
    };
  }
}
