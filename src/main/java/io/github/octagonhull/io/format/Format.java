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
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The file formats, which follow the extensions. A new one is one entry here. */
public enum Format {
  SHAPEFILE(
      ".shp",
      (file, options, warnings) -> Shapefile.open(file, options, warnings),
      warnings -> new ShapefileWriter(warnings)) {
    @Override
    public List<Path> filesOf(Path input) throws IOException {
      return Shapefile.filesOf(input);
    }

    @Override
    public List<String> sidecars(String fileName) {
      return ShapefileWriter.sidecars(fileName);
    }
  },
  ZIP(
      ".zip .dwca",
      (file, options, warnings) -> ZipContents.open(file, options, warnings),
      warnings -> new ZippedShapefileWriter(warnings),
      Choice.LAYER,
      Choice.COLUMNS),
  CSV(
      ".csv .tsv .txt .tab",
      text((text, options, warnings) -> CsvLayerReader.open(text, options, warnings)),
      warnings -> new GzipWriter(new CsvLayerWriter(warnings)),
      Choice.COLUMNS),
  GEOJSON(
      ".geojson .json",
      text((text, options, warnings) -> GeoJsonReader.open(text, warnings)),
      warnings -> new GzipWriter(new GeoJsonWriter(warnings))),
  GEOJSON_LINES(
      ".geojsonl .geojsons .ndjson .jsonl",
      text((text, options, warnings) -> GeoJsonReader.open(text, warnings)),
      null),
  GEOPACKAGE(
      ".gpkg",
      (file, options, warnings) -> GeoPackageReader.open(file, options, warnings),
      warnings -> new GeoPackageWriter(),
      Choice.LAYER) {
    @Override
    public List<String> sidecars(String fileName) {
      return GeoPackageWriter.sidecars(fileName);
    }
  },
  PARQUET(
      ".parquet .geoparquet .parq .pq",
      (file, options, warnings) -> ParquetReader.open(file, options, warnings),
      null,
      Choice.COLUMNS) {
    @Override
    public List<Path> filesOf(Path input) throws IOException {
      return ParquetReader.filesOf(input);
    }
  },
  /** Text whose name does not say what it is: a pipe, or a bare {@code .gz}. */
  BY_CONTENT(
      "",
      text((text, options, warnings) -> TextContent.formatOf(text).open(text, options, warnings)),
      null,
      Choice.COLUMNS);

  /** What a user may choose within a file. */
  public enum Choice {
    LAYER,
    COLUMNS
  }

  private final String extensions;

  // Lambdas, unlike method references, leave a format's classes unloaded until it is used.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Opener<Path> opener;

  @SuppressWarnings("ImmutableEnumChecker")
  private final @Nullable Function<Warnings, LayerWriter> writer;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Choice> choices;

  Format(
      String extensions,
      Opener<Path> opener,
      @Nullable Function<Warnings, LayerWriter> writer,
      Choice... choices) {
    this.extensions = extensions;
    this.opener = opener;
    this.writer = writer;
    this.choices = List.of(choices);
  }

  /** The format of an input, which is standard input for {@code -}; or a {@link UsageException}. */
  public static Format of(Path input) {
    if (ByteSource.isStandardInput(input)) {
      return BY_CONTENT;
    }
    String name = String.valueOf(input.getFileName());
    Format format = named(name);
    if (Files.isDirectory(input)) {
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

  boolean isText() {
    return opener instanceof TextOpener;
  }

  public boolean offers(Choice choice) {
    return choices.contains(choice);
  }

  public boolean isWritten() {
    return writer != null;
  }

  public LayerReader open(Path file, ReadOptions options, Warnings warnings) throws IOException {
    return opener.open(file, options, warnings);
  }

  /** For a format that {@link #isText}. */
  LayerReader open(TextFile text, ReadOptions options, Warnings warnings) throws IOException {
    checkColumns(text.name(), options);
    return ((TextOpener) opener).ofText().open(text, options, warnings);
  }

  /** For an input whose format shows only once it is opened. */
  void checkColumns(String input, ReadOptions options) {
    if ((options.x() != null || options.y() != null) && !offers(Choice.COLUMNS)) {
      throw new UsageException(input + ": has its own coordinates; --x and --y are for CSV");
    }
  }

  /** The writer of a format that {@link #isWritten}. */
  public LayerWriter writer(Warnings warnings) {
    return Objects.requireNonNull(writer).apply(warnings);
  }

  /** All files that an input consists of. */
  public List<Path> filesOf(Path input) throws IOException {
    return ByteSource.isStandardInput(input) ? List.of() : List.of(input);
  }

  /** The names of the files that would belong to an output of this name. */
  public List<String> sidecars(String fileName) {
    return List.of();
  }

  private static Opener<Path> text(Opener<TextFile> ofText) {
    return new TextOpener(ofText);
  }

  private interface Opener<T> {
    LayerReader open(T input, ReadOptions options, Warnings warnings) throws IOException;
  }

  private record TextOpener(Opener<TextFile> ofText) implements Opener<Path> {
    @Override
    public LayerReader open(Path file, ReadOptions options, Warnings warnings) throws IOException {
      return ofText.open(TextFile.open(file, options.encoding()), options, warnings);
    }
  }
}
