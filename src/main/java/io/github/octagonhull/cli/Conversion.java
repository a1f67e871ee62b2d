package io.github.octagonhull.cli;

import io.github.octagonhull.io.LayerReader;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.Table;
import io.github.octagonhull.io.output.OutputFiles;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.plot.Plot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run, from the input's features to the output's hulls. */
final class Conversion {
  private final Arguments arguments;
  private final Request request;
  private final Messages messages;

  Conversion(Arguments arguments, Messages messages) {
    this.arguments = arguments;
    this.request = Request.of(arguments);
    this.messages = messages;
  }

  void run(OutputStream standardOutput) throws IOException {
    Path input = arguments.input;
    if (Files.notExists(input)) {
      throw DataException.in(input, "no such file; check its name and folder");
    }
    List<Path> inputs = request.inputFormat().filesOf(input);
    OutputFiles.Rules rules = new OutputFiles.Rules(arguments.force, inputs, messages::notice);
    int hulls;
    try (Outputs outputs = new Outputs(rules, standardOutput);
        TerminalProgress progress = messages.progress()) {
      hulls = convert(outputs, progress);
      outputs.commit();
    }
    String where = printsHulls() ? "standard output" : arguments.output.toString();
    String picture = arguments.plot == null ? "" : " and " + arguments.plot;
    messages.done("wrote " + hulls + (hulls == 1 ? " hull to " : " hulls to ") + where + picture);
  }

  /** Gives the number of hulls. They are free to go once this returns or fails. */
  private int convert(Outputs outputs, TerminalProgress progress) throws IOException {
    String name = printsHulls() ? "standard output" : Outputs.fileName(arguments.output);
    NamedStreams streams = outputs.claim(arguments.output, request.outputFormat().sidecars(name));
    Path picture = arguments.plot;
    NamedStreams pictureStreams = picture == null ? null : outputs.claim(picture, List.of());
    Plot plot = picture == null ? null : new Plot();

    Hulls hulls = read(plot, progress);
    Table table = new Table(hulls.features().fields(), hulls.crs(), hulls.features());
    if (plot != null && picture != null && pictureStreams != null) {
      progress.begin("Drawing", hulls.features()::progress);
      plot.write(table, hulls.keyCount(), title(), Outputs.fileName(picture), pictureStreams);
    }
    if (printsHulls()) {
      // The rows may be going to the very terminal that the bar is on.
      progress.close();
    } else {
      progress.begin("Writing", hulls.features()::progress);
    }
    request.outputFormat().writer(messages).write(table, name, streams);
    return hulls.features().size();
  }

  private Hulls read(@Nullable Plot plot, TerminalProgress progress) throws IOException {
    Path input = arguments.input;
    progress.begin("Opening", () -> 0);
    try (LayerReader reader = request.inputFormat().open(input, request.reading(), messages)) {
      KeyFields keys =
          arguments.each
              ? KeyFields.all(input, reader, messages)
              : KeyFields.named(arguments.groupBy, input, reader);
      Crs crs = Objects.requireNonNullElse(request.crs(), reader.crs());
      HullOptions options = request.hulls().crs(crs);
      Grouping grouping = new Grouping(arguments, options, plot);
      progress.begin("Reading", reader::progress);
      GroupedHulls groups = grouping.read(reader, keys.columns());
      List<HullRow> rows = grouping.rows(groups, messages);
      Optional<String> lookAlikes = arguments.each ? Optional.empty() : LookAlikes.among(rows);
      if (lookAlikes.isPresent()) {
        messages.notice(input + ": " + lookAlikes.get());
      }
      HullFeatures features = new HullFeatures(rows, keys.fields(), options.columns());
      return new Hulls(features, keys.columns().length, crs);
    }
  }

  private boolean printsHulls() {
    return Outputs.isStandardOutput(arguments.output);
  }

  private String title() {
    String layer = Objects.requireNonNullElse(arguments.layer, Outputs.fileName(arguments.input));
    return arguments.groupBy.isEmpty()
        ? layer
        : layer + " by " + String.join(", ", arguments.groupBy);
  }

  private record Hulls(HullFeatures features, int keyCount, Crs crs) {}
}
