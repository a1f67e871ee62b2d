package io.github.octagonhull.cli;

import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.format.Format;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.plot.Plot;
import io.github.octagonhull.record.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
      InputFile.requireExists(input);
      inputs.addAll(Format.of(input).filesOf(input));
    }
    int hulls;
    try (Outputs outputs = new Outputs(arguments.write.force, inputs, messages, standardOutput);
        TerminalProgress progress = messages.progress()) {
      hulls = convert(outputs, progress);
      outputs.commit();
    } catch (DataException e) {
      // A hull is built only as it is written, and does not know where its points came from.
      throw e.orIn(InputFiles.nameOf(arguments.inputs()));
    }
    String where = Outputs.nameOf(output);
    where += arguments.write.plot == null ? "" : " and " + arguments.write.plot;
    Path corners = arguments.hull.corners;
    String whose = hulls == 1 ? ", its" : ", their";
    where += corners == null ? "" : whose + " corners to " + Outputs.nameOf(corners);
    messages.done("wrote " + hulls + (hulls == 1 ? " hull to " : " hulls to ") + where);
  }

  /** Gives the number of hulls. They are free to go once this returns or fails. */
  private int convert(Outputs outputs, TerminalProgress progress) throws IOException {
    Outputs.Layer target = outputs.claimLayer(output, request.outputFormat(), true);
    Path corners = arguments.hull.corners;
    Outputs.Layer cornerTarget =
        corners == null ? null : outputs.claimLayer(corners, Format.ofOutput(corners), false);
    Path picture = arguments.write.plot;
    NamedStreams pictureStreams = picture == null ? null : outputs.claim(picture, List.of(), false);
    Plot plot = picture == null ? null : new Plot();

    HullLayer hulls = read(plot, progress);
    HullFeatures features = new HullFeatures(hulls, arguments.method.threads);
    Table table = new Table(features.fields(), hulls.crs(), features);
    if (plot != null && picture != null && pictureStreams != null) {
      progress.begin("Drawing", features::progress);
      plot.write(
          table,
          hulls.labelFields(),
          hulls.corners(),
          title(),
          Outputs.fileName(picture),
          pictureStreams);
    }
    if (Outputs.isStandardOutput(output)
        || (corners != null && Outputs.isStandardOutput(corners))) {
      // The rows may be going to the very terminal that the bar is on.
      progress.close();
    } else {
      progress.begin("Writing", features::progress);
    }
    target.write(table);
    if (cornerTarget != null && hulls.corners() != null) {
      cornerTarget.write(hulls.corners().points());
    }
    return features.size();
  }

  private HullLayer read(@Nullable Plot plot, TerminalProgress progress) throws IOException {
    progress.begin("Opening", () -> 0);
    Path mask = arguments.finish.clip;
    HullOptions options =
        mask == null ? request.hulls() : MaskFile.clip(request.hulls(), mask, messages);
    try (InputFiles inputs = new InputFiles(arguments.inputs(), request, messages)) {
      return new HullLayerReader(arguments, inputs, plot, messages, progress).read(options);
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
