package io.github.octagonhull.geotools;

import io.github.octagonhull.io.shapefile.FeatureCursor;
import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Feature;
import java.io.IOException;
import java.sql.Date;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.geotools.api.data.SimpleFeatureReader;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.GeometryFactory;

/** The records of an open shapefile as features, whose ids are their record numbers. */
final class ShapefileFeatureReader implements SimpleFeatureReader {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final SimpleFeatureType type;
  private final Shapefile file;
  private final FeatureCursor cursor;
  private @Nullable SimpleFeature next;

  /** Takes over the duty of closing the file. */
  ShapefileFeatureReader(SimpleFeatureType type, Shapefile file) throws IOException {
    this.type = type;
    this.file = file;
    try {
      this.cursor = file.features(FACTORY);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public SimpleFeatureType getFeatureType() {
    return type;
  }

  @Override
  public boolean hasNext() throws IOException {
    try {
      if (next == null) {
        Feature record = cursor.next();
        next = record == null ? null : toFeature(record, cursor.position() + 1);
      }
      return next != null;
    } catch (DataException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public SimpleFeature next() throws IOException {
    SimpleFeature feature = hasNext() ? next : null;
    if (feature == null) {
      throw new NoSuchElementException("no more features in " + type.getTypeName());
    }
    next = null;
    return feature;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private SimpleFeature toFeature(Feature record, long number) {
    List<@Nullable Object> values = new ArrayList<>(type.getAttributeCount());
    values.add(record.geometry());
    for (Object value : record.values()) {
      // GeoTools' filters and encoders know java.sql.Date as a day without a time.
      values.add(value instanceof LocalDate day ? Date.valueOf(day) : value);
    }
    return new SimpleFeatureImpl(
        values, type, new FeatureIdImpl(type.getTypeName() + "." + number));
  }
}
