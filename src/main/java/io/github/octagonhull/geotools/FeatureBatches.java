package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.RawColumn;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * Reads a feature collection for the engine, in one part. A source may reuse its feature and its
 * coordinates, so the points and the wanted values are copied as each feature arrives.
 */
final class FeatureBatches implements BatchReader, Columns {
  /** Where a layer of unknown size is called half read. */
  private static final double TYPICAL_SIZE = 500_000;

  /** Where GeoServer's WFS, as installed, ends an answer without saying so. */
  private static final long WFS_LIMIT = 1_000_000;

  /** Longer texts are rare as keys, and a batch of them would need much memory. */
  private static final int LONGEST_RAW = 256;

  private final InputLayer input;
  private final SimpleFeatureType schema;
  private final JobProgress progress;
  private final RequestLimits limits;
  private final @Nullable AttributeDays days;

  /** The batch's values by column and record. A column that is not wanted has none. */
  private final @Nullable Object[][] values;

  private long count;

  FeatureBatches(InputLayer input, JobProgress progress, RequestLimits limits) {
    this.input = input;
    this.progress = progress;
    this.limits = limits;
    schema = input.schema;
    days = input.date == null ? null : new AttributeDays(input.date);
    values = new Object[input.attributes.size()][0];
  }

  @Override
  public List<Field> fields() {
    return input.attributes.stream()
        .map(each -> new Field(each.getLocalName(), FieldType.of(each.getType().getBinding())))
        .toList();
  }

  @Override
  public Crs crs() {
    return input.crs();
  }

  @Override
  public List<Part> parts(int[] columns, int most) {
    int[] positions = new int[columns.length];
    for (int i = 0; i < columns.length; i++) {
      values[columns[i]] = new Object[Batch.CAPACITY];
      positions[i] = schema.indexOf(input.attributes.get(columns[i]).getLocalName());
    }
    return input.isBlank ? List.of() : List.of(batch -> read(columns, positions, batch));
  }

  private long read(int[] columns, int[] positions, Batch batch) {
    int geometry = schema.indexOf(input.geometry.getLocalName());
    boolean countsPoints = input.settings().keepsEveryPoint();
    limits.startReading();
    batch.setColumns(this);
    count = 0;
    try (SimpleFeatureIterator iterator = input.features.features()) {
      while (iterator.hasNext()) {
        SimpleFeature feature = iterator.next();
        for (int i = 0; i < columns.length; i++) {
          values[columns[i]][batch.size()] = valueOf(feature, positions[i]);
        }
        Geometry shape = valueOf(feature, geometry) instanceof Geometry found ? found : null;
        if (countsPoints && shape != null) {
          limits.keepRead(shape.getNumPoints());
        }
        add(shape, batch);
        // After every feature, as a source may be slow.
        progress.checkCancelled();
        if (batch.isFull()) {
          batch.handOn();
          progress.read(progress());
        }
      }
    }
    batch.handOn();
    return count;
  }

  private void add(@Nullable Geometry shape, Batch batch) {
    if (shape instanceof Point point && !point.isEmpty()) {
      CoordinateSequence place = point.getCoordinateSequence();
      batch.addPoint(count++, place.getX(0), place.getY(0));
    } else {
      batch.addShape(count++, shape);
    }
  }

  /** By position if the feature is of the very type of its collection, which not all are. */
  @SuppressWarnings("ReferenceEquality") // Comparing types by content is slow.
  private @Nullable Object valueOf(SimpleFeature feature, int position) {
    return feature.getFeatureType() == schema
        ? feature.getAttribute(position)
        : feature.getAttribute(schema.getDescriptor(position).getLocalName());
  }

  @Override
  public @Nullable Object value(int column, int record) {
    return values[column][record];
  }

  /** Spares the engine an array for each text. Only ASCII is copied, as it is its own UTF-8. */
  @Override
  public boolean raw(int column, int size, RawColumn into) {
    into.isText = true;
    int at = 0;
    for (int record = 0; record < size; record++) {
      into.starts[record] = RawColumn.DECODE;
      if (values[column][record] instanceof String text && text.length() <= LONGEST_RAW) {
        if (into.bytes.length < at + 2 * LONGEST_RAW) {
          into.bytes = Arrays.copyOf(into.bytes, 2 * (at + LONGEST_RAW));
        }
        if (copyAscii(text, into.bytes, at)) {
          into.starts[record] = at;
          at += text.length();
          into.ends[record] = at;
        }
      }
    }
    return true;
  }

  private static boolean copyAscii(String text, byte[] bytes, int at) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
      bytes[at + i] = (byte) text.charAt(i);
    }
    return bits < 0x80;
  }

  @Override
  public boolean days(int column, int size, RawColumn into) {
    if (days != null) {
      days.fill(values[column], size, into);
    }
    return days != null;
  }

  @Override
  public void finish() {
    if (count == WFS_LIMIT && !(input.features instanceof Collection<?>)) {
      String text =
          ("exactly " + Words.count(WFS_LIMIT, "feature") + " arrived, which is where GeoServer's")
              + " WFS stops by default; if the layer has more, raise its maximum number of features";
      progress.report(Diagnostic.doubt(Diagnostic.Kind.UNREAD_DATA, text));
    }
  }

  /** Only a collection in memory is asked for its size: any other may scan its source to answer. */
  @Override
  public double progress() {
    return input.features instanceof Collection<?> inMemory
        ? (double) count / inMemory.size()
        : count / (count + TYPICAL_SIZE);
  }

  @Override
  public void close() {}
}
