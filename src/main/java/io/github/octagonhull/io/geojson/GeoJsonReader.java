package io.github.octagonhull.io.geojson;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Sinks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams GeoJSON, whose fields and CRS are only certain at its end. They are taken from its head,
 * and checked as it is read. If that shows them wrong a file starts again; a pipe cannot, so it
 * gives its values as text and settles them afterwards.
 */
public final class GeoJsonReader implements BatchReader {
  /** Some thousands of points. */
  private static final int HEAD_BYTES = 1 << 20;

  private final TextFile file;
  private final Warnings warnings;
  private SchemaPass schema;
  private PropertyColumns columns;
  private boolean isCertain;
  private boolean isProvisional;
  private boolean mayRestart;
  private @Nullable List<String> expected;

  private GeoJsonReader(TextFile file, Warnings warnings) throws IOException {
    this.file = file;
    this.warnings = warnings;
    this.schema = new SchemaPass(file);
    int most = file.isRereadable() ? HEAD_BYTES : TextFile.REPLAYED_BYTES - 4;
    byte[] head = file.head(most);
    isCertain = head.length < most;
    int length = head.length;
    // Half a character would pass for Windows-1252.
    while (!isCertain && length > 0 && head[length - 1] < 0) {
      length--;
    }
    try {
      Json.walk(file, file.decode(new ByteArrayInputStream(head, 0, length), 0), schema);
    } catch (DataException e) {
      // It may be the end of the head. Any other fault will be met again.
      if (isCertain) {
        throw e;
      }
    }
    columns = new PropertyColumns(schema);
    isProvisional = !isCertain && !file.isRereadable();
    if (isProvisional) {
      columns.keepOpen(List.of());
    }
  }

  /** Reads the head. */
  public static BatchReader open(Path path, ReadOptions options, Warnings warnings)
      throws IOException {
    return open(TextFile.open(path, options.encoding()), warnings);
  }

  /** The same for text from anywhere. */
  public static BatchReader open(TextFile file, Warnings warnings) throws IOException {
    return new GeoJsonReader(file, warnings);
  }

  @Override
  public void expect(@Nullable List<String> names) {
    expected = names;
    if (isProvisional && names != null) {
      columns.keepOpen(names);
    }
    // The caller would refuse a missing field or CRS before the rest could supply it.
    mayRestart = names != null && names.stream().allMatch(columns::has) && schema.crs().isKnown();
  }

  @Override
  public List<Field> fields() {
    surveyIfNeeded();
    return columns.fields();
  }

  @Override
  public Crs crs() {
    surveyIfNeeded();
    return schema.crs();
  }

  private void surveyIfNeeded() {
    if (!isCertain && !isProvisional && !mayRestart) {
      adopt(survey());
    }
  }

  private SchemaPass survey() {
    SchemaPass whole = new SchemaPass(file);
    try {
      Json.walk(file, file.reader(), whole);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return whole;
  }

  private void adopt(SchemaPass whole) {
    schema = whole;
    columns = new PropertyColumns(whole);
    isCertain = true;
  }

  @Override
  public long read(int[] keyColumns, Sinks sinks) throws IOException {
    surveyIfNeeded();
    SchemaPass whole = new SchemaPass(file);
    PointPass pass = new PointPass(file, whole, columns, keyColumns, sinks);
    try {
      Json.walk(file, file.reader(), pass);
    } catch (DataException e) {
      // A sink may have refused a point or a value only because the head misled.
      if (!isCertain && !isProvisional && e.file().isEmpty()) {
        restartIfMisled(survey());
      }
      throw e;
    }
    if (isProvisional) {
      settle(whole);
    } else if (!isCertain) {
      restartIfMisled(whole);
    }
    file.warnOfGuess(warnings);
    whole.warnOfCrs(warnings);
    return pass.features();
  }

  private void restartIfMisled(SchemaPass whole) {
    List<Field> assumed = columns.fields();
    List<Field> found = whole.fields();
    boolean holds =
        whole.crsCode().equals(schema.crsCode())
            && whole.usesIds() == schema.usesIds()
            && namesOf(found).equals(namesOf(assumed))
            && expectedOf(found).equals(expectedOf(assumed));
    if (!holds) {
      adopt(whole);
      throw new Restart();
    }
  }

  private void settle(SchemaPass whole) {
    if (whole.usesIds() != schema.usesIds() && expected != null && isExpected(SchemaPass.ID)) {
      throw file.error("shows too late for a pipe what its \"id\" is; save it as a file");
    }
    if (!columns.awaited().isEmpty()) {
      throw new UsageException(
          file.about("has no field '" + columns.awaited().get(0) + "'; its fields are ")
              + Texts.oneLine(String.join(", ", namesOf(whole.fields())), 500));
    }
    columns.settle(whole);
    schema = whole;
    List<Field> read = columns.fields();
    List<Field> late = expectedOf(whole.fields()).stream().filter(f -> !read.contains(f)).toList();
    if (!late.isEmpty()) {
      warnings.doubtful(
          file.about("left out fields that come too late for a pipe: ")
              + Texts.oneLine(String.join(", ", namesOf(late)), 200)
              + "; to have them, save it as a file");
    }
  }

  private List<Field> expectedOf(List<Field> fields) {
    return fields.stream().filter(field -> isExpected(field.name())).toList();
  }

  private boolean isExpected(String name) {
    return expected == null || expected.stream().anyMatch(other -> Texts.areAlike(name, other));
  }

  private static List<String> namesOf(List<Field> fields) {
    return fields.stream().map(Field::name).toList();
  }

  @Override
  public boolean isProvisional() {
    return isProvisional;
  }

  @Override
  public @Nullable Object settled(int column, @Nullable Object value) {
    return value instanceof String spelling
        ? ValueType.parse(spelling, columns.field(column).type())
        : value;
  }

  @Override
  public double progress() {
    return file.progress();
  }

  @Override
  public void close() {}
}
