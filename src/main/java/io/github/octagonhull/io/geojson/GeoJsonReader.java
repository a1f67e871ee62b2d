package io.github.octagonhull.io.geojson;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Streams GeoJSON, or plain JSON records, in one part. */
public final class GeoJsonReader implements BatchReader {
  private final TextFile file;
  private final Warnings warnings;
  private final @Nullable PlainRecords plain;
  private final AssumedSchema schema;
  private PlainRecords.@Nullable Locator locator;

  private GeoJsonReader(TextFile file, ReadOptions options, Warnings warnings) throws IOException {
    this.file = file;
    this.warnings = warnings;
    TextHead head = new TextHead(file);
    plain = PlainRecords.in(head, options);
    boolean namesOther =
        options.geometry() != null && !options.geometry().equalsIgnoreCase("geometry");
    if (plain == null && (namesOther || options.x() != null || options.y() != null)) {
      throw new UsageException(
          file.about("is GeoJSON, and has its own coordinates; leave out ")
              + (namesOther ? Option.GEOMETRY : Option.X + " and " + Option.Y));
    }
    schema = new AssumedSchema(head, plain);
  }

  /** Reads the head. */
  public static BatchReader open(Path path, ReadOptions options, Warnings warnings)
      throws IOException {
    return open(TextFile.open(path, options.encoding()), options, warnings);
  }

  /** The same for text from anywhere. */
  public static BatchReader open(TextFile file, ReadOptions options, Warnings warnings)
      throws IOException {
    return new GeoJsonReader(file, options, warnings);
  }

  @Override
  public void expect(@Nullable List<String> names) {
    schema.expect(names);
  }

  @Override
  public List<Field> fields() {
    return schema.columns().fields();
  }

  @Override
  public Crs crs() {
    return plain == null ? schema.crs() : plain.location.crs();
  }

  @Override
  public boolean isNamedAsDegrees() {
    return plain != null && plain.location.areDegrees();
  }

  @Override
  public List<String> locationColumns() {
    return plain == null ? List.of() : plain.location.names();
  }

  @Override
  public String adviceOnLocation() {
    return plain == null ? "" : plain.location.advice();
  }

  @Override
  public List<Part> parts(int[] columns, int most) {
    return List.of(batch -> fill(batch, columns));
  }

  private long fill(Batch batch, int[] wanted) throws IOException {
    SchemaPass whole = schema.newPass();
    locator = plain == null ? null : plain.new Locator();
    BatchPass pass = new BatchPass(file, whole, schema.columns(), wanted, locator, batch);
    try {
      Json.walk(file, file.reader(), pass);
      batch.handOn();
    } catch (DataException e) {
      // The engine may have refused a point or a value only because the head misled.
      if (e.file().isEmpty()) {
        schema.checkAgainstSurvey();
      }
      throw e;
    }
    schema.checkAgainst(whole, warnings);
    return pass.features();
  }

  @Override
  public void finish() {
    file.warnOfGuess(warnings);
    if (plain != null && locator != null) {
      plain.location.finish(List.of(locator.reader), warnings);
    } else {
      schema.warnOfCrs(warnings);
    }
  }

  @Override
  public boolean isProvisional() {
    return schema.isProvisional();
  }

  @Override
  public @Nullable Object settled(int column, @Nullable Object value) {
    return value instanceof String spelling
        ? ValueType.parse(spelling, schema.columns().field(column).type())
        : value;
  }

  @Override
  public double progress() {
    return file.progress();
  }

  @Override
  public void close() {}
}
