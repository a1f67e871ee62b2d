package io.github.octagonhull.io.format;

import io.github.octagonhull.io.LayerReader;
import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.ReadOptions;
import io.github.octagonhull.io.UsageException;
import io.github.octagonhull.io.csv.CsvLayerReader;
import io.github.octagonhull.io.csv.CsvLayerWriter;
import io.github.octagonhull.io.geojson.GeoJsonReader;
import io.github.octagonhull.io.geojson.GeoJsonWriter;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.io.shapefile.ShapefileWriter;
import io.github.octagonhull.io.shapefile.ZippedShapefileWriter;
import io.github.octagonhull.layer.Warnings;
import java.io.IOException;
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
      ".zip",
      (file, options, warnings) -> Shapefile.open(file, options, warnings),
      warnings -> new ZippedShapefileWriter(warnings),
      Choice.LAYER),
  CSV(
      ".csv .tsv .txt .tab",
      (file, options, warnings) -> CsvLayerReader.open(file, options, warnings),
      warnings -> new CsvLayerWriter(warnings),
      Choice.COLUMNS),
  GEOJSON(
      ".geojson .json",
      (file, options, warnings) -> GeoJsonReader.open(file, options, warnings),
      warnings -> new GeoJsonWriter(warnings)),
  GEOJSON_LINES(
      ".geojsonl .geojsons .ndjson .jsonl",
      (file, options, warnings) -> GeoJsonReader.open(file, options, warnings),
      null);

  /** What a user may choose within a file. */
  public enum Choice {
    LAYER,
    COLUMNS
  }

  private final String extensions;

  // Lambdas, unlike method references, leave a format's classes unloaded until it is used.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Opener opener;

  @SuppressWarnings("ImmutableEnumChecker")
  private final @Nullable Function<Warnings, LayerWriter> writer;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Choice> choices;

  Format(
      String extensions,
      Opener opener,
      @Nullable Function<Warnings, LayerWriter> writer,
      Choice... choices) {
    this.extensions = extensions;
    this.opener = opener;
    this.writer = writer;
    this.choices = List.of(choices);
  }

  /** The format that a file's name stands for, or a {@link UsageException}. */
  public static Format of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    for (Format format : values()) {
      if (List.of(format.extensions.split(" ")).contains(extension)) {
        return format;
      }
    }
    String why =
        switch (extension) {
          case ".dbf", ".shx", ".prj", ".cpg" -> "is only a part of a shapefile; name the .shp";
          case ".xlsx", ".xls", ".ods" -> "workbooks are neither read nor written; use .csv";
          default ->
              "unknown format; the name must end in .shp, .zip, .csv, .tsv, .txt, .geojson or .json";
        };
    throw new UsageException(file + ": " + why);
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

  /** The writer of a format that {@link #isWritten}. */
  public LayerWriter writer(Warnings warnings) {
    return Objects.requireNonNull(writer).apply(warnings);
  }

  /** All files that an input consists of. */
  public List<Path> filesOf(Path input) throws IOException {
    return List.of(input);
  }

  /** The names of the files that would belong to an output of this name. */
  public List<String> sidecars(String fileName) {
    return List.of();
  }

  private interface Opener {
    LayerReader open(Path file, ReadOptions options, Warnings warnings) throws IOException;
  }
}
