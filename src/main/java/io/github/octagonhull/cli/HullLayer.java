package io.github.octagonhull.cli;

import io.github.octagonhull.io.Field;
import io.github.octagonhull.io.LayerReader;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.plot.Plot;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run's hulls with what a writer must know of them.
 *
 * @param keys the fields that start each row
 */
record HullLayer(List<HullRow> rows, List<Field> keys, List<HullColumn> columns, Crs crs) {
  /** Reads the inputs to their end. */
  static HullLayer read(
      Arguments arguments,
      Request request,
      @Nullable Plot plot,
      Messages messages,
      TerminalProgress progress)
      throws IOException {
    progress.begin("Opening", () -> 0);
    try (InputFiles inputs = new InputFiles(arguments.inputs(), request, messages)) {
      if (inputs.all().size() == 1) {
        inputs.all().get(0).reader().expect(fieldsUsed(arguments));
      }
      Grouping grouping = new Grouping(arguments, inputs, plot, messages);
      try {
        return read(arguments, request, inputs, grouping, messages, progress);
      } catch (LayerReader.Restart learntMore) {
        return read(arguments, request, inputs, grouping, messages, progress);
      }
    }
  }

  private static HullLayer read(
      Arguments arguments,
      Request request,
      InputFiles inputs,
      Grouping grouping,
      Messages messages,
      TerminalProgress progress)
      throws IOException {
    inputs.describe();
    MatchedFields keys = keys(arguments, inputs, messages);
    HullOptions options = inputs.applyTo(request.hulls(), arguments.project.toCrs != null);
    InputFile first = inputs.all().get(0);
    boolean isProvisional = inputs.all().size() == 1 && first.reader().isProvisional();
    GroupedHulls groups = grouping.read(options, keys, progress);
    if (isProvisional) {
      Crs assumed = inputs.crsOf(first);
      MatchedFields.Source source = keys.in(first);
      LayerReader reader = first.reader();
      groups.replaceKeys(key -> source.settle(key, reader));
      inputs.describe();
      keys = keys(arguments, inputs, messages);
      if (!inputs.crsOf(first).isSameAs(assumed)) {
        throw DataException.in(
            first,
            "shows too late that it is not in " + assumed.name() + "; name its system with --crs");
      }
    }
    return new HullLayer(
        grouping.rows(groups), keys.fields(), options.columns(), options.hullCrs());
  }

  /** Null for all. */
  private static @Nullable List<String> fieldsUsed(Arguments arguments) {
    return arguments.group.each || arguments.choose.where != null ? null : arguments.group.groupBy;
  }

  private static MatchedFields keys(Arguments arguments, InputFiles inputs, Warnings warnings) {
    return arguments.group.each
        ? MatchedFields.all(inputs, warnings)
        : MatchedFields.named(arguments.group.groupBy, inputs);
  }
}
