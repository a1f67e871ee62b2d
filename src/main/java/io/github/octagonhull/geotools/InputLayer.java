package io.github.octagonhull.geotools;

import io.github.octagonhull.engine.HullSettings;
import io.github.octagonhull.engine.RunAccount;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A feature collection with a request's settings, and the attributes that the request names. */
final class InputLayer {
  /** GeoServer drops the geometries of inline GML 2, and reads WKT in a CSV as text. */
  private static final String WPS_ADVICE =
      "; in a WPS request, send GeoJSON or GML 3, or wrap GML 2 in CDATA";

  final SimpleFeatureCollection features;
  final SimpleFeatureType schema;
  final GeometryDescriptor geometry;

  /** All attributes but the geometries. */
  final List<AttributeDescriptor> attributes;

  /** The attributes that form the groups. */
  final List<AttributeDescriptor> keys;

  /** The attribute of the period, if there is one. */
  final @Nullable AttributeDescriptor date;

  /** The attribute of each summary. */
  final List<AttributeDescriptor> summarised;

  /** Whether there is neither a feature nor a geometry attribute, as from an empty GeoJSON. */
  final boolean isBlank;

  private final HullSettings settings;

  /** Without a geometry's name, the default geometry is read. */
  InputLayer(
      SimpleFeatureCollection features,
      @Nullable String geometryName,
      List<String> groupBy,
      HullSettings settings) {
    this.features = features;
    this.settings = settings;
    isBlank = features.getSchema() == null || features.getSchema().getGeometryDescriptor() == null;
    if (isBlank && !features.isEmpty()) {
      throw new DataException("the features have no geometry attribute" + WPS_ADVICE);
    }
    schema = isBlank ? standIn(groupBy, settings) : features.getSchema();
    geometry =
        geometryName == null || isBlank
            ? schema.getGeometryDescriptor()
            : (GeometryDescriptor) find(geometryName, descriptors(true), Option.GEOMETRY);
    attributes = descriptors(false);
    keys =
        groupBy.stream().map(name -> find(name, attributes, Option.GROUP_BY)).distinct().toList();
    date =
        settings.period == null ? null : find(settings.period.field(), attributes, Option.PERIOD);
    summarised =
        settings.summaries.stream()
            .map(rule -> find(rule.field(), attributes, Option.SUMMARY))
            .toList();
  }

  String name() {
    return schema.getTypeName();
  }

  HullSettings settings() {
    return settings;
  }

  List<String> keyNames() {
    return namesOf(keys);
  }

  /** A blank layer stands for an empty GeoJSON, so the options that need a CRS accept it. */
  Crs crs() {
    return isBlank ? Crs.wgs84() : Crs.of(geometry.getCoordinateReferenceSystem());
  }

  /** No hulls are an answer only if there were no features, or the options left them out. */
  void requireGeometries(RunAccount account) {
    if (account.read() > 0 && account.withoutLocation == account.read()) {
      throw DataException.in(
          name(),
          "has " + Words.count(account.read(), "feature") + " but no usable geometry" + WPS_ADVICE);
    }
  }

  private List<AttributeDescriptor> descriptors(boolean ofGeometries) {
    return schema.getAttributeDescriptors().stream()
        .filter(attribute -> (attribute instanceof GeometryDescriptor) == ofGeometries)
        .toList();
  }

  /** A type with all that the request names, so that an empty result has its attributes. */
  private static SimpleFeatureType standIn(List<String> groupBy, HullSettings settings) {
    List<String> names = new ArrayList<>(groupBy);
    if (settings.period != null) {
      names.add(settings.period.field());
    }
    settings.summaries.forEach(rule -> names.add(rule.field()));
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("features");
    builder.setCRS(null);
    builder.add("geometry", Geometry.class);
    names.stream().distinct().forEach(name -> builder.add(name, String.class));
    return builder.buildFeatureType();
  }

  /** In any letter case, as on the command line, but the exact spelling wins. */
  private static AttributeDescriptor find(
      String name, List<AttributeDescriptor> all, Option option) {
    List<AttributeDescriptor> matches =
        all.stream().filter(attribute -> attribute.getLocalName().equalsIgnoreCase(name)).toList();
    for (AttributeDescriptor match : matches) {
      if (matches.size() == 1 || match.getLocalName().equals(name)) {
        return match;
      }
    }
    String choices = String.join(", ", namesOf(matches.isEmpty() ? all : matches));
    throw new DataException(
        matches.isEmpty()
            ? ("no attribute '" + name + "' for " + option)
                + (all.isEmpty()
                    ? "; the features have only a geometry"
                    : "; choose from " + choices)
            : option + " '" + name + "' could be any of " + choices);
  }

  private static List<String> namesOf(List<AttributeDescriptor> attributes) {
    return attributes.stream().map(AttributeDescriptor::getLocalName).toList();
  }
}
