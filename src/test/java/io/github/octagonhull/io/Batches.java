package io.github.octagonhull.io;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.RawColumn;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.locationtech.jts.geom.Geometry;

/**
 * What a reader delivers, as a line for each record: "[a, 7] 1 2, 3 4". On the way, it checks that
 * every short cut of {@link Columns} agrees with the value.
 */
public final class Batches implements Batch.Taker {
  public final List<String> lines = new ArrayList<>();

  /** Each line's place in the whole input, from 0. */
  public final List<Long> rows = new ArrayList<>();

  public final List<List<Object>> values = new ArrayList<>();
  public final List<String> doubts = new ArrayList<>();
  public final List<Geometry> shapes = new ArrayList<>();
  private final List<String> points = new ArrayList<>();
  private final RawColumn raw = new RawColumn();
  private final BiPredicate<Columns, Integer> wanted;
  private final boolean wantsShapes;
  private int[] columns = {};
  private long before;

  public Batches(BiPredicate<Columns, Integer> wanted, boolean wantsShapes) {
    this.wanted = wanted;
    this.wantsShapes = wantsShapes;
  }

  /** Takes every record. */
  public Batches() {
    this((cells, record) -> true, false);
  }

  /** Every record with every field. Closes the reader. */
  public static List<String> all(BatchReader reader) throws IOException {
    return new Batches().from(reader, 1, IntStream.range(0, reader.fields().size()).toArray());
  }

  /** Reads the parts in order, and closes the reader. */
  public List<String> from(BatchReader reader, int parts, int... shown) throws IOException {
    try (reader) {
      readAll(reader, parts, shown);
    }
    return lines;
  }

  /** The same, but leaves the reader open. */
  public void readAll(BatchReader reader, int parts, int... shown) throws IOException {
    columns = shown;
    for (BatchReader.Part part : reader.parts(shown, parts)) {
      before += part.read(new Batch(this));
    }
    reader.finish();
  }

  @Override
  public boolean wants(Batch batch, int record) {
    return wanted.test(batch.columns(), record);
  }

  @Override
  public Consumer<Geometry> shapes() {
    return wantsShapes ? shapes::add : null;
  }

  @Override
  public void take(Batch batch) {
    batch.marks().forEach(mark -> doubts.add(mark.doubt().what()));
    for (int column : columns) {
      checkShortCuts(batch, column);
    }
    for (int record = batch.first(); record < batch.size(); record++) {
      if (!batch.isWanted(record)) {
        continue;
      }
      for (int i = batch.start(record); i < batch.endOf(record); i++) {
        if (!Double.isNaN(batch.xs()[i]) && !Double.isNaN(batch.ys()[i])) {
          points.add(Texts.exact(batch.xs()[i]) + " " + Texts.exact(batch.ys()[i]));
        }
      }
      if ((batch.piece(record) & Batch.UNFINISHED) == 0) {
        List<Object> row = new ArrayList<>();
        for (int column : columns) {
          row.add(batch.columns().value(column, record));
        }
        values.add(row);
        lines.add((row + " " + String.join(", ", points)).strip());
        rows.add(before + batch.index(record));
        points.clear();
      }
    }
  }

  private void checkShortCuts(Batch batch, int column) {
    Columns cells = batch.columns();
    boolean hasRaw = cells.raw(column, batch.size(), raw);
    for (int record = batch.first(); record < batch.size(); record++) {
      Object value = cells.value(column, record);
      if (hasRaw && raw.starts[record] != RawColumn.DECODE) {
        Assertions.assertEquals(value, rawValue(record));
      }
      if (!Double.isNaN(cells.number(column, record))) {
        Assertions.assertEquals(((Number) value).doubleValue(), cells.number(column, record), 0);
      }
    }
    boolean hasDays = cells.days(column, batch.size(), raw);
    for (int record = batch.first(); hasDays && record < batch.size(); record++) {
      Object value = cells.value(column, record);
      if (raw.starts[record] != RawColumn.DECODE) {
        Assertions.assertEquals(
            value == null ? null : LocalDate.parse(value.toString().split("T", -1)[0]).toEpochDay(),
            rawValue(record));
      }
    }
  }

  private Object rawValue(int record) {
    int start = raw.starts[record];
    if (start == RawColumn.NULL) {
      return null;
    }
    return raw.isText
        ? new String(raw.bytes, start, raw.ends[record] - start, StandardCharsets.UTF_8)
        : (Object) raw.numbers[record];
  }
}
