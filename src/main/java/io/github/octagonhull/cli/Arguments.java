package io.github.octagonhull.cli;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.Box;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The options, each declared once with its help. */
@Command(
    name = Main.NAME,
    sortOptions = false,
    header = {
      "Examples:",
      "  octagon-hull cities.shp hulls.shp --group-by region",
      "  octagon-hull cities.shp hulls.geojson --group-by region --spherical",
      "  octagon-hull cities.csv - --group-by region --crs EPSG:4326 --measure",
      "  octagon-hull cities.shp cores.zip --group-by region --percent 50 --plot m.png",
      ""
    },
    customSynopsis = "octagon-hull INPUT OUTPUT [--group-by FIELD]... [options]",
    description = {"Writes the exact convex hull of each group of features in a layer.", ""},
    footer = {
      "",
      "Exit codes: 0 done; 1 the data or the disk is at fault; 2 the command is.",
      "JAVA_OPTS is passed to Java: JAVA_OPTS=-Xmx8g allows 8 GB of memory."
    })
final class Arguments {
  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "A .shp, a zipped shapefile, a .csv, .tsv or .txt, or a .geojson or .json.")
  Path input = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OUTPUT",
      description = "A file in any of those formats, or - to print CSV with WKT.")
  Path output = Path.of("");

  @Option(
      names = "--group-by",
      paramLabel = "FIELD",
      description =
          "One hull for each value of this field. Repeat it to combine fields. Default: one hull of the whole layer.")
  List<String> groupBy = new ArrayList<>();

  @Option(names = "--each", description = "One hull for each feature, keeping its attributes.")
  boolean each;

  @Option(
      names = "--buffer",
      paramLabel = "DISTANCE",
      description =
          "Grow every hull by this much, in layer units, or in metres with --spherical. Default: 0.")
  double buffer;

  @Option(
      names = "--percent",
      paramLabel = "P",
      description =
          "A home range: the hull of the P%% of a group's points that are nearest to their mean. Above 0, at most 100; repeatable. Keeps every point in memory.")
  double[] percents = {};

  @Option(
      names = "--spherical",
      description =
          "Hulls on the globe, with great-circle edges, right across the antimeridian and the poles. Implies --measure.")
  boolean spherical;

  @Option(names = "--measure", description = "Add area_km2 and perim_km, measured on the ground.")
  boolean measure;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the hulls over a sample of the points, as PNG or SVG.")
  @Nullable Path plot;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "The layer to read from a zip that holds several.")
  @Nullable String layer;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of the input's text, such as UTF-8 or 1251. Default: what the file declares or shows.")
  @Nullable String encoding;

  @Option(
      names = "--x",
      paramLabel = "COLUMN",
      description = "The CSV column with x or the longitude. Default: found by its name.")
  @Nullable String x;

  @Option(names = "--y", paramLabel = "COLUMN", description = "The same for y or the latitude.")
  @Nullable String y;

  @Option(
      names = "--crs",
      paramLabel = "CODE",
      description =
          "The input's coordinate system, such as EPSG:4326, in place of any that it declares. Nothing is reprojected to it.")
  @Nullable String crs;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = {
        "All give the same hulls; all but auto keep every point in memory.",
        "O(n log n) at worst: auto (the default and the fastest), buckets, graham, monotone-chain.",
        "Quadratic at worst: incremental, incremental-array, incremental-list, incremental-bisect, incremental-buffers, online, gift-wrap, quickhull."
      })
  Algorithm algorithm = Algorithm.AUTO;

  @Option(
      names = "--box",
      paramLabel = "SHAPE",
      description =
          "The filter in front of --algorithm: ${COMPLETION-CANDIDATES}. Default: octagon for buckets and the incremental ones, else none.")
  @Nullable Box box;

  @Option(
      names = "--triangle",
      description =
          "With buckets, also drop the points inside the triangle of a side and its farthest point.")
  boolean triangle;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Read a shapefile on up to N threads. Default: one a core.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--max-groups",
      paramLabel = "N",
      description = "Refuse more groups than this. Default: about 1.6 million for each GB of heap.")
  int maxGroups = Heap.maxGroups();

  @Option(names = "--force", description = "Replace an existing output, though never the input.")
  boolean force;

  @Option(names = "--strict", description = "Fail instead of warning of skipped or doubtful input.")
  boolean strict;

  @Option(
      names = {"-q", "--quiet"},
      description = "No progress bar and no summary; warnings remain.")
  boolean quiet;

  @Option(names = "--verbose", description = "Show the stack trace of an error.")
  boolean verbose;

  @Option(
      names = "--completion",
      help = true,
      description = "Print a completion script for bash and zsh.")
  boolean completion;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  /** A parser that fills in this object. */
  CommandLine parser() {
    // Finding picocli's converters for types that we do not use takes longer than a small run.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine parser = new CommandLine(this);
    parser.registerConverter(Algorithm.class, name -> choice(name, Algorithm.values()));
    parser.registerConverter(Box.class, name -> choice(name, Box.values()));
    parser.registerConverter(double.class, text -> number(text, Double::valueOf, "a number"));
    parser.registerConverter(int.class, text -> number(text, Integer::valueOf, "a whole number"));
    return parser.setExpandAtFiles(false);
  }

  /** Unlike picocli's own converters, this does not speak of Java's types. */
  private static <T> T number(String text, Function<String, T> parser, String what) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not " + what + ", such as 50");
    }
  }

  /** Unlike picocli's own converter, this lists each choice once, as the help spells it. */
  private static <T> T choice(String name, T[] choices) {
    StringJoiner known = new StringJoiner(", ");
    for (T choice : choices) {
      if (choice.toString().equalsIgnoreCase(name.replace('_', '-'))) {
        return choice;
      }
      known.add(choice.toString());
    }
    throw new TypeConversionException("'" + name + "' is not one of " + known);
  }
}
