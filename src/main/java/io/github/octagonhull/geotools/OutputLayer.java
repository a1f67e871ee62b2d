package io.github.octagonhull.geotools;

import io.github.octagonhull.engine.HullTable;
import io.github.octagonhull.engine.SummaryRule.Statistic;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.time.LocalDate;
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
    for (int i = input.keys.size(); i < fields.size(); i++) {
      String name = fields.get(i).name();
      builder.add(
          name.equalsIgnoreCase(input.geometry.getLocalName()) ? name + "_1" : name,
          bindingOf(i - input.keys.size(), input));
    }
    type = builder.buildFeatureType();
  }

  /** The class of a field, by its position after the keys. */
  private Class<?> bindingOf(int position, InputLayer input) {
    int summary = position - hulls.columns.size();
    if (summary < 0) {
      return hulls.columns.get(position).type();
    }
    Class<?> own = input.summarised.get(summary).getType().getBinding();
    Statistic statistic = hulls.settings.summaries.get(summary).statistic();
    if (statistic != Statistic.SUM && statistic != Statistic.MEAN && own != String.class) {
      return own;
    }
    // GeoServer's encoders do not know LocalDate.
    FieldType found = hulls.summaryFields.get(summary).type();
    return found == FieldType.DATE ? java.sql.Date.class : found.valueClass();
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
    for (Object value : hull.values()) {
      boolean wantsSqlDate = type.getType(values.size()).getBinding() == java.sql.Date.class;
      values.add(
          wantsSqlDate && value instanceof LocalDate day ? java.sql.Date.valueOf(day) : value);
    }
    // Not through SimpleFeatureBuilder, which would convert the group's values.
    return new SimpleFeatureImpl(values, type, new FeatureIdImpl(TYPE_NAME + "." + number));
  }
}
