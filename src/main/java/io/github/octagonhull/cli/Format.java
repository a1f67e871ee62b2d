package io.github.octagonhull.cli;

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

/** The file formats, which follow the extensions. */
enum Format {
  SHAPEFILE,
  ZIPPED_SHAPEFILE,
  CSV,
  GEOJSON,
  /** A feature to a line, which is read but not written. */
  GEOJSON_LINES;

  static Format of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".shp" -> SHAPEFILE;
      case ".zip" -> ZIPPED_SHAPEFILE;
      case ".csv", ".tsv", ".txt", ".tab" -> CSV;
      case ".geojson", ".json" -> GEOJSON;
      case ".geojsonl", ".geojsons", ".ndjson", ".jsonl" -> GEOJSON_LINES;
      case ".dbf", ".shx", ".prj", ".cpg" ->
          throw new UsageException(file + ": is only a part of a shapefile; name the .shp");
      case ".xlsx", ".xls", ".ods" ->
          throw new UsageException(file + ": workbooks are neither read nor written; use .csv");
      default ->
          throw new UsageException(
              file
                  + ": unknown format; the name must end in .shp, .zip, .csv, .tsv, .txt, .geojson or .json");
    };
  }

  boolean isShapefile() {
    return this == SHAPEFILE || this == ZIPPED_SHAPEFILE;
  }

  LayerReader open(Path file, ReadOptions options, Warnings warnings) throws IOException {
    return switch (this) {
      case SHAPEFILE, ZIPPED_SHAPEFILE -> Shapefile.open(file, options, warnings);
      case CSV -> CsvLayerReader.open(file, options, warnings);
      case GEOJSON, GEOJSON_LINES -> GeoJsonReader.open(file, options, warnings);
    };
  }

  /** All files that an input consists of. */
  List<Path> filesOf(Path input) throws IOException {
    return this == SHAPEFILE ? Shapefile.filesOf(input) : List.of(input);
  }

  LayerWriter writer(Warnings warnings) {
    return switch (this) {
      case SHAPEFILE -> new ShapefileWriter(warnings);
      case ZIPPED_SHAPEFILE -> new ZippedShapefileWriter(warnings);
      case CSV -> new CsvLayerWriter(warnings);
      case GEOJSON, GEOJSON_LINES -> new GeoJsonWriter(warnings);
    };
  }

  /** The names of the files that would belong to an output of this name. */
  List<String> sidecars(String fileName) {
    return this == SHAPEFILE ? ShapefileWriter.sidecars(fileName) : List.of();
  }
}
