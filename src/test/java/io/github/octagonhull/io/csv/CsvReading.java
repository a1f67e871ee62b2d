package io.github.octagonhull.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.RawColumn;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Assertions;

/**
 * All that a CSV reader delivers. On the way, every short cut to a cell must agree with its value.
 */
final class CsvReading implements Batch.Taker {
  /** For each record: its number, its cells, its points and its doubts. */
  final List<String> events = new ArrayList<>();

  final List<String> points = new ArrayList<>();
  final List<String> names;
  final Crs crs;
  final String advice;
  int parts;

  private final List<List<Object>> values = new ArrayList<>();
  private final Map<String, List<Long>> doubts = new TreeMap<>();
  private final List<String> warnings;
  private final RawColumn raw = new RawColumn();
  private long recordsBefore;
  private long linesBefore;

  /** Reads in at most so many parts. The warnings are those that the reader was opened with. */
  CsvReading(BatchReader reader, int most, List<String> warnings) throws IOException {
    this.warnings = warnings;
    this.names = reader.fields().stream().map(Field::name).toList();
    this.crs = reader.crs();
    this.advice = reader.adviceOnLocation();
    try (reader) {
      for (BatchReader.Part part : reader.parts(new int[0], most)) {
        recordsBefore += part.read(new Batch(this));
        linesBefore += part.lines();
        parts++;
      }
      reader.finish();
    }
    events.add(recordsBefore + " records");
    events.addAll(warnings);
  }

  static CsvReading of(Path file, ReadOptions options) throws IOException {
    List<String> warnings = new ArrayList<>();
    return new CsvReading(CsvLayerReader.open(file, options, warnings::add), 1, warnings);
  }

  @Override
  public boolean wants(Batch batch, int record) {
    return names.isEmpty() || !"birds 1".equals(batch.columns().value(0, record));
  }

  @Override
  public void take(Batch batch) {
    for (int column = 0; column < names.size(); column++) {
      checkShortCuts(batch, column);
    }
    for (int record = 0; record < batch.size(); record++) {
      List<Object> cells = new ArrayList<>();
      for (int column = 0; column < names.size(); column++) {
        cells.add(batch.columns().value(column, record));
      }
      List<String> own = new ArrayList<>();
      for (int i = batch.start(record); i < batch.endOf(record); i++) {
        if (Batch.isUsable(batch.xs()[i], batch.ys()[i])) {
          own.add(Texts.exact(batch.xs()[i]) + " " + Texts.exact(batch.ys()[i]));
        }
      }
      if (!own.isEmpty()) {
        points.add(String.join(", ", own));
        values.add(cells);
      }
      events.add(
          recordsBefore
              + batch.index(record)
              + ": "
              + cells
              + " "
              + own
              + doubt(batch, record, own.isEmpty()));
    }
  }

  private String doubt(Batch batch, int record, boolean isSkipped) {
    for (Batch.Mark mark : batch.marks()) {
      if (mark.record() == record) {
        String what = (isSkipped ? "skipped # " : "kept # ") + mark.doubt().what();
        doubts.computeIfAbsent(what, key -> new ArrayList<>()).add(linesBefore + mark.line());
        return " " + what + " in line " + (linesBefore + mark.line());
      }
    }
    return "";
  }

  private void checkShortCuts(Batch batch, int column) {
    assertThat(batch.columns().raw(column, batch.size(), raw)).isTrue();
    for (int record = 0; record < batch.size(); record++) {
      String value = (String) batch.columns().value(column, record);
      int start = raw.starts[record];
      if (start == RawColumn.NULL) {
        Assertions.assertNull(value);
      } else if (start != RawColumn.DECODE) {
        Assertions.assertArrayEquals(
            value.getBytes(UTF_8), Arrays.copyOfRange(raw.bytes, start, raw.ends[record]));
      }
      double number = batch.columns().number(column, record);
      if (!Double.isNaN(number)) {
        Assertions.assertEquals(Double.parseDouble(value), number);
      }
    }
  }

  /** Such as {@code 1 2, 3 4; 5 6} for a feature of two points and a feature of one. */
  String features() {
    return String.join("; ", points);
  }

  /** The values of the records that have a location. */
  List<Object> column(String name) {
    return values.stream().map(row -> row.get(names.indexOf(name))).toList();
  }

  /**
   * One for each kind of doubt about rows, as in "kept 2 without ... [3, 4]", and the reader's own.
   */
  List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    doubts.forEach((what, lines) -> all.add(what.replace("#", "" + lines.size()) + " " + lines));
    return all;
  }
}
