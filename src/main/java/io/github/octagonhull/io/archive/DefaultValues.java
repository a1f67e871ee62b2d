package io.github.octagonhull.io.archive;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Cells;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table whose empty cells have default values. A default without a column is a new field. */
final class DefaultValues implements BatchReader {
  private final BatchReader table;
  private final Map<String, String> defaults;
  private final List<Field> fields;
  private final int stored;

  DefaultValues(BatchReader table, Map<String, String> defaults) {
    this.table = table;
    this.defaults = defaults;
    this.fields = new ArrayList<>(table.fields());
    this.stored = fields.size();
    for (String name : defaults.keySet()) {
      if (fields.stream().noneMatch(field -> field.name().equals(name))) {
        fields.add(new Field(name, FieldType.TEXT));
      }
    }
  }

  @Override
  public List<Field> fields() {
    return List.copyOf(fields);
  }

  @Override
  public Crs crs() {
    return table.crs();
  }

  @Override
  public boolean isNamedAsDegrees() {
    return table.isNamedAsDegrees();
  }

  @Override
  public long read(int[] columns, Sinks sinks) throws IOException {
    return table.read(stored(columns), new Filling(columns, sinks));
  }

  @Override
  public List<SinkPart> split(int[] columns, int most) throws IOException {
    return table.split(stored(columns), most).stream()
        .<SinkPart>map(part -> sinks -> part.readInto(new Filling(columns, sinks)))
        .toList();
  }

  private int[] stored(int[] columns) {
    return Arrays.stream(columns).filter(column -> column < stored).toArray();
  }

  private @Nullable Object orDefault(int column, @Nullable Object value) {
    return value != null ? value : defaults.get(fields.get(column).name());
  }

  @Override
  public double progress() {
    return table.progress();
  }

  @Override
  public void close() throws IOException {
    table.close();
  }

  private final class Filling implements Sinks {
    private final int[] columns;
    private final Sinks sinks;

    Filling(int[] columns, Sinks sinks) {
      this.columns = columns;
      this.sinks = sinks;
    }

    @Override
    public PointSink sinkFor(List<@Nullable Object> values) {
      List<@Nullable Object> filled = new ArrayList<>(columns.length);
      int next = 0;
      for (int column : columns) {
        filled.add(orDefault(column, column < stored ? values.get(next++) : null));
      }
      return sinks.sinkFor(filled);
    }

    @Override
    public void begin(Cells record) {
      sinks.begin(
          new Cells() {
            @Override
            public long index() {
              return record.index();
            }

            @Override
            public @Nullable Object value(int column) {
              return orDefault(column, column < stored ? record.value(column) : null);
            }

            @Override
            public double number(int column) {
              return column < stored ? record.number(column) : Double.NaN;
            }
          });
    }

    @Override
    public boolean wantsRecord() {
      return sinks.wantsRecord();
    }

    @Override
    public boolean wantsShapes() {
      return sinks.wantsShapes();
    }
  }
}
