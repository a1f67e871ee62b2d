package io.github.octagonhull.engine;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.select.RecordChoice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Reads one input into the groups, its parts on several threads. */
final class InputReading {
  /**
   * The first thread runs alone until the JIT has its profile. Before that, threads may fight over
   * the counters and starve the compiler.
   */
  private static final long HEAD_START_MILLIS = 100;

  /** With several parts a thread, one that starts late or is held up leaves no core idle. */
  private static final int PARTS_PER_THREAD = 4;

  private final HullJob job;
  private final Grouping grouping;
  private final Input input;
  private final MatchedFields.Source keys;
  private final MatchedFields.Source summarised;
  private final MatchedFields.@Nullable Source attributes;
  private final RecordChoice choice;

  InputReading(HullJob job, Grouping grouping, Input input, UsedFields fields) {
    this.job = job;
    this.grouping = grouping;
    this.input = input;
    keys = fields.keys().in(input);
    summarised = fields.summarised().in(input);
    attributes = fields.attributes() == null ? null : fields.attributes().in(input);
    choice =
        RecordChoice.of(
            input.toString(),
            input.fields,
            job.request.where(),
            grouping.settings.clean,
            input.secondReader());
  }

  /** Throws {@link BatchReader.BadSplit} if the parts did not fit together. */
  void read(int threads, RunAccount account, Warnings warnings) throws IOException {
    BatchReader reader = input.reader();
    boolean isInTurn = threads == 1 || job.request.each() || choice.needsRowNumbers();
    List<Part> parts = new ArrayList<>();
    for (BatchReader.Part part :
        reader.parts(columns(), isInTurn ? 1 : threads * PARTS_PER_THREAD)) {
      parts.add(new Part(part));
    }
    Workers workers = new Workers(parts.size());
    try {
      workers.run(
          isInTurn ? 1 : threads,
          job.isWarm() ? 0 : HEAD_START_MILLIS,
          () -> task -> parts.get(task).read(workers, task));
      reader.finish();
    } catch (DataException e) {
      throw e.orIn(input);
    }
    List<RecordChoice.Part> choices = new ArrayList<>();
    long records = 0;
    long lines = 0;
    for (Part part : parts) {
      part.before.records = records;
      part.before.lines = lines;
      records += part.records;
      lines += part.reader.lines();
      part.chosen.end(part.records);
      choices.add(part.chosen);
      grouping.append(part.audit);
    }
    choice.report(choices, warnings);
    account.add(choice.dropped(choices));
    if (!reader.locationColumns().isEmpty()) {
      account.locationColumns.add(reader.locationColumns());
    }
  }

  /** Those that are read in nearly every record. */
  private int[] columns() {
    BitSet columns = new BitSet();
    for (MatchedFields.Source source : List.of(keys, summarised)) {
      for (int field = 0; field < source.size(); field++) {
        if (source.columnOf(field) >= 0) {
          columns.set(source.columnOf(field));
        }
      }
    }
    for (int column : choice.columns()) {
      columns.set(column);
    }
    int[] positions = new int[columns.cardinality()];
    for (int i = 0, column = -1; i < positions.length; i++) {
      column = columns.nextSetBit(column + 1);
      positions[i] = column;
    }
    return positions;
  }

  /** One thread's task. */
  private final class Part {
    final BatchReader.Part reader;
    final RecordChoice.Part chosen = choice.part();
    final Before before = new Before(job.inputs.all().size() > 1 ? input.label : null, attributes);
    final int number = grouping.nextPart();
    final PointAudit audit = new PointAudit(grouping.settings, job.inputs.crsOf(input));
    long records;

    Part(BatchReader.Part reader) {
      this.reader = reader;
    }

    void read(Workers workers, int task) {
      BatchKeys groups =
          new BatchKeys(grouping.store.dictionary, keys, grouping.periods, job.request.each());
      Intake intake =
          new Intake(grouping, audit, number, new Dealer(grouping.store, number), groups, before);
      intake.choice = choice.choosesAll() ? null : chosen;
      intake.summarised = summarised;
      intake.watcher = job.watchers == null ? null : job.watchers.open();
      intake.checkpoint =
          () -> {
            if (workers.isFutile(task)) {
              throw new CancellationException();
            }
            job.checkpoint.run();
          };
      try {
        records = reader.read(new Batch(intake));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      intake.close();
    }
  }

  /**
   * What came before a part, which is only known when all are read. It names the part's records.
   */
  private static final class Before implements RecordSource {
    private final @Nullable String file;
    private final MatchedFields.@Nullable Source attributes;
    long records;
    long lines;

    Before(@Nullable String file, MatchedFields.@Nullable Source attributes) {
      this.file = file;
      this.attributes = attributes;
    }

    @Override
    public InputRecord recordAt(Batch batch, int position, boolean withValues) {
      List<@Nullable Object> values =
          withValues && attributes != null
              ? attributes.values(batch.columns(), position)
              : List.of();
      return new Numbered(this, batch.index(position), values);
    }

    @Override
    public long linesBefore() {
      return lines;
    }
  }

  private record Numbered(Before before, long index, List<@Nullable Object> values)
      implements InputRecord {
    @Override
    public long row() {
      return before.records + index + 1;
    }

    @Override
    public @Nullable String file() {
      return before.file;
    }
  }
}
