package io.github.octagonhull.cli;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.Box;
import io.github.octagonhull.layer.HullShape;
import io.github.octagonhull.plot.Plot;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Declares each option once, with its help, in the order in which the options act. */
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
            "The inputs are shapefiles, CSV, GeoJSON, GeoPackage or Parquet, and may be zipped or gzipped. The last name is the output, and its extension chooses the format. As an input, - is standard input. As the output, it prints CSV.");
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
      options.heading("Read the input");
      x =
          options.text(
              "--x",
              "COLUMN",
              "Read x or the longitude from this column. By default, the column is found by its name.");
      y = options.text("--y", "COLUMN", "Read y or the latitude from this column.");
      geometry =
          options.text(
              "--geometry", "COLUMN", "Read the geometry from this column, if there are several.");
      crs =
          options.text(
              "--crs",
              "CRS",
              "Name the input's CRS, such as EPSG:4326. It replaces any that the file declares, and may also be a URN, a PROJ string, WKT or a .prj file.");
      layer =
          options.text(
              "--layer", "NAME", "Read this layer of a zip or a GeoPackage that holds several.");
      encoding =
          options.text(
              "--encoding",
              "NAME",
              "Read the input's text in this encoding, such as UTF-8 or 1251. By default, the file itself decides.");
    }
  }

  static final class ChooseStep {
    final List<String> where;
    final boolean clean;
    final boolean strict;

    ChooseStep(OptionTable options) {
      options.heading("Choose the records");
      where =
          options.texts(
              "--where",
              "FILTER",
              "Keep the records that match, as in \"year >= 2000\". The filter is written in ECQL, with text in single quotes. If you repeat the option, a record must match every filter.");
      clean =
          options.flag(
              "--clean",
              "Drop doubtful records, such as those at 0,0. They include other placeholders, a few positions off the globe, and records that are marked as absent, extinct or outliers.");
      strict = options.flag("--strict", "Fail if any input is skipped or doubtful.");
    }
  }

  static final class ProjectStep {
    final @Nullable String toCrs;

    ProjectStep(OptionTable options) {
      options.heading("Project the points");
      toCrs =
          options.text(
              "--to-crs",
              "CRS",
              "Project the points first; 'utm' picks their UTM zone. The output is in this coordinate system.");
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
      options.heading("Group the records");
      groupBy =
          options.texts(
              "--group-by",
              "FIELD",
              "Make one hull for each value of this field. Repeat the option to combine fields. The name 'file' stands for the input's name. By default, all features make one hull.");
      period =
          options.text(
              "--period",
              "FIELD:UNIT",
              "Split the groups by date, as in eventDate:year. The unit is year, quarter, season, month, week or day. Add :dmy or :mdy to say how to read 03/04/2021.");
      each = options.flag("--each", "Make one hull for each feature, and keep its attributes.");
      summaries =
          options.texts(
              "--summary",
              "FIELD:HOW",
              "Add a field's sum, mean, min, max or first value in each group, as in cost:sum. You may repeat the option.");
      maxGroups =
          options.wholeNumber(
              "--max-groups",
              "N",
              "Refuse more groups than this. The default is about 2.6 million for each GB of Java's heap.",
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
      options.heading("Make the hulls");
      percents =
          options.numbers(
              "--percent",
              "P",
              "Make a home range from the most central P%% of the points. These are the points nearest to their group's mean. Give several values as 50,95. Every point is kept in memory.");
      spherical =
          options.flag(
              "--spherical",
              "Make the hulls on the globe, and measure them. Their edges are great circles, and may cross the antimeridian or go round a pole.");
      alpha =
          options.text(
              "--alpha",
              "A",
              "Make the Red List's alpha hull, which leaves out gaps. It keeps the Delaunay triangles that have no edge longer than A times the mean edge, or than a length such as 1.5km. Every point is kept in memory.");
      concave =
          options.numbers(
              "--concave",
              "R",
              "Make the concave hull of JTS and PostGIS, which is one polygon without holes. R runs from 0, the tightest, to 1, the convex hull. Every point is kept in memory.");
      aoo =
          options.flag(
              "--aoo",
              "Add aoo_km2, the Red List's area of occupancy. Each group's occupied cells are kept in memory.");
      cell =
          options.text(
              "--cell",
              "DISTANCE",
              "Set the side of a cell for --aoo. A bare number is in metres, and the default is 2km.");
      corners =
          options.path(
              "--corners",
              "FILE",
              "Also write the records at each hull's corners, with the share of the area that the hull would lose without each.");
    }
  }

  static final class FinishStep {
    final int minFeatures;
    final @Nullable HullShape shape;
    final @Nullable String buffer;
    final @Nullable Path clip;
    final boolean measure;

    FinishStep(OptionTable options) {
      options.heading("Finish the hulls");
      minFeatures =
          options.wholeNumber(
              "--min-features", "N", "Leave out the groups that have fewer than N features.", 1);
      shape =
          options.choice(
              "--shape",
              "SHAPE",
              "Draw this shape around each group, and add its length, width and azimuth. The shapes are ${COMPLETION-CANDIDATES}. They cannot go with --spherical.",
              HullShape.values());
      buffer =
          options.text(
              "--buffer",
              "DISTANCE",
              "Grow every hull by a distance, such as 2km or 500ft. A bare number is in the hull's own units, which may be degrees, or in metres with --spherical.");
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
      options.heading("Write the output");
      select =
          options.list(
              "--select",
              "FIELDS",
              "Write only these fields, in this order, as in species,area_km2. You may also ask for area_ha. A CSV then holds the geometry only if you list WKT.");
      overlaps =
          options.path(
              "--overlaps",
              "FILE",
              "Also write the shape that each pair of hulls shares, with its area and its share of each hull. The limit is a million pairs whose bounding boxes meet.");
      plot =
          options.path(
              "--plot",
              "FILE",
              "Also draw a .png or .svg figure, or an .html web map. It shows the hulls and a sample of the points.");
      title =
          options.text(
              "--title",
              "TEXT",
              "Set the title of the plot. By default, it names the input and the fields of the groups.");
      force = options.flag("--force", "Replace an existing output. An input is never replaced.");
    }
  }

  static final class Method {
    final int threads;
    final Algorithm algorithm;
    final @Nullable Box box;
    final boolean triangle;

    Method(OptionTable options) {
      options.heading("Choose the method, which never changes a hull");
      threads =
          options.wholeNumber(
              "--threads",
              "N",
              "Work on up to N threads. The default is one for each core.",
              Runtime.getRuntime().availableProcessors());
      algorithm =
          Objects.requireNonNullElse(
              options.choice(
                  "--algorithm",
                  "NAME",
                  "Choose one of the paper's algorithms. All but auto keep every point in memory.\nThese take O(n log n) time at worst: auto (the default and the fastest), buckets, graham, monotone-chain.\nThese are quadratic at worst: incremental, incremental-array, incremental-list, incremental-bisect, incremental-buffers, online, gift-wrap, quickhull.",
                  Algorithm.values()),
              Algorithm.AUTO);
      box =
          options.choice(
              "--box",
              "SHAPE",
              "Choose the filter in front of --algorithm: ${COMPLETION-CANDIDATES}. The default is octagon for buckets and the incremental algorithms, and none for the others.",
              Box.values());
      triangle =
          options.flag(
              "--triangle",
              "With --algorithm buckets, also drop the points inside the triangle that a side makes with its farthest point.");
    }
  }

  static final class Reporting {
    final boolean quiet;
    final boolean verbose;
    final boolean completion;
    final boolean version;
    final boolean briefHelp;
    final boolean help;

    Reporting(OptionTable options) {
      options.heading("Messages and help");
      quiet =
          options.flag(
              "-q --quiet",
              "Hide the progress bar and the closing lines. Warnings and notes are still shown.");
      verbose =
          options.flag(
              "--verbose", "After an error, show the warnings so far and the stack trace.");
      completion = options.request("--completion", "Print a completion script for bash and zsh.");
      version = options.request("-V --version", "Print the version.");
      briefHelp = options.request("-h", "Print the options that most people need.");
      help = options.request("--help", "Print this help.");
    }
  }
}
