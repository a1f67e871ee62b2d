package io.github.octagonhull.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code -h} and {@code --help} print. The options' own words are in {@link Arguments}. */
final class HelpPages {
  private static final String SYNOPSIS = "octagon-hull INPUT... OUTPUT [options]";

  /** The options that most people need. The first sentence of each one's help must fit a line. */
  private static final List<String> COMMON =
      List.of(
          "--group-by",
          "--period",
          "--where",
          "--clean",
          "--crs",
          "--to-crs",
          "--spherical",
          "--measure",
          "--aoo",
          "--percent",
          "--buffer",
          "--plot",
          "--force");

  private HelpPages() {}

  /** One screen of 24 lines, with room for the prompt. */
  static String brief(CommandLine parser) {
    StringBuilder options = new StringBuilder();
    for (String name : COMMON) {
      OptionSpec option = parser.getCommandSpec().findOption(name);
      String usage = option.arity().max() == 0 ? name : name + " " + option.paramLabel();
      String help = option.description()[0];
      options.append("  %-20s %s\n".formatted(usage, help.split("(?<=\\.) ", 2)[0]));
    }
    return """
        Usage: %s
        Write a convex hull for each group of features in a shapefile, CSV, GeoJSON,
        GeoPackage or Parquet file. As the OUTPUT, - prints CSV.

          octagon-hull cities.shp hulls.shp --group-by region --spherical
          octagon-hull gbif.zip - --group-by species --crs 4326 --clean --spherical

        %s
        Use --help to see all the options.
        """
        .formatted(SYNOPSIS, options);
  }

  static String full(CommandLine parser) {
    parser
        .getCommandSpec()
        .usageMessage()
        .sortOptions(false)
        .header(
            "Examples:",
            "  octagon-hull cities.shp hulls.shp --group-by region",
            "  octagon-hull cities.shp hulls.geojson --group-by region --spherical",
            "  octagon-hull cities.csv - --group-by region --crs EPSG:4326 --measure",
            "  octagon-hull collars/*.csv cores.gpkg --group-by file --percent 50",
            "  octagon-hull gbif.zip - --crs 4326 --clean --spherical --aoo --plot map.html",
            "")
        .customSynopsis(SYNOPSIS)
        .description("Write the exact convex hull of each group of features in a layer.", "")
        .footer(
            "",
            "The exit code is 0 on success, 1 if the data or the disk is at fault, and 2 if the command is. To give Java 8 GB of memory, set JAVA_OPTS=-Xmx8g.");
    return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
  }
}
