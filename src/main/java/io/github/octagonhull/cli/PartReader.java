package io.github.octagonhull.cli;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.InputRecord;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Sinks;
import io.github.octagonhull.record.select.RecordChoice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one part of an input into hulls of its own, on a thread of its own. */
final class PartReader implements Runnable, Sinks {
  /**
   * What all parts of an input share.
   *
   * @param label its name, if there are several inputs
   * @param attributes what a corner keeps of its record, if corners are wanted
   */
  record Input(
      InputFile file,
      @Nullable String label,
      MatchedFields.Source keys,
      MatchedFields.@Nullable Source attributes,
      RecordChoice choice) {}

  final Thread thread = new Thread(this, "reader");
  final GroupedHulls hulls;
  private final Arguments arguments;
  private final Input input;
  private final BatchReader.SinkPart part;

  private RecordChoice.@Nullable Part chosen;
  private final RowOffset offset = new RowOffset();
  private long records;
  private @Nullable Throwable failure;

  PartReader(Arguments arguments, Input input, BatchReader.SinkPart part, GroupedHulls hulls) {
    this.arguments = arguments;
    this.input = input;
    this.part = part;
    this.hulls = hulls;
  }

  @Override
  public void run() {
    try {
      records = part.readInto(this);
    } catch (IOException e) {
      failure = new UncheckedIOException(e);
    } catch (DataException e) {
      failure = e.orIn(input.file());
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  @Override
  public void begin(Cells cells) {
    chosen = input.choice().part(cells);
    hulls.follow(() -> new Numbered(offset, cells.index(), input.label(), attributesIn(cells)));
  }

  private List<@Nullable Object> attributesIn(Cells cells) {
    MatchedFields.Source attributes = input.attributes();
    if (attributes == null) {
      return List.of();
    }
    List<@Nullable Object> values = new ArrayList<>(attributes.wanted.length);
    for (int column : attributes.wanted) {
      values.add(cells.value(column));
    }
    return attributes.arrange(values);
  }

  @Override
  public boolean wantsRecord() {
    return chosen == null || chosen.wantsRecord();
  }

  @Override
  public PointSink sinkFor(List<@Nullable Object> read) {
    List<@Nullable Object> values = input.keys().arrange(read);
    try {
      return arguments.group.each ? hulls.ungrouped(values) : hulls.group(values);
    } catch (DataException e) {
      throw hulls.size() < arguments.group.maxGroups ? e : Heap.tooManyGroups(arguments, e);
    }
  }

  boolean wasBadlySplit() {
    return failure instanceof BatchReader.BadSplit;
  }

  /**
   * Throws what stopped the reading, or numbers the rows.
   *
   * @param before the records of the earlier parts
   * @param choices gains what this part chose
   * @return the records of this part
   */
  long finish(long before, List<RecordChoice.Part> choices) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    offset.records = before;
    if (chosen != null) {
      chosen.end(records);
      choices.add(chosen);
    }
    return records;
  }

  /** How many records came before a part, which is only known when all are read. */
  private static final class RowOffset {
    long records;
  }

  private record Numbered(
      RowOffset offset, long index, @Nullable String file, List<@Nullable Object> values)
      implements InputRecord {
    @Override
    public long row() {
      return offset.records + index + 1;
    }
  }
}
