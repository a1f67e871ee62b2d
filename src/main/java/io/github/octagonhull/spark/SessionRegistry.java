package io.github.octagonhull.spark;

import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.slf4j.LoggerFactory;
import scala.Option;

/**
 * A session's SQL functions, and the only use of Spark's internals, which may fail without harm.
 * Spark does not count the arguments of a user's aggregate: {@code octagon_hull(x)} would take
 * whatever lies next in memory for y. Only its function registry can refuse such a call.
 */
final class SessionRegistry {
  private final SparkSession spark;
  private final boolean replaces;

  /** One that does not replace leaves alone any function that already has the name. */
  SessionRegistry(SparkSession spark, boolean replaces) {
    this.spark = spark;
    this.replaces = replaces;
  }

  void register(String name, UserDefinedFunction aggregate, List<String> parameters) {
    try {
      FunctionRegistry registry = spark.sessionState().functionRegistry();
      if (replaces || !registry.functionExists(identifier(registry, name))) {
        spark.udf().register(name, aggregate);
        countArguments(registry, name, parameters);
      }
    } catch (RuntimeException | LinkageError | AssertionError otherInternals) {
      spark.udf().register(name, aggregate);
      LoggerFactory.getLogger(SessionRegistry.class)
          .warn("{} works in this version of Spark, but its arguments are not counted", name);
    }
  }

  /** From Spark 4.2 on, a session's function has a qualified name, and a bare one is an error. */
  private static FunctionIdentifier identifier(FunctionRegistry registry, String name) {
    FunctionIdentifier bare = new FunctionIdentifier(name);
    try {
      registry.functionExists(bare);
      return bare;
    } catch (AssertionError mustBeQualified) {
      return new FunctionIdentifier(name, Option.apply("session"), Option.apply("system"));
    }
  }

  private static void countArguments(
      FunctionRegistry registry, String name, List<String> parameters) {
    FunctionIdentifier id = identifier(registry, name);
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
