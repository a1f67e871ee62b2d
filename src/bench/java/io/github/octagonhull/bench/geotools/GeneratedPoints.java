package io.github.octagonhull.bench.geotools;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Point features made as they are read: uniform in a square, in 1,000 groups in random order. */
final class GeneratedPoints extends BaseSimpleFeatureCollection {
  static final int GROUPS = 1000;

  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final String[] NAMES =
      IntStream.range(0, GROUPS).mapToObj(group -> "species " + group).toArray(String[]::new);

  private final int count;

  GeneratedPoints(int count) {
    super(type());
    this.count = count;
  }

  @Override
  public int size() {
    return count;
  }

  @Override
  public SimpleFeatureIterator features() {
    SplittableRandom random = new SplittableRandom(1);
    return new SimpleFeatureIterator() {
      private int made;

      @Override
      public boolean hasNext() {
        return made < count;
      }

      @Override
      public SimpleFeature next() {
        Point point = FACTORY.createPoint(new Coordinate(random.nextDouble(), random.nextDouble()));
        Object[] values = {point, NAMES[random.nextInt(GROUPS)]};
        return new SimpleFeatureImpl(values, schema, new FeatureIdImpl("points." + ++made), false);
      }

      @Override
      public void close() {}
    };
  }

  private static SimpleFeatureType type() {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("points");
    builder.setCRS(null);
    builder.add("geom", Point.class);
    builder.add("species", String.class);
    return builder.buildFeatureType();
  }
}
