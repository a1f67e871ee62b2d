package io.github.octagonhull.io.format;

import io.github.octagonhull.message.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what to do about a file of no format of ours. */
final class UnknownFormat {
  private UnknownFormat() {}

  static UsageException ofInput(Path input) {
    String name = input.toString();
    String inner = GzipWriter.inner(name);
    String why =
        switch (Format.extensionOf(inner)) {
          case ".dbf", ".shx", ".prj", ".cpg" -> "is only a part of a shapefile; name the .shp";
          case ".xlsx", ".xls", ".ods" -> "workbooks are neither read nor written; use .csv";
          case ".bz2", ".xz", ".zst", ".7z", ".rar", ".tar", ".tgz" ->
              "only .zip and .gz are unpacked; unpack it first";
          default ->
              Format.named(inner) != null
                  ? "only text is read through gzip; unpack it first"
                  : ("unknown format; the name must end in " + extensions(format -> true))
                      + (", or " + throughGdal(inner.equals(name) ? name : "/vsigzip/" + name));
        };
    return new UsageException(input + ": " + why);
  }

  /** A folder is read as Parquet, which would leave out any other data in silence. */
  static void refuseMixed(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      Optional<Path> other =
          files.map(folder::relativize).filter(UnknownFormat::isOtherData).findAny();
      if (other.isPresent()) {
        throw new UsageException(
            (folder + ": is a folder, and holds " + other.get())
                + "; name the files to read, as only Parquet is read by the folder");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A name that starts with a dot or an underscore is the writer's own. */
  private static boolean isOtherData(Path file) {
    String name = file.toString();
    Format format = Format.named(name);
    return format != null
        && format != Format.PARQUET
        && !Format.isVague(name)
        && !name.matches("(?s)(.*[/\\\\])?[._].*");
  }

  static UsageException ofOutput(Path output) {
    String inner = GzipWriter.inner(output.toString());
    String why =
        switch (Format.extensionOf(inner)) {
          case ".dbf", ".shx", ".prj", ".cpg" -> "is only a part of a shapefile; name the .shp";
          case ".xlsx", ".xls", ".ods" -> "workbooks are neither read nor written; use .csv";
          default ->
              Format.named(inner) != null
                  ? "only CSV and GeoJSON are written through gzip; leave out the .gz"
                  : "unknown format; the name must end in "
                      + extensions(format -> format.has(Format.Trait.WRITTEN));
        };
    return new UsageException(output + ": " + why);
  }

  /** A sequence takes all layers of a file, as a GPX has five. GDAL would round to 7 decimals. */
  static String throughGdal(String file) {
    String word = file.startsWith("-") ? "./" + file : file;
    if (!word.matches("[\\w./+-]+")) {
      word = "'" + word.replace("'", "'\\''") + "'";
    }
    return "let GDAL read it: ogr2ogr -f GeoJSONSeq -lco COORDINATE_PRECISION=17 /vsistdout/ "
        + (word + " | octagon-hull - -");
  }

  private static String extensions(Predicate<Format> wanted) {
    return Arrays.stream(Format.values())
        .filter(wanted)
        .flatMap(format -> format.extensions().stream().limit(1))
        .collect(Collectors.joining(", "));
  }
}
