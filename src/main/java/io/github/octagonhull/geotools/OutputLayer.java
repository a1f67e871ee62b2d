package io.github.octagonhull.geotools;

import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullRow;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.FeatureTypes;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Hulls as features: the geometry, the group's attributes, then the columns of every output. */
final class OutputLayer {
  private static final String TYPE_NAME = "hulls";

  /** In GML's own, the builder's default, a geometry named position or location would be lost. */
  private static final String NAMESPACE = "urn:octagon-hull";

  private final List<HullColumn> columns;
  private final ResultGeometryType shapes;
  private final SimpleFeatureType type;

  OutputLayer(
      InputLayer input,
      @Nullable CoordinateReferenceSystem toCrs,
      List<HullColumn> columns,
      ResultGeometryType shapes) {
    this.columns = columns;
    this.shapes = shapes;

    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName(TYPE_NAME);
    builder.setNamespaceURI(NAMESPACE);
    // The input's name for it, so that a style written for the layer still finds the geometry.
    GeometryDescriptor geometry = input.geometry();
    builder.setCRS(toCrs != null ? toCrs : geometry.getCoordinateReferenceSystem());
    builder.add(geometry.getLocalName(), shapes.binding());
    List<String> taken = new ArrayList<>(List.of(geometry.getLocalName()));
    for (AttributeDescriptor key : input.keys()) {
      int length = FeatureTypes.getFieldLength(key);
      if (length != FeatureTypes.ANY_LENGTH) {
        builder.length(length);
      }
      builder.add(key.getLocalName(), key.getType().getBinding());
      taken.add(key.getLocalName());
    }
    for (HullColumn column : columns) {
      builder.add(column.labelBeside(taken), column.type());
    }
    this.type = builder.buildFeatureType();
  }

  SimpleFeatureCollection empty() {
    return new ListFeatureCollection(type);
  }

  SimpleFeatureCollection build(
      GroupedHulls hulls, ProcessProgress progress, RequestLimits limits) {
    Runnable checkpoint =
        () -> {
          progress.checkAwaited();
          limits.checkCells(hulls);
        };
    return progress.await(
        () -> {
          List<HullRow> rows = hulls.rows(progress, checkpoint);
          checkpoint.run();
          return collect(rows, progress, limits);
        });
  }

  private SimpleFeatureCollection collect(
      List<HullRow> rows, ProcessProgress progress, RequestLimits limits) {
    List<SimpleFeature> features = new ArrayList<>(rows.size());
    int withoutArea = 0;
    for (HullRow row : rows) {
      progress.built((double) features.size() / rows.size());
      Geometry shape = shapes.fit(row.geometry());
      if (shape != null) {
        limits.keep(shape.getNumPoints());
      } else if (row.geometry() != null) {
        withoutArea++;
      }
      features.add(feature(row, shape, features.size() + 1));
    }
    if (withoutArea > 0) {
      progress.notice(
          "hulls without area have no geometry ("
              + withoutArea
              + " of "
              + rows.size()
              + "): set buffer or pointsAndLines to see them");
    }
    return new ListFeatureCollection(type, features);
  }

  private SimpleFeature feature(HullRow row, @Nullable Geometry shape, int number) {
    List<@Nullable Object> values = new ArrayList<>();
    values.add(shape);
    values.addAll(row.key());
    for (HullColumn column : columns) {
      values.add(column.valueIn(row));
    }
    // Not through SimpleFeatureBuilder, which would convert the group's values.
    return new SimpleFeatureImpl(values, type, new FeatureIdImpl(TYPE_NAME + "." + number));
  }
}
