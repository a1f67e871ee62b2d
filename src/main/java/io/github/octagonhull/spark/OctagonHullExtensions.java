package io.github.octagonhull.spark;

import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.slf4j.LoggerFactory;
import scala.Function1;
import scala.runtime.BoxedUnit;

/**
 * Registers {@link OctagonHullFunctions} in every session, for PySpark and {@code spark-sql}: name
 * this class in the setting {@code spark.sql.extensions}.
 */
public final class OctagonHullExtensions implements Function1<SparkSessionExtensions, BoxedUnit> {
  /** Called by Spark. */
  public OctagonHullExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    // injectFunction would tie us to Catalyst's internal classes. A check rule is built once for
    // each session, before its first query, and is handed the session: that is all we need.
    extensions.injectCheckRule(
        session -> {
          register(session);
          return plan -> BoxedUnit.UNIT;
        });
    return BoxedUnit.UNIT;
  }

  /** Whatever is thrown here would fail every query of the session, {@code SELECT 1} too. */
  private static void register(SparkSession session) {
    try {
      // Spark copies a session, with its functions, for a cache or a stream.
      OctagonHullFunctions.register(new SessionRegistry(session, false));
    } catch (RuntimeException | LinkageError | AssertionError e) {
      LoggerFactory.getLogger(OctagonHullExtensions.class)
          .warn("octagon-hull could not register its functions in this version of Spark", e);
    }
  }
}
