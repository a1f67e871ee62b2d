package io.github.octagonhull.geotools;

import io.github.octagonhull.io.shapefile.Shapefile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.io.IOException;
import java.sql.Date;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A shapefile's schema, count and bounds. The superclass filters, sorts, pages and reprojects. */
final class ShapefileSource extends ContentFeatureSource {
  /** As in GeoTools' own shapefile store, so that filters and styles work with either. */
  private static final String GEOMETRY = "the_geom";

  private final ShapefileStore store;

  ShapefileSource(ContentEntry entry, ShapefileStore store) {
    super(entry, Query.ALL);
    this.store = store;
  }

  @Override
  protected SimpleFeatureType buildFeatureType() throws IOException {
    try (Shapefile file = store.open()) {
      SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
      builder.setName(entry.getName());
      builder.setCRS(crsOf(file));
      builder.add(GEOMETRY, file.geometryClass());
      Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      taken.add(GEOMETRY);
      file.fields().forEach(field -> taken.add(field.name()));
      Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      seen.add(GEOMETRY);
      for (Field field : file.fields()) {
        if (field.type() == FieldType.TEXT && field.width() > 0) {
          builder.length(field.width());
        }
        builder.add(
            seen.add(field.name()) ? field.name() : numbered(field.name(), taken),
            field.type() == FieldType.DATE ? Date.class : field.type().valueClass());
      }
      return builder.buildFeatureType();
    }
  }

  @Override
  protected FeatureReader<SimpleFeatureType, SimpleFeature> getReaderInternal(Query query)
      throws IOException {
    return new ShapefileFeatureReader(getSchema(), store.open());
  }

  @Override
  protected int getCountInternal(Query query) throws IOException {
    if (Filter.INCLUDE.equals(query.getFilter())) {
      try (Shapefile file = store.open()) {
        return Math.toIntExact(file.count());
      }
    }
    int count = 0;
    // The filter alone: the superclass applies the offset and the limit to the count.
    try (var reader = getReader(new Query(query.getTypeName(), query.getFilter()))) {
      for (; reader.hasNext(); reader.next()) {
        count++;
      }
    }
    return count;
  }

  /** From the features themselves, as the box in a file's header is often stale. */
  @Override
  protected ReferencedEnvelope getBoundsInternal(Query query) throws IOException {
    Query asStored = new Query(query);
    asStored.setPropertyNames(Query.ALL_NAMES);
    asStored.setCoordinateSystem(null);
    asStored.setCoordinateSystemReproject(null);
    ReferencedEnvelope bounds =
        ReferencedEnvelope.create(getSchema().getCoordinateReferenceSystem());
    try (var reader = getReader(asStored)) {
      while (reader.hasNext()) {
        if (reader.next().getDefaultGeometry() instanceof Geometry geometry) {
          bounds.expandToInclude(geometry.getEnvelopeInternal());
        }
      }
    }
    return bounds;
  }

  /** A file may repeat a field's name; a feature type may not. */
  private static String numbered(String name, Set<String> taken) {
    int number = 1;
    while (!taken.add(name + "_" + number)) {
      number++;
    }
    return name + "_" + number;
  }

  private static @Nullable CoordinateReferenceSystem crsOf(Shapefile file) {
    try {
      return file.crs().toGeoTools().orElse(null);
    } catch (DataException e) {
      Log.WARNINGS.doubtful("the features will have no CRS: " + e.getMessage());
      return null;
    }
  }
}
