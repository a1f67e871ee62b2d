package io.github.octagonhull.cli;

import io.github.octagonhull.message.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The options as picocli has them. Before {@link #parser} is asked for, each call declares an
 * option and gives its default; after that, the same call gives its value. Picocli's annotations
 * would do the same, but reading them takes a quarter of a small run.
 */
final class OptionTable {
  static {
    // Finding picocli's converters for types that we do not use takes longer than a small run.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private final CommandSpec command = Arguments.command();
  private final List<ArgGroupSpec.Builder> steps = new ArrayList<>();
  private @Nullable CommandLine parser;

  CommandLine parser() {
    if (parser == null) {
      for (ArgGroupSpec.Builder step : steps) {
        command.addArgGroup(step.build());
      }
      parser = new CommandLine(command).setExpandAtFiles(false);
    }
    return parser;
  }

  /** Starts a section of the help. */
  void heading(String title) {
    steps.add(ArgGroupSpec.builder().validate(false).heading("%n" + title + ":%n"));
  }

  List<Path> files(String label, String help) {
    if (parser == null) {
      command.addPositional(
          PositionalParamSpec.builder()
              .type(List.class)
              .auxiliaryTypes(Path.class)
              .paramLabel(label)
              .hideParamSyntax(true)
              .description(help)
              .build());
    }
    return Objects.requireNonNullElse(command.positionalParameters().get(0).getValue(), List.of());
  }

  /** The names are separated by spaces. */
  boolean flag(String names, String help) {
    return Boolean.TRUE.equals(
        value(OptionSpec.builder(names.split(" ")).type(boolean.class), help));
  }

  /** A flag that asks for information, beside which nothing is wrong or missing. */
  boolean request(String names, String help) {
    return Boolean.TRUE.equals(
        value(OptionSpec.builder(names.split(" ")).type(boolean.class).help(true), help));
  }

  @Nullable String text(String name, String label, String help) {
    return value(OptionSpec.builder(name).paramLabel(label).type(String.class), help);
  }

  @Nullable Path path(String name, String label, String help) {
    return value(OptionSpec.builder(name).paramLabel(label).type(Path.class), help);
  }

  List<String> texts(String name, String label, String help) {
    List<String> given =
        value(
            OptionSpec.builder(name)
                .paramLabel(label)
                .type(List.class)
                .auxiliaryTypes(String.class),
            help);
    return Objects.requireNonNullElse(given, List.of());
  }

  /** The option may be repeated, and each value may be a list such as 50,95. */
  List<String> list(String name, String label, String help) {
    List<String> items = new ArrayList<>();
    for (String given : texts(name, label, help)) {
      for (String item : given.split(",", -1)) {
        items.add(item.strip());
      }
    }
    return items;
  }

  double[] numbers(String name, String label, String help) {
    List<String> texts = list(name, label, help);
    double[] numbers = new double[texts.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = parseNumber(name, texts.get(i));
    }
    return numbers;
  }

  /** The options that take one value, and were given different ones. */
  List<String> repeated() {
    List<String> names = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      if (!option.isMultiValue() && new HashSet<>(option.originalStringValues()).size() > 1) {
        names.add(option.longestName());
      }
    }
    return names;
  }

  int wholeNumber(String name, String label, String help, int otherwise) {
    String text = text(name, label, help);
    try {
      return text == null ? otherwise : Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw invalid(name, text, "a whole number, such as 50");
    }
  }

  /** The choices are spelt as their {@code toString} does, in any letter case. */
  <T> @Nullable T choice(String name, String label, String help, T[] choices) {
    List<String> known = new ArrayList<>();
    for (T choice : choices) {
      known.add(choice.toString());
    }
    String text =
        value(
            OptionSpec.builder(name)
                .paramLabel(label)
                .type(String.class)
                .completionCandidates(known),
            help);
    if (text == null) {
      return null;
    }
    int index = known.indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw invalid(name, text, "one of " + String.join(", ", known));
    }
    return choices[index];
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // As picocli's own getValue.
  private <T> @Nullable T value(OptionSpec.Builder option, String help) {
    if (parser != null) {
      return command.findOption(option.names()[0]).getValue();
    }
    steps.get(steps.size() - 1).addArg(option.description(help.split("\n", -1)).build());
    return null;
  }

  private static double parseNumber(String name, String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw invalid(name, text, "a number, such as 50");
    }
  }

  private static UsageException invalid(String name, @Nullable String text, String expected) {
    return new UsageException(name + ": '" + text + "' is not " + expected + "; see --help");
  }
}
