package io.github.octagonhull.cli;

import io.github.octagonhull.io.HeldWarnings;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.layer.LayerInternals;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.plot.Plot;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.select.RecordChoice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads the inputs into their hulls, one after another, each part of one on its own thread. */
final class Grouping {
  /**
   * The first thread runs alone until the JIT has its profile. Before that, threads may fight over
   * the counters and starve the compiler.
   */
  private static final long HEAD_START_MILLIS = 100;

  private final Arguments arguments;
  private final InputFiles inputs;
  private final Warnings warnings;
  private final @Nullable Plot plot;
  private final String name;
  private boolean isWarm;
  private long droppedByWhere;
  private long droppedByClean;
  private long incomparableCells;

  Grouping(Arguments arguments, InputFiles inputs, @Nullable Plot plot, Warnings warnings) {
    this.arguments = arguments;
    this.inputs = inputs;
    this.plot = plot;
    this.warnings = warnings;
    name = InputFiles.nameOf(arguments.inputs());
  }

  GroupedHulls read(
      HullOptions options,
      MatchedFields keys,
      @Nullable MatchedFields attributes,
      TerminalProgress progress)
      throws IOException {
    List<PartReader.Input> all = new ArrayList<>();
    int count = inputs.all().size();
    for (InputFile file : inputs.all()) {
      RecordChoice choice =
          RecordChoice.of(
              file.toString(),
              file.fields,
              arguments.choose.where,
              arguments.choose.clean,
              file.secondReader());
      all.add(
          new PartReader.Input(
              file,
              count > 1 ? inputs.labelOf(file) : null,
              keys.in(file),
              attributes == null ? null : attributes.in(file),
              choice));
    }
    List<GroupedHulls> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      BatchReader reader = all.get(i).file().reader();
      int done = i;
      progress.begin("Reading", () -> (done + reader.progress()) / count);
      parts.addAll(read(all.get(i), options));
      while (parts.size() > 1) {
        merge(parts.get(0), parts.remove(1));
      }
      if (count > 1) {
        all.get(i).file().close();
      }
    }
    return parts.get(0);
  }

  private List<GroupedHulls> read(PartReader.Input input, HullOptions options) throws IOException {
    List<PartReader> readers = run(input, options, arguments.method.threads);
    for (PartReader reader : readers) {
      if (reader.wasBadlySplit()) {
        readers = run(input, options, 1);
        break;
      }
    }
    List<RecordChoice.Part> choices = new ArrayList<>();
    List<GroupedHulls> parts = new ArrayList<>();
    long records = 0;
    for (PartReader reader : readers) {
      records += reader.finish(records, choices);
      parts.add(reader.hulls);
    }
    input.choice().report(choices, warnings);
    RecordChoice.Dropped dropped = input.choice().dropped(choices);
    droppedByWhere += dropped.byWhere();
    droppedByClean += dropped.byClean();
    incomparableCells += dropped.incomparableCells();
    return parts;
  }

  private List<PartReader> run(PartReader.Input input, HullOptions options, int threads)
      throws IOException {
    BatchReader reader = input.file().reader();
    int[] columns = input.keys().wanted;
    List<BatchReader.SinkPart> parts =
        arguments.group.each
            ? List.of(sinks -> reader.read(columns, sinks))
            : reader.split(columns, threads);
    List<PartReader> readers = new ArrayList<>();
    try {
      for (BatchReader.SinkPart part : parts) {
        GroupedHulls hulls = new GroupedHulls(options, inputs.crsOf(input.file()));
        if (plot != null) {
          LayerInternals.watch(hulls, plot.sampler()::add);
        }
        readers.add(new PartReader(arguments, input, part, hulls));
      }
      for (PartReader each : readers) {
        each.thread.start();
        if (!isWarm) {
          each.thread.join(HEAD_START_MILLIS);
          isWarm = each.thread.isAlive();
        }
      }
      for (PartReader each : readers) {
        each.thread.join();
      }
    } catch (DataException e) {
      throw e.orIn(input.file());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw DataException.in(input.file(), "the run was stopped", e);
    }
    return readers;
  }

  private void merge(GroupedHulls all, GroupedHulls later) {
    try {
      all.merge(later);
    } catch (DataException e) {
      throw Heap.tooManyGroups(arguments, e);
    }
  }

  /** At least one row. */
  List<HullRow> rows(GroupedHulls hulls) {
    // Under --strict a doubt would hide the better error that there is no row at all.
    HeldWarnings held = new HeldWarnings(new ArrayList<>(), new ArrayList<>());
    List<HullRow> rows;
    try {
      rows = hulls.rows(held);
    } catch (DataException e) {
      throw e.orIn(name);
    }
    if (rows.isEmpty()) {
      throw DataException.in(
          name, "has no usable point" + whyEmpty(held) + "; nothing was written");
    }
    for (String notice : held.notices()) {
      warnings.notice(name + ": " + notice);
    }
    for (String doubt : held.doubts()) {
      warnings.doubtful(name + ": " + doubt);
    }
    return rows;
  }

  private String whyEmpty(HeldWarnings held) {
    StringJoiner why = new StringJoiner(", and ", ": ", "").setEmptyValue("");
    if (droppedByWhere > 0) {
      why.add("--where dropped " + Words.count(droppedByWhere, "record"));
    }
    if (incomparableCells > 0) {
      why.add("it could not compare " + Words.count(incomparableCells, "cell"));
    }
    if (droppedByClean > 0) {
      why.add("--clean dropped " + Words.count(droppedByClean, "record"));
    }
    held.notices().forEach(why::add);
    if (!held.doubts().isEmpty()) {
      why.add(why.length() == 0 ? "no feature in it has a location" : "the rest have no location");
    }
    return why.toString();
  }
}
