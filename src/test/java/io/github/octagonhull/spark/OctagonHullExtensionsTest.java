package io.github.octagonhull.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.expressions.Aggregator;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.Function1;
import scala.runtime.BoxedUnit;

@Tag("spark")
class OctagonHullExtensionsTest {
  private static final String POINT_1_2 = "0101000000000000000000F03F0000000000000040";

  @TempDir Path scratch;

  @Test
  void theSettingAloneGivesEverySessionTheAggregates() {
    try (SparkSession spark =
        LocalSpark.builder(scratch)
            .config("spark.sql.extensions", "io.github.octagonhull.spark.OctagonHullExtensions")
            .getOrCreate()) {
      for (SparkSession session : List.of(spark, spark.newSession())) {
        String query =
            "SELECT hex(octagon_hull_wkb(p)), first(s.kind) FROM"
                + " (SELECT octagon_hull(1, 2) AS p, octagon_hull_sphere(1, 2) AS s)";
        assertThat(session.sql(query).head().mkString(" ")).isEqualTo(POINT_1_2 + " point");
        assertThatThrownBy(() -> session.sql("SELECT octagon_hull(1)"))
            .hasMessageContaining("wrong number of arguments");
      }
      SparkSession withOwn = spark.newSession();
      withOwn.udf().register("octagon_hull", () -> "the user's", DataTypes.StringType);
      assertThat(withOwn.sql("SELECT octagon_hull()").head().getString(0)).isEqualTo("the user's");
    }
  }

  @ParameterizedTest
  @CsvSource({"(org.locationtech|net.sf).*, true", ".*SphereAggregator, false"})
  void aMissingClassBreaksNoOtherQuery(String missing, boolean registers) throws Exception {
    try (Without loader = new Without(missing)) {
      Function1<SparkSessionExtensions, BoxedUnit> extensions =
          loader.create(OctagonHullExtensions.class);
      try (SparkSession spark =
          LocalSpark.builder(scratch).withExtensions(extensions).getOrCreate()) {
        assertThat(spark.sql("SELECT 1").head().getInt(0)).isOne();
        assertThat(spark.catalog().functionExists("octagon_hull_sphere")).isEqualTo(registers);
      }
    }
  }

  @Test
  void theSphereNamesTheJarThatItLacks() throws Exception {
    try (Without loader = new Without("net.sf.*")) {
      Aggregator<?, ?, ?> sphere = loader.create(SphereAggregator.class);
      assertThatThrownBy(sphere::zero).hasMessageContaining("add GeographicLib-Java's jar");
    }
  }

  /** Loads the product afresh, as if the classes that match a pattern were in no jar. */
  private static final class Without extends URLClassLoader {
    private final String missing;

    Without(String missing) {
      super(new URL[] {HullBuffer.class.getProtectionDomain().getCodeSource().getLocation()});
      this.missing = missing;
    }

    @SuppressWarnings("unchecked")
    <T> T create(Class<?> type) throws ReflectiveOperationException {
      var constructor = loadClass(type.getName()).getDeclaredConstructor();
      constructor.setAccessible(true);
      return (T) constructor.newInstance();
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
      if (name.matches(missing)) {
        throw new ClassNotFoundException(name);
      }
      if (!name.startsWith("io.github.octagonhull.")) {
        return super.loadClass(name);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}
