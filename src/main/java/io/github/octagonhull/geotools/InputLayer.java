package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.PointSink;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The features given to the process, with their geometry and the attributes that group them. */
final class InputLayer {
  private static final int FEATURES_PER_REPORT = 1024;

  /** Where a layer of unknown size is called half read. */
  private static final double TYPICAL_SIZE = 500_000;

  private final SimpleFeatureCollection features;
  private final SimpleFeatureType schema;
  private final GeometryDescriptor geometry;
  private final List<AttributeDescriptor> keys;

  InputLayer(SimpleFeatureCollection features, List<String> groupBy) {
    this.features = features;
    this.schema = features.getSchema();
    if (schema == null || schema.getGeometryDescriptor() == null) {
      throw new ProcessException("the features have no geometry attribute");
    }
    this.geometry = schema.getGeometryDescriptor();
    this.keys = groupBy.stream().map(this::attribute).distinct().toList();
  }

  GeometryDescriptor geometry() {
    return geometry;
  }

  List<AttributeDescriptor> keys() {
    return keys;
  }

  /** The one pass over the features. */
  void readInto(GroupedHulls hulls, ProcessProgress progress, RequestLimits limits) {
    int geometryIndex = indexOf(geometry);
    int[] keyIndices = keys.stream().mapToInt(this::indexOf).toArray();
    @Nullable Object[] values = new Object[keyIndices.length];
    List<@Nullable Object> key = Arrays.asList(values);
    try (SimpleFeatureIterator iterator = features.features()) {
      for (long count = 1; iterator.hasNext(); count++) {
        SimpleFeature feature = iterator.next();
        for (int i = 0; i < values.length; i++) {
          values[i] = valueOf(feature, keyIndices[i]);
        }
        Geometry shape = valueOf(feature, geometryIndex) instanceof Geometry found ? found : null;
        PointSink group = hulls.group(key);
        if (limits.storesPoints() && shape != null) {
          limits.store(group, shape.getNumPoints());
        }
        group.addFeature(shape);
        if (count % FEATURES_PER_REPORT == 0) {
          progress.read(shareOf(count));
        }
      }
    }
  }

  /** By position if the feature is of the very type of its collection, which not all are. */
  @SuppressWarnings("ReferenceEquality") // Comparing types by content is slow.
  private @Nullable Object valueOf(SimpleFeature feature, int index) {
    return feature.getFeatureType() == schema
        ? feature.getAttribute(index)
        : feature.getAttribute(schema.getDescriptor(index).getLocalName());
  }

  /** Only a collection in memory is asked for its size: any other may scan its source to answer. */
  private double shareOf(long count) {
    return features instanceof Collection<?> inMemory
        ? (double) count / inMemory.size()
        : count / (count + TYPICAL_SIZE);
  }

  private int indexOf(AttributeDescriptor attribute) {
    return schema.indexOf(attribute.getLocalName());
  }

  /** In any letter case, as on the command line, but the exact spelling wins. */
  private AttributeDescriptor attribute(String name) {
    List<AttributeDescriptor> all =
        schema.getAttributeDescriptors().stream()
            .filter(attribute -> !(attribute instanceof GeometryDescriptor))
            .toList();
    List<AttributeDescriptor> matches =
        all.stream().filter(attribute -> attribute.getLocalName().equalsIgnoreCase(name)).toList();
    for (AttributeDescriptor match : matches) {
      if (matches.size() == 1 || match.getLocalName().equals(name)) {
        return match;
      }
    }
    throw new ProcessException(
        matches.isEmpty()
            ? "no attribute '" + name + "' to group by; the features have " + names(all)
            : "groupBy '" + name + "' could be any of " + names(matches));
  }

  private static String names(List<AttributeDescriptor> attributes) {
    return attributes.isEmpty()
        ? "only a geometry"
        : attributes.stream()
            .map(AttributeDescriptor::getLocalName)
            .collect(Collectors.joining(", "));
  }
}
