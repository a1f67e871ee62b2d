package io.github.octagonhull.cli;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.HullEngine;
import io.github.octagonhull.OctagonHull;
import io.github.octagonhull.io.ReadOptions;
import io.github.octagonhull.io.UsageException;
import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.io.shapefile.CodePages;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.plot.Plot;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * What the arguments mean, checked as far as can be without opening a file.
 *
 * @param crs the one that overrides the input's, if any
 */
record Request(
    Format inputFormat,
    Format outputFormat,
    ReadOptions reading,
    HullOptions hulls,
    @Nullable Crs crs) {

  static Request of(Arguments given) {
    require(!Files.isDirectory(given.input), given.input + ": is a folder; name a file in it");
    require(!given.input.toString().equals("-"), "standard input cannot be read; name a file");
    Format input = Format.of(given.input);
    Format output = Outputs.isStandardOutput(given.output) ? Format.CSV : Format.of(given.output);
    require(output.isWritten(), given.output + ": this format is only read; write .geojson");
    require(given.threads >= 1, "--threads must be 1 or more, not " + given.threads);
    require(
        !given.each || given.groupBy.isEmpty(),
        "--each and --group-by exclude each other; give one");
    require(
        given.layer == null || input.offers(Format.Choice.LAYER),
        given.input + ": is no zip, so it has no layers; leave out --layer");
    require(
        (given.x == null && given.y == null) || input.offers(Format.Choice.COLUMNS),
        given.input + ": has its own coordinates; --x and --y are for CSV");
    require(
        given.plot == null || Plot.canWrite(given.plot.toString()),
        given.plot + ": unknown picture format; --plot takes a name that ends in .png or .svg");
    ReadOptions reading = new ReadOptions(charset(given.encoding), given.x, given.y, given.layer);
    return new Request(input, output, reading, hullOptions(given), crs(given.crs));
  }

  private static HullOptions hullOptions(Arguments given) {
    try {
      HullOptions options =
          HullOptions.defaults()
              .spelling(Spelling.COMMAND_LINE)
              .buffer(given.buffer)
              .percents(given.percents)
              .spherical(given.spherical)
              .measure(given.measure)
              .maxGroups(given.maxGroups);
      HullEngine engine = OctagonHull.engine().algorithm(given.algorithm);
      engine = given.box == null ? engine : engine.box(given.box);
      engine = engine.farthestTriangle(given.triangle).validate();
      return given.algorithm == Algorithm.AUTO ? options : options.engine(engine);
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

  private static @Nullable Crs crs(@Nullable String code) {
    if (code == null) {
      return null;
    }
    try {
      Crs crs = Crs.ofCode(code);
      // Looking it up now exposes a mistyped code before the long work.
      require(crs.prj().isPresent(), "--crs needs a code such as EPSG:4326");
      return crs;
    } catch (DataException unknown) {
      throw new UsageException(String.valueOf(unknown.getMessage()));
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new UsageException(otherwise);
    }
  }
}
