package io.github.octagonhull.cli;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.Box;
import io.github.octagonhull.layer.HullShape;
import io.github.octagonhull.plot.Plot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options, each declared once with its help, by the steps of a record's way. */
@Command(
    name = Main.NAME,
    sortOptions = false,
    header = {
      "Examples:",
      "  octagon-hull cities.shp hulls.shp --group-by region",
      "  octagon-hull cities.shp hulls.geojson --group-by region --spherical",
      "  octagon-hull cities.csv - --group-by region --crs EPSG:4326 --measure",
      "  octagon-hull collars/*.csv cores.gpkg --group-by file --percent 50",
      "  octagon-hull gbif.zip - --crs 4326 --clean --spherical --aoo --plot map.html",
      ""
    },
    customSynopsis = "octagon-hull INPUT... OUTPUT [--group-by FIELD]... [options]",
    description = {"Writes the exact convex hull of each group of features in a layer.", ""},
    footer = {
      "",
      "Exit codes: 0 done; 1 the data or the disk is at fault; 2 the command is.",
      "JAVA_OPTS is passed to Java: JAVA_OPTS=-Xmx8g allows 8 GB of memory."
    })
final class Arguments {
  @Parameters(
      paramLabel = "INPUT... OUTPUT",
      hideParamSyntax = true,
      description = {
        "Shapefiles, CSV, GeoJSON, GeoPackage or Parquet; zipped or gzipped too. The last name is the output. As an input, - is standard input; as the output, it prints CSV."
      })
  List<Path> files = new ArrayList<>();

  @ArgGroup(validate = false, heading = "%nRead:%n")
  ReadStep read = new ReadStep();

  @ArgGroup(validate = false, heading = "%nChoose:%n")
  ChooseStep choose = new ChooseStep();

  @ArgGroup(validate = false, heading = "%nProject:%n")
  ProjectStep project = new ProjectStep();

  @ArgGroup(validate = false, heading = "%nGroup:%n")
  GroupStep group = new GroupStep();

  @ArgGroup(validate = false, heading = "%nHull:%n")
  HullStep hull = new HullStep();

  @ArgGroup(validate = false, heading = "%nFinish:%n")
  FinishStep finish = new FinishStep();

  @ArgGroup(validate = false, heading = "%nWrite:%n")
  WriteStep write = new WriteStep();

  @ArgGroup(validate = false, heading = "%nMethod, which never changes a hull:%n")
  Method method = new Method();

  @ArgGroup(validate = false, heading = "%nMessages and help:%n")
  Talk talk = new Talk();

  List<Path> inputs() {
    return files.subList(0, Math.max(0, files.size() - 1));
  }

  boolean needsCorners() {
    return hull.corners != null || (write.plot != null && Plot.needsCorners(write.plot.toString()));
  }

  Path output() {
    return files.get(files.size() - 1);
  }

  static final class ReadStep {
    @Option(
        names = "--x",
        paramLabel = "COLUMN",
        description = "The column with x or the longitude. Default: found by its name.")
    @Nullable String x;

    @Option(names = "--y", paramLabel = "COLUMN", description = "The same for y or the latitude.")
    @Nullable String y;

    @Option(
        names = "--crs",
        paramLabel = "CRS",
        description =
            "The input's coordinate system, in place of any that it declares: a code such as EPSG:4326, a URN, a .prj file or WKT.")
    @Nullable String crs;

    @Option(
        names = "--layer",
        paramLabel = "NAME",
        description = "The layer to read from a zip or a GeoPackage that holds several.")
    @Nullable String layer;

    @Option(
        names = "--encoding",
        paramLabel = "NAME",
        description =
            "The encoding of the input's text, such as UTF-8 or 1251. Default: what the file declares or shows.")
    @Nullable String encoding;
  }

  static final class ChooseStep {
    @Option(
        names = "--where",
        paramLabel = "FILTER",
        description =
            "Keep only the features that match an ECQL expression, such as \"dop <= 5 AND sex = 'f'\".")
    @Nullable String where;

    @Option(
        names = "--clean",
        description =
            "Drop the doubtful records that are otherwise warned of: placeholders such as 0,0, and those marked absent, extinct or outliers.")
    boolean clean;

    @Option(
        names = "--strict",
        description = "Fail instead of warning of skipped or doubtful input.")
    boolean strict;
  }

  static final class ProjectStep {
    @Option(
        names = "--to-crs",
        paramLabel = "CRS",
        description = "Project the points to this system before the hull. The output is in it.")
    @Nullable String toCrs;
  }

  static final class GroupStep {
    @Option(
        names = "--group-by",
        paramLabel = "FIELD",
        description =
            "One hull for each value of this field; 'file' is the input's name. Repeat it to combine fields. Default: one hull of all.")
    List<String> groupBy = new ArrayList<>();

    @Option(
        names = "--period",
        paramLabel = "FIELD:UNIT",
        description =
            "Also one hull for each year, month, week or day of a date field. Add :dmy or :mdy if 03/04/2021 is unclear.")
    @Nullable String period;

    @Option(names = "--each", description = "One hull for each feature, keeping its attributes.")
    boolean each;

    @Option(
        names = "--max-groups",
        paramLabel = "N",
        description =
            "Refuse more groups than this. Default: about 1.6 million for each GB of heap.")
    int maxGroups = Heap.maxGroups();
  }

  static final class HullStep {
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

    @Option(
        names = "--aoo",
        description =
            "Add aoo_km2, the Red List's area of occupancy. Keeps each group's occupied cells in memory.")
    boolean aoo;

    @Option(
        names = "--cell",
        paramLabel = "METRES",
        description = "The side of a cell for --aoo. Default: 2000.")
    @Nullable Double cell;

    @Option(
        names = "--corners",
        paramLabel = "FILE",
        description =
            "Also write the records that make each hull, with the share of its area that each adds.")
    @Nullable Path corners;
  }

  static final class FinishStep {

    @Option(
        names = "--shape",
        paramLabel = "SHAPE",
        description =
            "One of ${COMPLETION-CANDIDATES}. Adds length, width and azimuth. Planar only.")
    @Nullable HullShape shape;

    @Option(
        names = "--buffer",
        paramLabel = "DISTANCE",
        description =
            "Grow every hull by this much, in layer units, or in metres with --spherical. Default: 0.")
    double buffer;

    @Option(
        names = "--clip",
        paramLabel = "LAYER",
        description = "Cut each hull to the polygons of this file, such as land or a park.")
    @Nullable Path clip;

    @Option(names = "--measure", description = "Add area_km2 and perim_km, measured on the ground.")
    boolean measure;
  }

  static final class WriteStep {
    @Option(
        names = "--plot",
        paramLabel = "FILE",
        description =
            "Also draw the hulls and a sample of the points: as .png or .svg, or as a map to explore, .html.")
    @Nullable Path plot;

    @Option(names = "--force", description = "Replace an existing output, though never the input.")
    boolean force;
  }

  static final class Method {
    @Option(
        names = "--threads",
        paramLabel = "N",
        description = "Work on up to N threads. Default: one a core.")
    int threads = Runtime.getRuntime().availableProcessors();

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
  }

  static final class Talk {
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
  }
}
