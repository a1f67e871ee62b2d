package io.github.octagonhull.geotools;

import io.github.octagonhull.engine.HullTable;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.FeatureTypes;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Hulls as features: the geometry, the group's attributes, then the fields of every output. */
final class OutputLayer {
  private static final String TYPE_NAME = "hulls";

  /** In GML's own, the builder's default, a geometry named position or location would be lost. */
  private static final String NAMESPACE = "urn:octagon-hull";

  private final HullTable hulls;
  private final ResultGeometryType shapes;
  private final SimpleFeatureType type;

  OutputLayer(InputLayer input, HullTable hulls, boolean pointsAndLines) {
    this.hulls = hulls;
    shapes = ResultGeometryType.of(pointsAndLines, hulls.settings);

    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName(TYPE_NAME);
    builder.setNamespaceURI(NAMESPACE);
    Crs asked = input.settings().hullCrs();
    builder.setCRS(asked.toGeoTools().orElse(input.geometry.getCoordinateReferenceSystem()));
    // The input's name for it, so that a style written for the layer still finds the geometry.
    builder.add(input.geometry.getLocalName(), shapes.binding());
    for (AttributeDescriptor key : input.keys) {
      int length = FeatureTypes.getFieldLength(key);
      if (length != FeatureTypes.ANY_LENGTH) {
        builder.length(length);
      }
      builder.add(key.getLocalName(), key.getType().getBinding());
    }
    List<Field> fields = hulls.table().fields();
    for (Field field : fields.subList(input.keys.size(), fields.size())) {
      String name = field.name();
      builder.add(
          name.equalsIgnoreCase(input.geometry.getLocalName()) ? name + "_1" : name,
          bindingOf(field, input));
    }
    type = builder.buildFeatureType();
  }

  /** A field's type does not tell an Integer from a Long, but a column does. */
  private Class<?> bindingOf(Field field, InputLayer input) {
    for (HullColumn column : hulls.columns) {
      if (column.labelBeside(input.keyNames()).equals(field.name())) {
        return column.type();
      }
    }
    return field.type().valueClass();
  }

  SimpleFeatureCollection build(JobProgress progress, RequestLimits limits) {
    List<SimpleFeature> features = new ArrayList<>(hulls.size());
    int withoutArea = 0;
    for (Feature hull : hulls) {
      progress.built((double) features.size() / hulls.size());
      Geometry shape = shapes.fit(hull.geometry());
      if (shape != null) {
        limits.keep(shape.getNumPoints());
      } else if (hull.geometry() != null) {
        withoutArea++;
      }
      features.add(feature(hull, shape, features.size() + 1));
    }
    if (withoutArea > 0) {
      String text =
          ("hulls without area have no geometry (" + withoutArea + " of " + hulls.size() + ")")
              + ": set buffer, or the process's pointsAndLines, to see them";
      progress.report(Diagnostic.notice(Diagnostic.Kind.OUTPUT, text));
    }
    return new ListFeatureCollection(type, features);
  }

  private SimpleFeature feature(Feature hull, @Nullable Geometry shape, int number) {
    List<@Nullable Object> values = new ArrayList<>();
    values.add(shape);
    values.addAll(hull.values());
    // Not through SimpleFeatureBuilder, which would convert the group's values.
    return new SimpleFeatureImpl(values, type, new FeatureIdImpl(TYPE_NAME + "." + number));
  }
}
