package io.github.octagonhull.io.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.octagonhull.layer.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file of an input, which may be a folder of them.
 *
 * @param partitions the fields that the folders above it give, as {@code year=2020} does
 */
record PartFile(Path path, Map<String, @Nullable String> partitions) {
  private static final int MOST_DEPTH = 32;
  private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

  /** In the order of their names. */
  static List<PartFile> allOf(Path input) throws IOException {
    if (!Files.isDirectory(input)) {
      return List.of(new PartFile(input, Map.of()));
    }
    List<PartFile> parts = new ArrayList<>();
    collect(input, Map.of(), 0, parts);
    if (parts.isEmpty()) {
      throw DataException.in(input, "is a folder without Parquet files; name the file to read");
    }
    return parts;
  }

  /** The partitions that the path to an input gives. */
  static Map<String, @Nullable String> partitionsAbove(Path input) {
    Map<String, @Nullable String> partitions = Map.of();
    Path path = input.toAbsolutePath().normalize();
    for (int i = 0; i < path.getNameCount() - (Files.isDirectory(input) ? 0 : 1); i++) {
      partitions = with(partitions, path.getName(i).toString());
    }
    return partitions;
  }

  private static void collect(
      Path folder, Map<String, @Nullable String> partitions, int depth, List<PartFile> parts)
      throws IOException {
    if (depth > MOST_DEPTH) {
      throw DataException.in(folder, "lies too deep; is there a link to a folder above it?");
    }
    for (Path entry : sorted(folder)) {
      String name = String.valueOf(entry.getFileName());
      if (name.matches("_delta_log|\\.hoodie|.*\\.metadata\\.json")) {
        throw DataException.in(
            folder,
            "belongs to a Delta, Hudi or Iceberg table, whose files hold deleted rows too; export"
                + " the table as plain Parquet");
      }
      if (name.equals("_temporary") && Files.isDirectory(entry) && !hasSucceeded(folder)) {
        throw DataException.in(
            folder, "has _temporary, so its job is not finished; wait for it, or run it again");
      }
      // As in Spark, such names are the writer's own: _SUCCESS, _metadata, checksums.
      if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        collect(entry, with(partitions, name), depth + 1, parts);
      } else if (name.matches("(?is).*\\.(parquet|geoparquet|parq|pq)") || hasMagic(entry)) {
        parts.add(new PartFile(entry, partitions));
      }
    }
  }

  private static boolean hasSucceeded(Path folder) {
    return Files.exists(folder.resolve("_SUCCESS"));
  }

  /** A shorter name comes first, so that part 10 follows part 9. */
  private static List<Path> sorted(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      Comparator<Path> byLength = Comparator.comparingInt(entry -> entry.toString().length());
      return entries.sorted(byLength.thenComparing(Comparator.naturalOrder())).toList();
    }
  }

  /** Hive and Athena give their parts no extension. */
  private static boolean hasMagic(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(4), US_ASCII).equals(ParquetFile.MAGIC);
    }
  }

  private static Map<String, @Nullable String> with(
      Map<String, @Nullable String> above, String folder) {
    String[] pair = folder.split("=", 2);
    if (pair.length < 2 || pair[0].isEmpty()) {
      return above;
    }
    Map<String, @Nullable String> partitions = new LinkedHashMap<>(above);
    boolean isNull = pair[1].equals(NULL_PARTITION) || pair[1].equals("NULL");
    partitions.put(unescaped(pair[0]), isNull ? null : unescaped(pair[1]));
    return partitions;
  }

  /** Only %XX is an escape. */
  private static String unescaped(String name) {
    String strict = name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
    return URLDecoder.decode(strict, UTF_8);
  }
}
