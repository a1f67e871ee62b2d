package io.github.octagonhull.geotools;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.jspecify.annotations.Nullable;

/** Layers written as text, and the process as GeoTools finds it. */
final class Features {
  static final NameImpl PROCESS = new NameImpl("vec", "OctagonHull");

  private Features() {}

  /** Rows such as {@code POINT (1 2)|wolf}, where an empty value is null. */
  static ListFeatureCollection layer(String typeSpec, String... rows) {
    SimpleFeatureType type;
    try {
      type = DataUtilities.createType("layer", typeSpec);
    } catch (SchemaException e) {
      throw new IllegalArgumentException(e);
    }
    ListFeatureCollection features = new ListFeatureCollection(type);
    for (String row : rows) {
      SimpleFeatureBuilder builder = new SimpleFeatureBuilder(type);
      for (String value : row.split("\\|", -1)) {
        builder.add(value.isEmpty() ? null : value);
      }
      features.add(builder.buildFeature(null));
    }
    return features;
  }

  static SimpleFeatureCollection hulls(SimpleFeatureCollection features, Map<String, ?> inputs) {
    return hulls(features, inputs, null);
  }

  static SimpleFeatureCollection hulls(
      SimpleFeatureCollection features,
      Map<String, ?> inputs,
      @Nullable ProgressListener listener) {
    Map<String, Object> all = new HashMap<>(inputs);
    all.put("features", features);
    return (SimpleFeatureCollection)
        Processors.createProcess(PROCESS).execute(all, listener).get("result");
  }

  static void assertRefused(
      SimpleFeatureCollection features, Map<String, ?> inputs, String... words) {
    assertThatThrownBy(() -> hulls(features, inputs))
        .isInstanceOf(ProcessException.class)
        .hasMessageContainingAll(words);
  }

  static List<String> warnings(SimpleFeatureCollection features, Map<String, ?> inputs) {
    DefaultProgressListener listener = new DefaultProgressListener();
    hulls(features, inputs, listener);
    return listener.getWarnings().stream()
        .map(DefaultProgressListener.Warning::getWarning)
        .toList();
  }

  /** The named attributes of each feature, written as {@link #layer} reads them. */
  static List<String> rows(SimpleFeatureCollection features, String... names) {
    List<String> rows = new ArrayList<>();
    for (SimpleFeature feature : DataUtilities.list(features)) {
      List<String> values = new ArrayList<>();
      for (String name : names) {
        if (feature.getFeatureType().getDescriptor(name) == null) {
          throw new AssertionError("no attribute " + name + " in " + feature.getFeatureType());
        }
        values.add(feature.getAttribute(name) == null ? "" : feature.getAttribute(name).toString());
      }
      rows.add(String.join("|", values));
    }
    return rows;
  }

  /** Such as {@code geom:Polygon}. */
  static List<String> schema(SimpleFeatureCollection features) {
    return features.getSchema().getAttributeDescriptors().stream()
        .map(each -> each.getLocalName() + ":" + each.getType().getBinding().getSimpleName())
        .toList();
  }
}
