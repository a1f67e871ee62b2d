package io.github.octagonhull.cli;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.HullEngine;
import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.engine.HullRequest;
import io.github.octagonhull.engine.HullSettings;
import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.io.shapefile.CodePages;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.plot.Plot;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.select.RecordChoice;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the arguments mean, checked as far as can be without reading an input.
 *
 * @param crs the one that overrides the input's, if any
 */
record Request(Format outputFormat, ReadOptions reading, HullOptions hulls, @Nullable Crs crs) {
  static Request of(Arguments given) {
    checkNames(given);
    Format format = Format.ofOutput(given.output());
    Path corners = given.hull.corners;
    Path overlaps = given.write.overlaps;
    requireTwoNames(given.output(), corners, "as the output and for --corners");
    requireTwoNames(given.output(), overlaps, "as the output and for --overlaps");
    requireTwoNames(corners, overlaps, "for --corners and for --overlaps");
    require(
        overlaps == null || given.group.each || !given.group.groupBy.isEmpty(),
        "--overlaps compares the hulls of different groups; add --group-by FIELD or --each");
    require(given.method.threads >= 1, "--threads must be 1 or more, not " + given.method.threads);
    require(
        !given.group.each || given.group.groupBy.isEmpty(),
        "--each and --group-by exclude each other; give one");
    require(
        !given.group.each || given.group.period == null,
        "--each and --period exclude each other, as one feature has one date; give one");
    require(
        given.hull.aoo || given.hull.cell == null,
        "--cell is the size of the cells of --aoo; add --aoo, or leave it out");
    require(given.hull.concave.length < 2, "--concave takes one ratio, such as 0.3");
    Path plot = given.write.plot;
    require(
        plot == null || Plot.canWrite(plot.toString()),
        plot + ": unknown picture format; --plot takes a name that ends in .png, .svg or .html");
    require(
        plot != null || given.write.title == null,
        "--title is the title of the --plot; add --plot FILE, or leave it out");
    Arguments.ReadStep read = given.read;
    String inputs = InputPaths.nameOf(given.inputs());
    require(
        anyOffers(given, Format.Trait.LAYERS) || read.layer == null,
        inputs + ": is no zip or GeoPackage, so it has no layers; leave out --layer");
    require(
        anyOffers(given, Format.Trait.COLUMNS) || (read.x == null && read.y == null),
        inputs + ": has its own coordinates; --x and --y are for CSV and Parquet");
    HullOptions hulls = hullOptions(given);
    ReadOptions reading =
        new ReadOptions(charset(read.encoding), read.x, read.y, read.geometry, read.layer)
            .withFields(fieldsNamed(given, hulls));
    return new Request(format, reading, hulls, read.crs == null ? null : crs(read.crs));
  }

  private static void requireTwoNames(@Nullable Path one, @Nullable Path other, String uses) {
    require(
        one == null
            || other == null
            || !one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize()),
        other + ": is named both " + uses + "; choose two names");
  }

  private static List<String> fieldsNamed(Arguments given, HullOptions hulls) {
    List<String> names = new ArrayList<>(given.group.groupBy);
    names.addAll(HullSettings.of(hulls).fieldsNamed());
    String where = where(given);
    if (where != null) {
      names.addAll(Objects.requireNonNullElse(RecordChoice.fieldsNamed(where), List.of()));
    }
    return names;
  }

  /** What the engine is asked, under these options or the same with their mask. */
  HullRequest forEngine(Arguments given, HullOptions options) {
    HullSettings settings = HullSettings.of(options);
    settings.maxGroupsAdvice =
        given.group.maxGroups == Heap.maxGroups() ? ", or " + Heap.advice() : "";
    return new HullRequest(
        settings,
        given.group.groupBy,
        given.group.each,
        where(given),
        crs,
        given.project.picksUtmZone(),
        given.method.threads);
  }

  /** All filters as one. */
  private static @Nullable String where(Arguments given) {
    List<String> filters = given.choose.where;
    if (filters.size() < 2) {
      return filters.isEmpty() ? null : filters.get(0);
    }
    return "(" + String.join(") AND (", filters) + ")";
  }

  private static void checkNames(Arguments given) {
    require(
        given.files.size() > 1,
        "name an INPUT and then an OUTPUT; see -h, or --help for all the options");
    String last = given.output().toString();
    require(
        given.files.size() == 2 || last.contains(".") || last.equals("-"),
        "unexpected argument '"
            + last
            + "'; name the OUTPUT last, and repeat an option for each of its values");
    Set<Path> seen = new HashSet<>();
    for (Path input : given.inputs()) {
      require(seen.add(input.toAbsolutePath().normalize()), input + ": is named twice as an input");
    }
  }

  private static boolean anyOffers(Arguments given, Format.Trait trait) {
    boolean offers = false;
    for (Path input : given.inputs()) {
      offers |= Format.of(input).has(trait);
    }
    return offers;
  }

  private static HullOptions hullOptions(Arguments given) {
    try {
      HullOptions options =
          HullOptions.defaults()
              .spelling(Spelling.COMMAND_LINE)
              .clean(given.choose.clean)
              .aoo(given.hull.aoo)
              .corners(given.needsCorners())
              .minFeatures(given.finish.minFeatures)
              .percents(given.hull.percents)
              .spherical(given.hull.spherical)
              .summaries(given.group.summaries.toArray(new String[0]))
              .measure(
                  given.finish.measure
                      || FieldSelection.needsMeasures(given.write.select, given.group.groupBy))
              .maxGroups(given.group.maxGroups);
      if (given.group.period != null) {
        options = options.period(given.group.period);
      }
      if (given.finish.buffer != null) {
        options = options.buffer(given.finish.buffer);
      }
      if (given.hull.alpha != null) {
        options = options.alpha(given.hull.alpha);
      }
      for (double ratio : given.hull.concave) {
        options = options.concave(ratio);
      }
      if (given.hull.cell != null) {
        options = options.cell(given.hull.cell);
      }
      if (given.finish.shape != null) {
        options = options.shape(given.finish.shape);
      }
      if (given.project.toCrs != null && !given.project.picksUtmZone()) {
        options = options.toCrs(crs(given.project.toCrs));
      }
      HullEngine engine = OctagonHull.engine().algorithm(given.method.algorithm);
      engine = given.method.box == null ? engine : engine.box(given.method.box);
      engine = engine.farthestTriangle(given.method.triangle).validate();
      return given.method.algorithm == Algorithm.AUTO ? options : options.engine(engine);
    } catch (IllegalArgumentException | IllegalStateException senseless) {
      throw new UsageException(String.valueOf(senseless.getMessage()));
    }
  }

  private static @Nullable Charset charset(@Nullable String name) {
    Charset charset = name == null ? null : CodePages.named(name);
    require(
        name == null || charset != null,
        "--encoding '"
            + name
            + "' is unknown; give a name such as UTF-8, windows-1252 or Shift_JIS");
    return charset;
  }

  private static Crs crs(String text) {
    try {
      return Crs.parse(text);
    } catch (DataException unknown) {
      throw new UsageException(unknown.message(Spelling.COMMAND_LINE));
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new UsageException(otherwise);
    }
  }
}
