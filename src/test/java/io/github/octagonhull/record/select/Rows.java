package io.github.octagonhull.record.select;

import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table in memory, and what a choice makes of it. */
final class Rows implements Cells {
  final List<String> warnings = new ArrayList<>();

  private final List<Field> fields;
  private final List<List<@Nullable Object>> rows;
  private int index;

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
    RecordChoice choice = RecordChoice.of("f.csv", fields, where, clean, null);
    RecordChoice.Part part = choice.part(this);
    List<Integer> kept = new ArrayList<>();
    for (index = 0; index < rows.size(); index++) {
      if (part.wantsRecord()) {
        kept.add(index + 1);
      }
    }
    part.end(rows.size());
    warnings.clear();
    choice.report(List.of(part), warnings::add);
    return kept;
  }

  List<Integer> where(String filter) {
    return kept(filter, false);
  }

  @Override
  public long index() {
    return index;
  }

  @Override
  public @Nullable Object value(int column) {
    return rows.get(index).get(column);
  }
}
