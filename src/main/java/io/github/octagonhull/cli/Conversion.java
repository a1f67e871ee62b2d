package io.github.octagonhull.cli;

import io.github.octagonhull.engine.CornerFeatures;
import io.github.octagonhull.engine.HullJob;
import io.github.octagonhull.engine.HullSettings;
import io.github.octagonhull.engine.HullTable;
import io.github.octagonhull.engine.Input;
import io.github.octagonhull.engine.Overlaps;
import io.github.octagonhull.engine.PointWatcher;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullShape;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.plot.CornerTable;
import io.github.octagonhull.plot.Plot;
import io.github.octagonhull.plot.PlotLayer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run, from the inputs' features to the output's hulls. */
final class Conversion {
  private final Arguments arguments;
  private final Request request;
  private final Messages messages;
  private final Path output;

  Conversion(Arguments arguments, Messages messages) {
    this.arguments = arguments;
    this.request = Request.of(arguments);
    this.messages = messages;
    output = arguments.output();
  }

  void run(OutputStream standardOutput) throws IOException {
    List<Path> inputs = new ArrayList<>();
    List<Path> named = new ArrayList<>(arguments.inputs());
    if (arguments.finish.clip != null) {
      if (Outputs.isStandardOutput(arguments.finish.clip)
          && named.contains(arguments.finish.clip)) {
        throw new UsageException("standard input can be read once; give --clip a file");
      }
      named.add(arguments.finish.clip);
    }
    for (Path input : named) {
      InputPaths.requireExists(input);
      inputs.addAll(Format.of(input).filesOf(input));
    }
    for (String option : arguments.repeated) {
      messages.notice(option + " was given more than once, and only the last one counts");
    }
    List<String> account;
    try (Outputs outputs = new Outputs(arguments.write.force, inputs, messages, standardOutput);
        TerminalProgress progress = messages.progress()) {
      account = convert(outputs, progress);
      outputs.commit();
    } catch (DataException e) {
      // A hull is built only as it is written, and does not know where its points came from.
      throw e.orIn(InputPaths.nameOf(arguments.inputs()));
    }
    messages.done(account);
  }

  /** Gives the account of the run. The hulls are free to go once this returns or fails. */
  private List<String> convert(Outputs outputs, TerminalProgress progress) throws IOException {
    Outputs.Layer target = outputs.claimLayer(output, request.outputFormat(), true);
    Path corners = arguments.hull.corners;
    Outputs.Layer cornerTarget = claimIfNamed(outputs, corners);
    Outputs.Layer overlapTarget = claimIfNamed(outputs, arguments.write.overlaps);
    Path picture = arguments.write.plot;
    NamedStreams pictureStreams = picture == null ? null : outputs.claim(picture, List.of(), false);
    Plot plot = picture == null ? null : new Plot();

    HullTable hulls = read(plot, progress);
    // Too many pairs are refused before any row is printed.
    Overlaps overlaps = overlapTarget == null ? null : hulls.overlaps();
    if (plot != null && picture != null && pictureStreams != null) {
      progress.begin("Drawing", hulls::progress);
      plot.write(plotLayer(hulls), Outputs.fileName(picture), pictureStreams);
    }
    boolean prints =
        Stream.of(output, corners, arguments.write.overlaps)
            .anyMatch(file -> file != null && Outputs.isStandardOutput(file));
    if (prints) {
      // The rows may be going to the very terminal that the bar is on.
      progress.close();
    } else {
      progress.begin("Writing", hulls::progress);
    }
    target.write(FieldSelection.of(hulls, arguments.write.select));
    if (cornerTarget != null && hulls.corners != null) {
      cornerTarget.write(hulls.corners.table());
    }
    if (overlapTarget != null && overlaps != null) {
      if (!prints) {
        progress.begin("Comparing", overlaps::progress);
      }
      overlapTarget.write(overlaps.table());
    }
    return ClosingLines.of(arguments, hulls, overlaps == null ? 0 : overlaps.written());
  }

  private static Outputs.@Nullable Layer claimIfNamed(Outputs outputs, @Nullable Path file)
      throws IOException {
    return file == null ? null : outputs.claimLayer(file, Format.ofOutput(file), false);
  }

  private HullTable read(@Nullable Plot plot, TerminalProgress progress) throws IOException {
    progress.begin("Opening", () -> 0);
    Path mask = arguments.finish.clip;
    HullOptions options =
        mask == null ? request.hulls() : MaskFile.clip(request.hulls(), mask, messages);
    List<Input> inputs = InputPaths.inputs(arguments.inputs(), request.reading(), messages);
    try (HullJob job = new HullJob(request.forEngine(arguments, options), inputs, messages)) {
      if (plot != null) {
        job.watch(new Sampling(plot));
      }
      progress.begin("Reading", job::progress);
      job.read();
      return job.finish(true);
    }
  }

  private record Sampling(Plot plot) implements PointWatcher.Source {
    @Override
    public PointWatcher open() {
      return plot.sampler()::add;
    }

    @Override
    public void clear() {
      plot.clear();
    }
  }

  private PlotLayer plotLayer(HullTable hulls) {
    CornerFeatures corners = hulls.corners;
    HullSettings settings = hulls.settings;
    return new PlotLayer(
        hulls.table(),
        hulls.keyFields.size(),
        hulls.columns,
        hulls.rows::watchedGroupOf,
        corners == null ? null : new CornerTable(corners.table(), corners::hullOf),
        settings.spherical,
        settings.clip != null
            || settings.gapOption() != null
            || settings.buffer.value() > 0
            || (settings.shape != null && settings.shape != HullShape.HULL),
        Objects.requireNonNullElse(arguments.write.title, title()));
  }

  private String title() {
    List<Path> inputs = arguments.inputs();
    String files =
        InputPaths.nameOf(inputs.stream().map(path -> Path.of(Outputs.fileName(path))).toList());
    String layer = Objects.requireNonNullElse(arguments.read.layer, files);
    List<String> groupBy = arguments.group.groupBy;
    return groupBy.isEmpty() ? layer : layer + " by " + String.join(", ", groupBy);
  }
}
