package io.github.octagonhull.cli;

import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.Table;
import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.HullKind;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.plot.Plot;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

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
    for (Path input : arguments.inputs()) {
      InputFile.requireExists(input);
      inputs.addAll(Format.of(input).filesOf(input));
    }
    int hulls;
    try (Outputs outputs = new Outputs(arguments.write.force, inputs, messages, standardOutput);
        TerminalProgress progress = messages.progress()) {
      hulls = convert(outputs, progress);
      outputs.commit();
    }
    String where = Outputs.isStandardOutput(output) ? "standard output" : output.toString();
    String picture = arguments.write.plot == null ? "" : " and " + arguments.write.plot;
    messages.done("wrote " + hulls + (hulls == 1 ? " hull to " : " hulls to ") + where + picture);
  }

  /** Gives the number of hulls. They are free to go once this returns or fails. */
  private int convert(Outputs outputs, TerminalProgress progress) throws IOException {
    Outputs.Layer target = outputs.claimLayer(output, request.outputFormat(), true);
    Path picture = arguments.write.plot;
    NamedStreams pictureStreams = picture == null ? null : outputs.claim(picture, List.of(), false);
    Plot plot = picture == null ? null : new Plot();

    HullLayer hulls = HullLayer.read(arguments, request, plot, messages, progress);
    adviseOnGroups(hulls.rows());
    HullFeatures features = new HullFeatures(hulls.rows(), hulls.keys(), hulls.columns());
    Table table = new Table(features.fields(), hulls.crs(), features);
    if (plot != null && picture != null && pictureStreams != null) {
      progress.begin("Drawing", features::progress);
      plot.write(table, hulls.keys().size(), title(), Outputs.fileName(picture), pictureStreams);
    }
    if (Outputs.isStandardOutput(output)) {
      // The rows may be going to the very terminal that the bar is on.
      progress.close();
    } else {
      progress.begin("Writing", features::progress);
    }
    target.write(table);
    return features.size();
  }

  private void adviseOnGroups(List<HullRow> rows) {
    String inputs = InputFiles.nameOf(arguments.inputs());
    if (!arguments.group.each) {
      Optional<String> lookAlikes = LookAlikes.among(rows);
      if (lookAlikes.isPresent()) {
        messages.notice(inputs + ": " + lookAlikes.get());
      }
    } else if (rows.stream().allMatch(row -> row.kind() == HullKind.POINT)) {
      messages.notice(
          inputs
              + ": every feature is one point, so --each gives only points; for a hull around the points that share a value, use --group-by FIELD");
    }
  }

  private String title() {
    List<Path> inputs = arguments.inputs();
    String files =
        InputFiles.nameOf(inputs.stream().map(path -> Path.of(Outputs.fileName(path))).toList());
    String layer = Objects.requireNonNullElse(arguments.read.layer, files);
    List<String> groupBy = arguments.group.groupBy;
    return groupBy.isEmpty() ? layer : layer + " by " + String.join(", ", groupBy);
  }
}
