package io.github.octagonhull.record.select;

import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.date.DateOrder;
import java.time.ZoneId;
import java.util.Date;
import java.util.List;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.capability.FunctionName;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.ExpressionVisitor;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.parameter.Parameter;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;

/** One of GeoTools' filter functions. They take seconds to load, so only a call loads them. */
final class FunctionCall implements Operand {
  private final Function function;
  private final List<Operand> arguments;

  /** Whether it reads a text with its zone, and so gives an instant. */
  private final boolean parsesZone;

  private FunctionCall(Function function, List<Operand> arguments) {
    this.parsesZone =
        function.getName().equalsIgnoreCase("dateParse")
            && arguments.get(0) instanceof Literal pattern
            && pattern.constant().toString().replaceAll("'[^']*'", "").matches(".*[XZz].*");
    this.function = function;
    this.arguments = arguments;
  }

  static Operand of(String name, List<Operand> arguments) {
    // GeoTools' abs cuts its argument to an int; abs_4 is the one for doubles.
    String known = name.equalsIgnoreCase("abs") ? "abs_4" : name;
    try {
      // Only a function that is made tells what types it takes.
      FunctionName signature = function(known, arguments, List.of()).getFunctionName();
      List<Parameter<?>> parameters = signature == null ? List.of() : signature.getArguments();
      return new FunctionCall(function(known, arguments, parameters), arguments);
    } catch (RuntimeException refused) {
      throw new UsageException(
          (Option.WHERE + ": there is no function " + name + " of ")
              + (Words.count(arguments.size(), "argument") + "; see GeoServer's filter functions"));
    }
  }

  private static Function function(
      String name, List<Operand> arguments, List<Parameter<?>> parameters) {
    FilterFactory factory = CommonFactoryFinder.getFilterFactory();
    boolean relatesDates =
        parameters.stream().filter(each -> Date.class.isAssignableFrom(each.getType())).count() > 1;
    Expression[] expressions = new Expression[arguments.size()];
    for (int i = 0; i < expressions.length; i++) {
      Class<?> type = i < parameters.size() ? parameters.get(i).getType() : Object.class;
      expressions[i] =
          arguments.get(i) instanceof Literal literal && literal.kind() != Kind.TIME
              ? factory.literal(literal.constant())
              : new Argument(arguments.get(i), type, relatesDates);
    }
    return factory.function(name, expressions);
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

  @Override
  public @Nullable TimeReading time(FilterRow row) {
    Object value = value(row);
    return TimeReading.of(
        parsesZone && value instanceof Date date ? date.toInstant().toString() : value,
        DateOrder.UNKNOWN);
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
  private record Argument(Operand operand, Class<?> declared, boolean asInstant)
      implements Expression {
    @Override
    public @Nullable Object evaluate(@Nullable Object row) {
      return row instanceof FilterRow current ? valueFor(declared, current) : null;
    }

    @Override
    public <T> @Nullable T evaluate(@Nullable Object row, Class<T> wanted) {
      return row instanceof FilterRow current
          ? Converters.convert(valueFor(wanted, current), wanted)
          : null;
    }

    private @Nullable Object valueFor(Class<?> type, FilterRow row) {
      if (Date.class.isAssignableFrom(type)
          || (operand.kind() == Kind.TIME && type == Object.class)) {
        return date(row);
      }
      if (Number.class.isAssignableFrom(type) && operand.kind() == Kind.TEXT) {
        double number = operand.number(row);
        return Double.isNaN(number) ? null : number;
      }
      return operand.value(row);
    }

    /**
     * Between two dates their zones count, and one without a zone is in UTC. A single date is read
     * and written in the JVM's zone, so it is put there to come out as the file has it.
     */
    private @Nullable Date date(FilterRow row) {
      TimeReading time = operand.time(row);
      if (time == null || !time.isMoment()) {
        return null;
      }
      return Date.from(
          asInstant ? time.instant() : time.start().atZone(ZoneId.systemDefault()).toInstant());
    }

    @Override
    public Object accept(ExpressionVisitor visitor, Object data) {
      return data;
    }
  }
}
