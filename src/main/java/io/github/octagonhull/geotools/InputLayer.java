package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullOptions;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The features given to the process, with their geometry and the attributes that group them. */
final class InputLayer {
  private static final int FEATURES_PER_REPORT = 1024;

  /** Where a layer of unknown size is called half read. */
  private static final double TYPICAL_SIZE = 500_000;

  /** Where GeoServer's WFS, as installed, ends an answer without saying so. */
  private static final long WFS_LIMIT = 1_000_000;

  private final SimpleFeatureCollection features;
  private final List<String> names;
  private final boolean isBlank;
  private final SimpleFeatureType schema;
  private final GeometryDescriptor geometry;
  private final List<AttributeDescriptor> keys;

  /** The keys, and then the date if there is a period. */
  private final List<AttributeDescriptor> read;

  InputLayer(
      SimpleFeatureCollection features,
      @Nullable List<String> groupBy,
      @Nullable String dateField) {
    this.features = features;
    names = namesOf(groupBy, dateField);
    isBlank = features.getSchema() == null || features.getSchema().getGeometryDescriptor() == null;
    if (isBlank && !features.isEmpty()) {
      throw new ProcessException("the features have no geometry attribute");
    }
    schema = isBlank ? standIn(names) : features.getSchema();
    geometry = schema.getGeometryDescriptor();
    keys =
        namesOf(groupBy, null).stream().map(name -> attribute("groupBy", name)).distinct().toList();
    read = new ArrayList<>(keys);
    if (dateField != null) {
      read.add(attribute("period", dateField));
    }
  }

  /** The attributes that a request names, as it spells them. */
  static List<String> namesOf(@Nullable List<String> groupBy, @Nullable String dateField) {
    List<String> names = new ArrayList<>(groupBy == null ? List.of() : groupBy);
    if (dateField != null) {
      names.add(dateField);
    }
    return names;
  }

  List<String> names() {
    return names;
  }

  /** The geometry and the attributes that are read, as the layer spells them. */
  List<String> neededNames() {
    return Stream.concat(Stream.of(geometry), read.stream())
        .map(AttributeDescriptor::getLocalName)
        .distinct()
        .toList();
  }

  String typeName() {
    return schema.getTypeName();
  }

  /** Whether there is neither a feature nor a geometry attribute, as from an empty GeoJSON. */
  boolean isBlank() {
    return isBlank;
  }

  GeometryDescriptor geometry() {
    return geometry;
  }

  List<AttributeDescriptor> keys() {
    return keys;
  }

  /** The one pass over the features. */
  GroupedHulls read(HullOptions options, ProcessProgress progress, RequestLimits limits) {
    GroupedHulls hulls =
        new GroupedHulls(options.crs(Crs.of(geometry.getCoordinateReferenceSystem())));
    boolean hasCells = options.columns().contains(HullColumn.AOO_KM2);
    Runnable checkpoint =
        () -> {
          progress.checkCancelled();
          if (hasCells) {
            limits.checkCells(hulls);
          }
        };
    int geometryIndex = indexOf(geometry);
    int[] keyIndices = read.stream().mapToInt(this::indexOf).toArray();
    @Nullable Object[] values = new Object[keyIndices.length];
    List<@Nullable Object> key = Arrays.asList(values);
    long count = 0;
    try (SimpleFeatureIterator iterator = features.features()) {
      while (iterator.hasNext()) {
        SimpleFeature feature = iterator.next();
        for (int i = 0; i < values.length; i++) {
          values[i] = valueOf(feature, keyIndices[i]);
        }
        Geometry shape = valueOf(feature, geometryIndex) instanceof Geometry found ? found : null;
        PointSink group = hulls.group(key);
        if (limits.storesPoints() && shape != null) {
          limits.store(group, shape.getNumPoints());
        }
        CheckedSink.send(shape, group, checkpoint);
        if (++count % FEATURES_PER_REPORT == 0) {
          progress.read(shareOf(count));
        }
      }
    }
    if (count == WFS_LIMIT && !(features instanceof Collection<?>)) {
      progress.doubtful(
          "exactly "
              + Words.count(WFS_LIMIT, "feature")
              + " arrived, which is where GeoServer's WFS stops by default;"
              + " if the layer has more, raise its maximum number of features");
    }
    return hulls;
  }

  /** A type with all that the request names, so that an empty result has its attributes. */
  private static SimpleFeatureType standIn(List<String> names) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("features");
    builder.setCRS(null);
    builder.add("geometry", Geometry.class);
    names.stream().distinct().forEach(name -> builder.add(name, String.class));
    return builder.buildFeatureType();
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
  private AttributeDescriptor attribute(String input, String name) {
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
            ? "no attribute '" + name + "' for " + input + "; the features have " + names(all)
            : input + " '" + name + "' could be any of " + names(matches));
  }

  private static String names(List<AttributeDescriptor> attributes) {
    return attributes.isEmpty()
        ? "only a geometry"
        : attributes.stream()
            .map(AttributeDescriptor::getLocalName)
            .collect(Collectors.joining(", "));
  }
}
