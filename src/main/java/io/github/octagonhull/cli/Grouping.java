package io.github.octagonhull.cli;

import io.github.octagonhull.io.LayerReader;
import io.github.octagonhull.io.Sinks;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.HullRow;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.plot.Plot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a layer into its hulls, each part on its own thread. */
final class Grouping {
  /**
   * The first thread runs alone until the JIT has compiled the loops. Before that, threads fight
   * over the profiling counters and starve the compiler: two were slower than one.
   */
  private static final long HEAD_START_MILLIS = 300;

  private final Arguments arguments;
  private final HullOptions options;
  private final @Nullable Plot plot;

  Grouping(Arguments arguments, HullOptions options, @Nullable Plot plot) {
    this.arguments = arguments;
    this.options = options;
    this.plot = plot;
  }

  GroupedHulls read(LayerReader reader, int[] columns) throws IOException {
    List<LayerReader.Part> parts =
        arguments.each
            ? List.of(sinks -> reader.read(columns, sinks))
            : reader.split(columns, arguments.threads);
    List<Worker> workers = new ArrayList<>();
    for (LayerReader.Part part : parts) {
      workers.add(new Worker(part));
    }
    run(workers);
    GroupedHulls all = workers.get(0).result();
    for (Worker worker : workers.subList(1, workers.size())) {
      GroupedHulls later = worker.result();
      try {
        all.merge(later);
      } catch (DataException e) {
        throw tooManyGroups(e);
      }
    }
    return all;
  }

  private void run(List<Worker> workers) {
    try {
      Thread first = workers.get(0).thread;
      first.start();
      first.join(HEAD_START_MILLIS);
      for (Worker worker : workers.subList(1, workers.size())) {
        worker.thread.start();
      }
      for (Worker worker : workers) {
        worker.thread.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw DataException.in(arguments.input, "the run was stopped", e);
    }
  }

  /** At least one row. */
  List<HullRow> rows(GroupedHulls hulls, Warnings warnings) {
    List<String> doubts = new ArrayList<>();
    List<HullRow> rows;
    try {
      rows =
          hulls.rows(
              new Warnings() {
                @Override
                public void doubtful(String message) {
                  doubts.add(aboutInput(message));
                }

                @Override
                public void notice(String message) {
                  warnings.notice(aboutInput(message));
                }
              });
    } catch (DataException e) {
      throw e.orIn(arguments.input);
    }
    if (rows.isEmpty()) {
      String why = doubts.isEmpty() ? "" : ": no feature in it has a location";
      throw DataException.in(
          arguments.input, "has no usable point" + why + "; nothing was written");
    }
    for (String doubt : doubts) {
      warnings.doubtful(doubt);
    }
    return rows;
  }

  private String aboutInput(@Nullable String message) {
    return arguments.input + ": " + message;
  }

  private DataException tooManyGroups(DataException refusal) {
    String more = arguments.maxGroups == Heap.maxGroups() ? ", or " + Heap.advice() : "";
    String cause =
        arguments.each
            ? ("more than " + Words.count(arguments.maxGroups, "feature"))
                + ", each a group with --each: raise --max-groups"
            : refusal.getMessage();
    return DataException.in(arguments.input, cause + more, refusal);
  }

  private final class Worker implements Runnable, Sinks {
    final Thread thread = new Thread(this, "reader");
    private final LayerReader.Part part;
    private final GroupedHulls hulls;
    private @Nullable Throwable failure;

    Worker(LayerReader.Part part) {
      this.part = part;
      try {
        hulls = new GroupedHulls(options);
      } catch (DataException e) {
        throw e.orIn(arguments.input);
      }
    }

    @Override
    public void run() {
      try {
        part.readInto(plot == null ? this : plot.watch(this));
      } catch (IOException e) {
        failure = new UncheckedIOException(e);
      } catch (DataException e) {
        failure = e.orIn(arguments.input);
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }

    @Override
    public PointSink sinkFor(List<@Nullable Object> values) {
      try {
        return arguments.each ? hulls.ungrouped(values) : hulls.group(values);
      } catch (DataException e) {
        throw tooManyGroups(e);
      }
    }

    GroupedHulls result() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      return hulls;
    }
  }
}
