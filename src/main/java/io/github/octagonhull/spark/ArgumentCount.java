package io.github.octagonhull.spark;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import scala.Option;

/**
 * Spark does not count the arguments of a user's aggregate: {@code octagon_hull(x)} would take
 * whatever lies next in memory for y. Only its function registry, which is not public API, can
 * refuse such a call.
 */
final class ArgumentCount {
  private ArgumentCount() {}

  /** Makes a registered function refuse calls that do not have just these parameters. */
  static void enforce(SparkSession spark, String name, List<String> parameters) {
    FunctionRegistry registry = spark.sessionState().functionRegistry();
    // Its name from Spark 4.2 on, which throws at a bare name. Older ones just do not find this.
    FunctionIdentifier id =
        new FunctionIdentifier(name, Option.apply("session"), Option.apply("system"));
    if (!registry.functionExists(id)) {
      id = new FunctionIdentifier(name);
    }
    var unchecked = registry.lookupFunctionBuilder(id).get();
    // Dropped first, or Spark would warn that it was replaced.
    registry.dropFunction(id);
    registry.createOrReplaceTempFunction(
        name,
        arguments -> {
          if (arguments.size() != parameters.size()) {
            throw new IllegalArgumentException(
                "wrong number of arguments: call "
                    + name
                    + "("
                    + String.join(", ", parameters)
                    + ")");
          }
          return unchecked.apply(arguments);
        },
        "java_udf");
  }
}
