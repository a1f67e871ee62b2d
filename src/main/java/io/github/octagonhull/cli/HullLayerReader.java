package io.github.octagonhull.cli;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullKind;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.layer.LayerInternals;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.plot.CornerTable;
import io.github.octagonhull.plot.Plot;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.select.RecordChoice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Reads a run's inputs to their end, and gives their hulls. */
final class HullLayerReader {
  private final Arguments arguments;
  private final InputFiles inputs;
  private final Grouping grouping;
  private final Warnings warnings;
  private final TerminalProgress progress;

  HullLayerReader(
      Arguments arguments,
      InputFiles inputs,
      @Nullable Plot plot,
      Warnings warnings,
      TerminalProgress progress) {
    this.arguments = arguments;
    this.inputs = inputs;
    this.warnings = warnings;
    this.progress = progress;
    grouping = new Grouping(arguments, inputs, plot, warnings);
  }

  HullLayer read(HullOptions options) throws IOException {
    if (inputs.all().size() == 1) {
      inputs.all().get(0).reader().expect(fieldsUsed(options));
    }
    try {
      return readOnce(options);
    } catch (BatchReader.Restart learntMore) {
      return readOnce(options);
    }
  }

  private HullLayer readOnce(HullOptions requested) throws IOException {
    inputs.describe();
    MatchedFields keys = keys(requested);
    MatchedFields attributes = attributes();
    HullOptions options = inputs.applyTo(requested, arguments.project.toCrs != null);
    InputFile first = inputs.all().get(0);
    boolean isProvisional = inputs.all().size() == 1 && first.reader().isProvisional();
    GroupedHulls groups = grouping.read(options, keys, attributes, progress);
    UnaryOperator<List<@Nullable Object>> settled = UnaryOperator.identity();
    if (isProvisional) {
      LayerInternals.replaceKeys(groups, keys.in(first).settler(first.reader()));
      settled = attributes == null ? settled : attributes.in(first).settler(first.reader());
      describeAgain(first);
      keys = keys(requested);
      attributes = attributes();
    }
    List<HullRow> rows = grouping.rows(groups);
    adviseOn(groups, rows);
    if (!options.hullCrs().isKnown() && inputs.isNamingMixed()) {
      doubtMixedUnits(rows);
    }
    CornerTable corners =
        attributes == null
            ? null
            : new CornerFeatures(rows, options.columns(), inputs.all().size() > 1, settled)
                .table(attributes.fields(), options.hullCrs());
    return new HullLayer(rows, keys.fields(), options.columns(), options.hullCrs(), corners);
  }

  private void describeAgain(InputFile pipe) throws IOException {
    Crs assumed = inputs.crsOf(pipe);
    inputs.describe();
    if (!inputs.crsOf(pipe).isSameAs(assumed)) {
      throw DataException.in(
          pipe,
          "shows too late that it is not in " + assumed.name() + "; name its system with --crs");
    }
  }

  /** Null for all. */
  private @Nullable List<String> fieldsUsed(HullOptions options) {
    String where = arguments.choose.where;
    List<String> filtered = where == null ? List.of() : RecordChoice.fieldsNamed(where);
    if (arguments.group.each || filtered == null || arguments.needsCorners()) {
      return null;
    }
    List<String> names = new ArrayList<>(arguments.group.groupBy);
    names.addAll(filtered);
    LayerInternals.periodField(options).ifPresent(names::add);
    return names;
  }

  private MatchedFields keys(HullOptions options) {
    if (arguments.group.each) {
      return MatchedFields.all(inputs, warnings);
    }
    MatchedFields keys = MatchedFields.named(arguments.group.groupBy, inputs);
    LayerInternals.periodField(options).ifPresent(keys::addDate);
    return keys;
  }

  private @Nullable MatchedFields attributes() {
    return arguments.needsCorners() ? MatchedFields.all(inputs, warnings) : null;
  }

  private void doubtMixedUnits(List<HullRow> rows) {
    Envelope degrees = new Envelope(-360, 360, -90, 90);
    for (HullRow row : rows) {
      Geometry hull = row.geometry();
      if (hull != null
          && !hull.isEmpty()
          && !degrees.intersects(hull.getCentroid().getCoordinate())) {
        warnings.doubtful(
            InputFiles.nameOf(arguments.inputs())
                + ": some have longitude and latitude, and others what cannot be degrees"
                + InputFiles.OWN_SYSTEMS);
        return;
      }
    }
  }

  private void adviseOn(GroupedHulls groups, List<HullRow> rows) {
    String name = InputFiles.nameOf(arguments.inputs());
    if (Arrays.stream(arguments.hull.percents).anyMatch(percent -> percent < 1)) {
      warnings.notice(name + ": --percent counts to 100, so for 95% write 95, not 0.95");
    }
    if (!arguments.group.each) {
      Optional<String> lookAlikes = LookAlikes.among(groups);
      if (lookAlikes.isPresent()) {
        warnings.notice(name + ": " + lookAlikes.get());
      }
    } else if (rows.stream().allMatch(row -> row.kind() == HullKind.POINT)) {
      warnings.notice(
          name
              + ": every feature is one point, so --each gives only points; for a hull around the points that share a value, use --group-by FIELD");
    }
  }
}
