package io.github.octagonhull.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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

  private final CommandSpec command = CommandSpec.create().name(Main.NAME);
  private final List<ArgGroupSpec.Builder> steps = new ArrayList<>();
  private final boolean hasSections;
  private @Nullable CommandLine parser;

  OptionTable() {
    this(false);
  }

  private OptionTable(boolean hasSections) {
    this.hasSections = hasSections;
  }

  /** Only the help has the options in sections, as picocli's groups take a sixth of a small run. */
  static CommandLine inSections() {
    OptionTable table = new OptionTable(true);
    // Making the arguments declares their options.
    new Arguments(table);
    return table.parser();
  }

  CommandLine parser() {
    if (parser == null) {
      for (ArgGroupSpec.Builder step : steps) {
        command.addArgGroup(step.build());
      }
      parser = new CommandLine(command).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }
    return parser;
  }

  /** Starts a section of the help. */
  void heading(String title) {
    if (hasSections) {
      steps.add(ArgGroupSpec.builder().validate(false).heading("%n" + title + ":%n"));
    }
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
    return OptionValues.items(texts(name, label, help));
  }

  double[] numbers(String name, String label, String help) {
    return OptionValues.numbers(name, list(name, label, help));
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
    return text == null ? otherwise : OptionValues.wholeNumber(name, text);
  }

  <T> @Nullable T choice(String name, String label, String help, T[] choices) {
    OptionSpec.Builder option = OptionSpec.builder(name).paramLabel(label).type(String.class);
    String text = value(option.completionCandidates(OptionValues.namesOf(choices)), help);
    return text == null ? null : OptionValues.choice(name, text, choices);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // As picocli's own getValue.
  private <T> @Nullable T value(OptionSpec.Builder option, String help) {
    if (parser != null) {
      return command.findOption(option.names()[0]).getValue();
    }
    OptionSpec declared = option.description(help.split("\n", -1)).build();
    if (hasSections) {
      steps.get(steps.size() - 1).addArg(declared);
    } else {
      command.addOption(declared);
    }
    return null;
  }
}
