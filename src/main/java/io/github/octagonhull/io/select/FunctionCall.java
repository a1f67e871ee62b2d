package io.github.octagonhull.io.select;

import io.github.octagonhull.io.UsageException;
import io.github.octagonhull.message.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.ExpressionVisitor;
import org.geotools.api.filter.expression.Function;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;

/** One of GeoTools' filter functions. They take seconds to load, so only a call loads them. */
final class FunctionCall implements Operand {
  private final Function function;
  private final List<Operand> arguments;

  private FunctionCall(Function function, List<Operand> arguments) {
    this.function = function;
    this.arguments = arguments;
  }

  static Operand of(String name, List<Operand> arguments) {
    FilterFactory factory = CommonFactoryFinder.getFilterFactory();
    List<Expression> expressions = new ArrayList<>();
    for (Operand argument : arguments) {
      expressions.add(
          argument instanceof Literal literal && literal.kind() != Kind.TIME
              ? factory.literal(literal.constant())
              : new Argument(argument));
    }
    // GeoTools' abs cuts its argument to an int; abs_4 is the one for doubles.
    String known = name.equalsIgnoreCase("abs") ? "abs_4" : name;
    try {
      return new FunctionCall(
          factory.function(known, expressions.toArray(new Expression[0])), arguments);
    } catch (RuntimeException refused) {
      throw new UsageException(
          ("--where: there is no function " + name + " of ")
              + (Words.count(arguments.size(), "argument") + "; see GeoServer's filter functions"));
    }
  }

  @Override
  public Kind kind() {
    FunctionName name = function.getFunctionName();
    Class<?> result = name == null ? Object.class : name.getReturn().getType();
    if (Number.class.isAssignableFrom(result)) {
      return Kind.NUMBER;
    }
    return Date.class.isAssignableFrom(result) ? Kind.TIME : Kind.TEXT;
  }

  @Override
  public @Nullable Object value(FilterRow row) {
    try {
      return function.evaluate(row);
    } catch (RuntimeException unfitArgument) {
      blame(row);
      return null;
    }
  }

  /** With a null argument, no result is what anyone expects. */
  @Override
  public void blame(FilterRow row) {
    for (Operand argument : arguments) {
      if (argument.isNull(row)) {
        return;
      }
    }
    for (Operand argument : arguments) {
      argument.blame(row);
    }
  }

  /** Hands an operand to GeoTools, with text converted as it is for a comparison. */
  private record Argument(Operand operand) implements Expression {
    @Override
    public @Nullable Object evaluate(@Nullable Object row) {
      if (!(row instanceof FilterRow current)) {
        return null;
      }
      return operand.kind() == Kind.TIME ? date(current) : operand.value(current);
    }

    @Override
    public <T> @Nullable T evaluate(@Nullable Object row, Class<T> wanted) {
      Object value = evaluate(row);
      if (value instanceof String && row instanceof FilterRow current) {
        if (Number.class.isAssignableFrom(wanted)) {
          double number = operand.number(current);
          value = Double.isNaN(number) ? null : number;
        } else if (Date.class.isAssignableFrom(wanted)) {
          value = date(current);
        }
      }
      return Converters.convert(value, wanted);
    }

    private @Nullable Date date(FilterRow row) {
      double time = operand.time(row);
      return Double.isNaN(time) ? null : Date.from(Instant.ofEpochMilli((long) time));
    }

    @Override
    public Object accept(ExpressionVisitor visitor, Object data) {
      return data;
    }
  }
}
