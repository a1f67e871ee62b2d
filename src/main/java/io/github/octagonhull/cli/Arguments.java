package io.github.octagonhull.cli;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.Box;
import io.github.octagonhull.layer.HullShape;
import io.github.octagonhull.plot.Plot;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The options, each declared once with its help, by the steps of a record's way. */
final class Arguments {
  final List<Path> files;
  final ReadStep read;
  final ChooseStep choose;
  final ProjectStep project;
  final GroupStep group;
  final HullStep hull;
  final FinishStep finish;
  final WriteStep write;
  final Method method;
  final Reporting reporting;

  /** The options that take one value, and were given several. */
  final List<String> repeated;

  /** Declares the options to a new table, or takes their values from one that has parsed. */
  Arguments(OptionTable options) {
    files =
        options.files(
            "INPUT... OUTPUT",
            "Shapefiles, CSV, GeoJSON, GeoPackage or Parquet; zipped or gzipped too. The last name is the output. As an input, - is standard input; as the output, it prints CSV.");
    read = new ReadStep(options);
    choose = new ChooseStep(options);
    project = new ProjectStep(options);
    group = new GroupStep(options);
    hull = new HullStep(options);
    finish = new FinishStep(options);
    write = new WriteStep(options);
    method = new Method(options);
    reporting = new Reporting(options);
    repeated = options.repeated();
  }

  /** The command without its options. */
  static CommandSpec command() {
    CommandSpec command = CommandSpec.create().name(Main.NAME);
    command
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
        .customSynopsis("octagon-hull INPUT... OUTPUT [--group-by FIELD]... [options]")
        .description("Writes the exact convex hull of each group of features in a layer.", "")
        .footer(
            "",
            "Exit codes: 0 done; 1 the data or the disk is at fault; 2 the command is.",
            "JAVA_OPTS is passed to Java: JAVA_OPTS=-Xmx8g allows 8 GB of memory.");
    return command;
  }

  List<Path> inputs() {
    return files.subList(0, Math.max(0, files.size() - 1));
  }

  boolean needsCorners() {
    boolean isConvex = hull.alpha == null && hull.concave.length == 0;
    return hull.corners != null
        || (isConvex && write.plot != null && Plot.needsCorners(write.plot.toString()));
  }

  Path output() {
    return files.get(files.size() - 1);
  }

  static final class ReadStep {
    final @Nullable String x;
    final @Nullable String y;
    final @Nullable String geometry;
    final @Nullable String crs;
    final @Nullable String layer;
    final @Nullable String encoding;

    ReadStep(OptionTable options) {
      options.heading("Read");
      x =
          options.text(
              "--x", "COLUMN", "The column with x or the longitude. Default: found by its name.");
      y = options.text("--y", "COLUMN", "The same for y or the latitude.");
      geometry =
          options.text(
              "--geometry", "COLUMN", "The column with the geometry, where there are several.");
      crs =
          options.text(
              "--crs",
              "CRS",
              "The input's coordinate system, in place of any that it declares: a code such as EPSG:4326, a URN, a PROJ string, WKT or a .prj file.");
      layer =
          options.text(
              "--layer",
              "NAME",
              "The layer to read from a zip or a GeoPackage that holds several.");
      encoding =
          options.text(
              "--encoding",
              "NAME",
              "The encoding of the input's text, such as UTF-8 or 1251. Default: what the file declares or shows.");
    }
  }

  static final class ChooseStep {
    final List<String> where;
    final boolean clean;
    final boolean strict;

    ChooseStep(OptionTable options) {
      options.heading("Choose");
      where =
          options.texts(
              "--where",
              "FILTER",
              "Keep only the features that match an ECQL expression, such as \"dop <= 5 AND sex = 'f'\". If you repeat it, all must match.");
      clean =
          options.flag(
              "--clean",
              "Drop the doubtful records that are otherwise warned of: placeholders such as 0,0, and those marked absent, extinct or outliers.");
      strict = options.flag("--strict", "Fail instead of warning of skipped or doubtful input.");
    }
  }

  static final class ProjectStep {
    final @Nullable String toCrs;

    ProjectStep(OptionTable options) {
      options.heading("Project");
      toCrs =
          options.text(
              "--to-crs",
              "CRS",
              "Project the points to this system before the hull. The output is in it. With 'utm', the data's own UTM zone is chosen.");
    }

    boolean picksUtmZone() {
      return toCrs != null && toCrs.strip().equalsIgnoreCase("utm");
    }
  }

  static final class GroupStep {
    final List<String> groupBy;
    final @Nullable String period;
    final boolean each;
    final List<String> summaries;
    final int maxGroups;

    GroupStep(OptionTable options) {
      options.heading("Group");
      groupBy =
          options.texts(
              "--group-by",
              "FIELD",
              "One hull for each value of this field; 'file' is the input's name. Repeat it to combine fields. Default: one hull of all.");
      period =
          options.text(
              "--period",
              "FIELD:UNIT",
              "Also one hull for each year, quarter, season, month, week or day of a date field. Add :dmy or :mdy if 03/04/2021 is unclear.");
      each = options.flag("--each", "One hull for each feature, keeping its attributes.");
      summaries =
          options.texts(
              "--summary",
              "FIELD:HOW",
              "Add a field's sum, mean, min, max or first value in each group, as in cost:sum. Repeat it for more.");
      maxGroups =
          options.wholeNumber(
              "--max-groups",
              "N",
              "Refuse more groups than this. Default: about 2.6 million for each GB of heap.",
              Heap.maxGroups());
    }
  }

  static final class HullStep {
    final double[] percents;
    final boolean spherical;
    final @Nullable String alpha;
    final double[] concave;
    final boolean aoo;
    final @Nullable String cell;
    final @Nullable Path corners;

    HullStep(OptionTable options) {
      options.heading("Hull");
      percents =
          options.numbers(
              "--percent",
              "P",
              "A home range: the hull of the P%% of a group's points that are nearest to their mean. Give several as 50,95. Keeps every point in memory.");
      spherical =
          options.flag(
              "--spherical",
              "Hulls on the globe, with great-circle edges, right across the antimeridian and the poles. Implies --measure.");
      alpha =
          options.text(
              "--alpha",
              "A",
              "The Red List's alpha hull, which leaves out gaps: the Delaunay triangles with no edge over A times the mean edge, or over a length such as 1.5km. Adds max_edge. Keeps every point in memory.");
      concave =
          options.numbers(
              "--concave",
              "R",
              "The concave hull of JTS and PostGIS, one polygon without holes: from 0, the tightest, to 1, the convex hull. Keeps every point in memory.");
      aoo =
          options.flag(
              "--aoo",
              "Add aoo_km2, the Red List's area of occupancy. Keeps each group's occupied cells in memory.");
      cell =
          options.text(
              "--cell",
              "DISTANCE",
              "The side of a cell for --aoo. A bare number is in metres. Default: 2km.");
      corners =
          options.path(
              "--corners",
              "FILE",
              "Also write the records that make each hull, with the share of its area that each adds.");
    }
  }

  static final class FinishStep {
    final int minFeatures;
    final @Nullable HullShape shape;
    final @Nullable String buffer;
    final @Nullable Path clip;
    final boolean measure;

    FinishStep(OptionTable options) {
      options.heading("Finish");
      minFeatures =
          options.wholeNumber(
              "--min-features", "N", "Leave out the groups that have fewer than N features.", 1);
      shape =
          options.choice(
              "--shape",
              "SHAPE",
              "One of ${COMPLETION-CANDIDATES}. Adds length, width and azimuth. Planar only.",
              HullShape.values());
      buffer =
          options.text(
              "--buffer",
              "DISTANCE",
              "Grow every hull by this much, such as 2km or 500ft. A bare number is in the hull's own units, which may be degrees, or in metres with --spherical.");
      clip =
          options.path(
              "--clip",
              "LAYER",
              "Cut each hull to the polygons of this file, such as land or a park.");
      measure = options.flag("--measure", "Add area_km2 and perim_km, measured on the ground.");
    }
  }

  static final class WriteStep {
    final List<String> select;
    final @Nullable Path overlaps;
    final @Nullable Path plot;
    final @Nullable String title;
    final boolean force;

    WriteStep(OptionTable options) {
      options.heading("Write");
      select =
          options.list(
              "--select",
              "FIELDS",
              "Write only these fields, in this order, as in species,area_km2. It also offers area_ha. A CSV then has WKT only if it is listed.");
      overlaps =
          options.path(
              "--overlaps",
              "FILE",
              "Also write the shape that each pair of hulls shares, with its area and its share of each hull. Takes up to a million pairs whose bounding boxes meet.");
      plot =
          options.path(
              "--plot",
              "FILE",
              "Also draw the hulls and a sample of the points. The extension chooses PNG, SVG, or HTML for a map to explore.");
      title =
          options.text(
              "--title",
              "TEXT",
              "The title of the plot. Default: the input's name and the groups' fields.");
      force = options.flag("--force", "Replace an existing output, though never an input.");
    }
  }

  static final class Method {
    final int threads;
    final Algorithm algorithm;
    final @Nullable Box box;
    final boolean triangle;

    Method(OptionTable options) {
      options.heading("Method, which never changes a hull");
      threads =
          options.wholeNumber(
              "--threads",
              "N",
              "Work on up to N threads. Default: one a core.",
              Runtime.getRuntime().availableProcessors());
      algorithm =
          Objects.requireNonNullElse(
              options.choice(
                  "--algorithm",
                  "NAME",
                  "All give the same hulls; all but auto keep every point in memory.\nO(n log n) at worst: auto (the default and the fastest), buckets, graham, monotone-chain.\nQuadratic at worst: incremental, incremental-array, incremental-list, incremental-bisect, incremental-buffers, online, gift-wrap, quickhull.",
                  Algorithm.values()),
              Algorithm.AUTO);
      box =
          options.choice(
              "--box",
              "SHAPE",
              "The filter in front of --algorithm: ${COMPLETION-CANDIDATES}. Default: octagon for buckets and the incremental ones, else none.",
              Box.values());
      triangle =
          options.flag(
              "--triangle",
              "With buckets, also drop the points inside the triangle of a side and its farthest point.");
    }
  }

  static final class Reporting {
    final boolean quiet;
    final boolean verbose;
    final boolean completion;
    final boolean version;
    final boolean help;

    Reporting(OptionTable options) {
      options.heading("Messages and help");
      quiet =
          options.flag(
              "-q --quiet", "Show no progress bar and no account of the run. Warnings remain.");
      verbose =
          options.flag(
              "--verbose", "After an error, show the warnings so far and the stack trace.");
      completion = options.request("--completion", "Print a completion script for bash and zsh.");
      version = options.request("-V --version", "Print the version.");
      help = options.request("-h --help", "Print this help.");
    }
  }
}
