package io.github.octagonhull.engine;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldSearch;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.UniqueNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Fields of the output that come from the inputs, with the place of each in every input. */
final class MatchedFields {
  /** In place of a column: this input lacks the field. */
  private static final int ABSENT = -1;

  /** In place of a column: the value is the input's name. */
  private static final int FILE_NAME = -2;

  private final Inputs inputs;
  private final List<Field> fields = new ArrayList<>();
  private final List<Map<Input, Integer>> columns = new ArrayList<>();

  /** Whether the last field is the date of a period, which is read but not written. */
  private boolean endsWithDate;

  private MatchedFields(Inputs inputs) {
    this.inputs = inputs;
  }

  /** Every field that can be read, of any input. */
  static MatchedFields all(Inputs inputs, Warnings warnings) {
    MatchedFields all = new MatchedFields(inputs);
    for (Input file : inputs.all()) {
      List<Field> earlier = List.copyOf(all.fields);
      for (int column = 0; column < file.fields.size(); column++) {
        Field field = file.fields.get(column);
        int at = all.fields.size();
        for (int match : FieldSearch.find(earlier, field.name())) {
          at = all.columns.get(match).containsKey(file) ? at : Math.min(at, match);
        }
        all.put(at, field, file, column);
      }
      if (!file.unreadableFields.isEmpty()) {
        String text =
            "left out fields that hold geometries, lists or bytes, or have no width: "
                + String.join(", ", file.unreadableFields);
        warnings.report(Diagnostic.notice(Diagnostic.Kind.UNREAD_DATA, text).in(file));
      }
    }
    return all;
  }

  /** The fields of these names, in any letter case, which every input must have. */
  static MatchedFields named(List<String> names, Inputs inputs) {
    MatchedFields named = new MatchedFields(inputs);
    for (String name : names) {
      int at = named.add(name, Option.GROUP_BY);
      if (named.columns.indexOf(named.columns.get(at)) < at) {
        named.fields.remove(at);
        named.columns.remove(at);
      }
    }
    return named;
  }

  /** The field of each rule, which every input must have. */
  static MatchedFields summarised(List<SummaryRule> rules, Inputs inputs) {
    MatchedFields summarised = new MatchedFields(inputs);
    for (SummaryRule rule : rules) {
      summarised.add(rule.field(), Option.SUMMARY);
    }
    return summarised;
  }

  /** The fields as the inputs name them. */
  List<Field> inputFields() {
    return fields;
  }

  /** Adds the field whose dates make the periods. */
  void addDate(String name) {
    add(name, Option.PERIOD);
    endsWithDate = true;
  }

  private int add(String name, Option option) {
    int at = fields.size();
    for (Input file : inputs.all()) {
      int column = columnOf(name, file, option);
      put(
          at,
          column == FILE_NAME ? new Field("file", FieldType.TEXT) : file.fields.get(column),
          file,
          column);
    }
    return at;
  }

  private int written() {
    return fields.size() - (endsWithDate ? 1 : 0);
  }

  private void put(int at, Field field, Input file, int column) {
    if (at == fields.size()) {
      fields.add(field);
      columns.add(new HashMap<>());
    }
    fields.set(at, widened(fields.get(at), field));
    columns.get(at).put(file, column);
  }

  /** A field that holds the values of both. */
  private static Field widened(Field first, Field other) {
    Set<FieldType> types = EnumSet.of(first.type(), other.type());
    if (types.size() == 1) {
      return new Field(
          first.name(),
          first.type(),
          Math.max(first.width(), other.width()),
          Math.max(first.decimals(), other.decimals()));
    }
    if (!EnumSet.of(FieldType.INTEGER, FieldType.REAL, FieldType.DECIMAL).containsAll(types)) {
      return new Field(first.name(), FieldType.TEXT);
    }
    return new Field(
        first.name(), types.contains(FieldType.DECIMAL) ? FieldType.DECIMAL : FieldType.REAL);
  }

  private static int columnOf(String name, Input file, Option option) {
    List<Integer> matches = FieldSearch.find(file.fields, name);
    if (matches.size() > 1) {
      throw DataException.in(
          file, "has " + matches.size() + " fields named '" + name + "'; rename all but one");
    }
    if (!matches.isEmpty()) {
      return matches.get(0);
    }
    if (name.equalsIgnoreCase("file") || name.equalsIgnoreCase("@file")) {
      return FILE_NAME;
    }
    throw missing(name, file, option);
  }

  private static RuntimeException missing(String name, Input file, Option option) {
    String field = "field '" + name + "'";
    if (file.unreadableFields.stream().anyMatch(other -> Texts.areAlike(other, name))) {
      return DataException.in(file, field + " has no width or an unknown type; group by another");
    }
    if (file.fields.isEmpty()) {
      return DataException.in(
          file, "has no " + field + ", nor any other" + file.whyNoFields + "; leave out " + option);
    }
    List<String> names = file.fields.stream().map(Field::name).toList();
    boolean isList = name.contains(",") && option == Option.GROUP_BY;
    return new UsageException(
        file
            + ": has no "
            + field
            + (isList ? "; repeat " + option + " for each" : FieldSearch.hint(names, name)));
  }

  /** The fields for the output, in which a repeated name is numbered. */
  List<Field> fields() {
    return UniqueNames.of(fields.subList(0, written()));
  }

  /** How to get these fields' values from one input. */
  Source in(Input file) {
    return new Source(file);
  }

  /** The way from one input's columns to the output's values. */
  final class Source {
    private final int[] places = new int[fields.size()];
    private final boolean[] isAsRead = new boolean[places.length];
    private final String label;

    private Source(Input file) {
      label = file.label;
      for (int i = 0; i < places.length; i++) {
        places[i] = columns.get(i).getOrDefault(file, ABSENT);
        isAsRead[i] = places[i] >= 0 && file.fields.get(places[i]).type() == fields.get(i).type();
      }
    }

    int size() {
      return places.length;
    }

    /** The input's column for a field, or a negative number if it has none. */
    int columnOf(int field) {
      return places[field];
    }

    /** Whether a field's values are just those of its column. */
    boolean isAsRead(int field) {
      return isAsRead[field];
    }

    @Nullable Object value(int field, Columns cells, int record) {
      if (places[field] < 0) {
        return places[field] == ABSENT ? null : label;
      }
      Object value = cells.value(places[field], record);
      boolean becomesText = !isAsRead[field] && fields.get(field).type() == FieldType.TEXT;
      return value != null && becomesText ? Texts.of(value) : value;
    }

    List<@Nullable Object> values(Columns cells, int record) {
      @Nullable Object[] values = new Object[places.length];
      for (int field = 0; field < values.length; field++) {
        values[field] = value(field, cells, record);
      }
      return Arrays.asList(values);
    }

    /** Gives the values of a provisional reader their final types. */
    UnaryOperator<List<@Nullable Object>> settler(BatchReader reader) {
      return values -> {
        List<@Nullable Object> settled = new ArrayList<>(values);
        for (int i = 0; i < written(); i++) {
          if (places[i] >= 0) {
            settled.set(i, reader.settled(places[i], values.get(i)));
          }
        }
        return settled;
      };
    }
  }
}
