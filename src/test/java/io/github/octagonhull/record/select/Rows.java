package io.github.octagonhull.record.select;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Spelling;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.HeldDiagnostics;
import io.github.octagonhull.record.RawColumn;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table in memory, and what a choice makes of it. */
final class Rows implements BatchReader, Columns {
  final List<String> doubts = new ArrayList<>();
  final List<String> notices = new ArrayList<>();
  boolean isPipe;

  private final List<Field> fields;
  private final List<List<@Nullable Object>> rows;
  private int first;

  Rows(List<Field> fields, List<List<@Nullable Object>> rows) {
    this.fields = fields;
    this.rows = rows;
  }

  /** Text fields, with bars between the cells. */
  static Rows of(String header, String... lines) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (String line : lines) {
      List<@Nullable Object> row = new ArrayList<>(Arrays.asList(line.split("\\|", -1)));
      row.replaceAll(cell -> "".equals(cell) ? null : cell);
      rows.add(row);
    }
    return new Rows(
        Arrays.stream(header.split("\\|")).map(name -> new Field(name, FieldType.TEXT)).toList(),
        rows);
  }

  /** The numbers, from 1, of the rows that are wanted. */
  List<Integer> kept(@Nullable String where, boolean clean) {
    RecordChoice choice =
        RecordChoice.of(
            "f.csv", fields, where, clean, isPipe ? null : () -> new Rows(fields, rows));
    RecordChoice.Part part = choice.part();
    List<Integer> kept = new ArrayList<>();
    Batch.Taker taker =
        batch -> {
          for (int record = 0; record < batch.size(); record++) {
            if (part.wants(batch, record)) {
              kept.add((int) batch.index(record) + 1);
            }
          }
        };
    part.end(fill(new Batch(taker)));
    HeldDiagnostics found = new HeldDiagnostics();
    choice.report(List.of(part), found);
    doubts.clear();
    notices.clear();
    for (Diagnostic each : found.all()) {
      (each.level() == Diagnostic.Level.DOUBT ? doubts : notices)
          .add(each.message(Spelling.COMMAND_LINE));
    }
    return kept;
  }

  List<Integer> where(String filter) {
    return kept(filter, false);
  }

  private long fill(Batch batch) {
    batch.setColumns(this);
    for (first = 0; first < rows.size(); first += Batch.CAPACITY) {
      batch.addPoints(first, Math.min(Batch.CAPACITY, rows.size() - first));
      batch.handOn();
    }
    return rows.size();
  }

  @Override
  public @Nullable Object value(int column, int record) {
    return rows.get(first + record).get(column);
  }

  @Override
  public boolean raw(int column, int count, RawColumn into) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int record = 0; record < count; record++) {
      Object value = value(column, record);
      into.starts[record] = value == null ? RawColumn.NULL : bytes.size();
      bytes.writeBytes(String.valueOf(value).getBytes(StandardCharsets.UTF_8));
      into.ends[record] = bytes.size();
    }
    into.bytes = bytes.toByteArray();
    into.isText = true;
    return fields.get(column).type() == FieldType.TEXT;
  }

  @Override
  public List<Part> parts(int[] columns, int most) {
    return List.of(this::fill);
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public Crs crs() {
    return Crs.unknown();
  }

  @Override
  public double progress() {
    return 0;
  }

  @Override
  public void close() {}
}
