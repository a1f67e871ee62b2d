package io.github.octagonhull.cli;

import io.github.octagonhull.Algorithm;
import io.github.octagonhull.Box;
import io.github.octagonhull.layer.HullShape;
import java.util.StringJoiner;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Picocli as we set it up: quick to start, and with errors in users' words. */
final class ArgumentParser {
  private ArgumentParser() {}

  static CommandLine filling(Arguments arguments) {
    // Finding picocli's converters for types that we do not use takes longer than a small run.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine parser = new CommandLine(arguments);
    parser.registerConverter(Algorithm.class, name -> choice(name, Algorithm.values()));
    parser.registerConverter(Box.class, name -> choice(name, Box.values()));
    parser.registerConverter(HullShape.class, name -> choice(name, HullShape.values()));
    parser.registerConverter(Double.class, text -> number(text, Double::valueOf, "a number"));
    parser.registerConverter(double.class, text -> number(text, Double::valueOf, "a number"));
    parser.registerConverter(int.class, text -> number(text, Integer::valueOf, "a whole number"));
    return parser.setExpandAtFiles(false);
  }

  /** Unlike picocli's own converters, this does not speak of Java's types. */
  private static <T> T number(String text, Function<String, T> parser, String what) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "' is not " + what + ", such as 50");
    }
  }

  /** Unlike picocli's own converter, this lists each choice once, as the help spells it. */
  private static <T> T choice(String name, T[] choices) {
    StringJoiner known = new StringJoiner(", ");
    for (T choice : choices) {
      if (choice.toString().equalsIgnoreCase(name.replace('_', '-'))) {
        return choice;
      }
      known.add(choice.toString());
    }
    throw new TypeConversionException("'" + name + "' is not one of " + known);
  }
}
