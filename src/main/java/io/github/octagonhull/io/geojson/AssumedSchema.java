package io.github.octagonhull.io.geojson;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldSearch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields and CRS of a JSON text, which are only certain at its end. They are taken from its
 * head, and checked as it is read. If that shows them wrong a file starts again; a pipe cannot, so
 * it gives its values as text and settles them afterwards.
 */
final class AssumedSchema {
  private final TextFile file;
  private final @Nullable PlainRecords plain;
  private SchemaPass schema;
  private PropertyColumns columns;
  private boolean isCertain;
  private final boolean isProvisional;
  private boolean mayRestart;
  private @Nullable List<String> expected;

  AssumedSchema(TextHead head, @Nullable PlainRecords plain) throws IOException {
    this.file = head.file;
    this.plain = plain;
    schema = new SchemaPass(file, plain);
    head.walk(schema);
    isCertain = head.isWhole;
    columns = new PropertyColumns(schema);
    isProvisional = !isCertain && !file.isRereadable();
    if (isProvisional) {
      columns.keepOpen(List.of());
    }
  }

  /** As {@link BatchReader#expect}. */
  void expect(@Nullable List<String> names) {
    expected = names;
    schema.expect(names);
    columns = new PropertyColumns(schema);
    if (isProvisional) {
      columns.keepOpen(names == null ? List.of() : names);
    }
    // The caller would refuse a missing field or CRS before the rest could supply it.
    mayRestart =
        names != null
            && names.stream().allMatch(columns::has)
            && (plain != null || schema.crs().isKnown());
  }

  boolean isProvisional() {
    return isProvisional;
  }

  PropertyColumns columns() {
    surveyIfNeeded();
    return columns;
  }

  Crs crs() {
    surveyIfNeeded();
    return schema.crs();
  }

  void warnOfCrs(Warnings warnings) {
    schema.warnOfCrs(warnings);
  }

  SchemaPass newPass() {
    SchemaPass pass = new SchemaPass(file, plain);
    pass.expect(expected);
    return pass;
  }

  private void surveyIfNeeded() {
    if (!isCertain && !isProvisional && !mayRestart) {
      adopt(survey());
    }
  }

  private SchemaPass survey() {
    SchemaPass whole = newPass();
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

  /**
   * Compares what was assumed with what a pass over the whole text has found.
   *
   * @throws BatchReader.Restart if a file must be read again
   */
  void checkAgainst(SchemaPass whole, Warnings warnings) {
    if (isProvisional) {
      settle(whole, warnings);
    } else if (!isCertain) {
      restartIfMisled(whole);
    }
  }

  /** The same after a read that has failed. */
  void checkAgainstSurvey() {
    if (!isCertain && !isProvisional) {
      restartIfMisled(survey());
    }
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
      throw new BatchReader.Restart();
    }
  }

  private void settle(SchemaPass whole, Warnings warnings) {
    if (whole.usesIds() != schema.usesIds() && expected != null && isExpected(SchemaPass.ID)) {
      throw file.error("shows too late for a pipe what its \"id\" is; save it as a file");
    }
    if (!columns.awaited().isEmpty()) {
      String name = columns.awaited().get(0);
      throw new UsageException(
          file.about("has no field '" + name + "'")
              + FieldSearch.hint(namesOf(whole.fields()), name));
    }
    columns.settle(whole);
    schema = whole;
    List<Field> read = columns.fields();
    List<Field> late = expectedOf(whole.fields()).stream().filter(f -> !read.contains(f)).toList();
    if (!late.isEmpty()) {
      String text =
          "left out fields that come too late for a pipe: "
              + Texts.oneLine(String.join(", ", namesOf(late)), 200)
              + "; to have them, save it as a file";
      warnings.report(Diagnostic.doubt(Diagnostic.Kind.UNREAD_DATA, text).in(file.name()));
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
}
