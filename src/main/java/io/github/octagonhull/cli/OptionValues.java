package io.github.octagonhull.cli;

import io.github.octagonhull.message.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the text of an option as a list, a number or a choice, and refuses it by name. */
final class OptionValues {
  private OptionValues() {}

  /** The items of texts such as 50,95. */
  static List<String> items(List<String> texts) {
    List<String> items = new ArrayList<>();
    for (String text : texts) {
      for (String item : text.split(",", -1)) {
        items.add(item.strip());
      }
    }
    return items;
  }

  static double[] numbers(String option, List<String> texts) {
    double[] numbers = new double[texts.size()];
    for (int i = 0; i < numbers.length; i++) {
      try {
        numbers[i] = Double.parseDouble(texts.get(i));
      } catch (NumberFormatException e) {
        throw invalid(option, texts.get(i), "a number, such as 50");
      }
    }
    return numbers;
  }

  static int wholeNumber(String option, String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw invalid(option, text, "a whole number, such as 50");
    }
  }

  /** The choice whose {@code toString} is the text, in any letter case. */
  static <T> T choice(String option, String text, T[] choices) {
    List<String> names = namesOf(choices);
    int index = names.indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (index < 0) {
      throw invalid(option, text, "one of " + String.join(", ", names));
    }
    return choices[index];
  }

  static List<String> namesOf(Object[] choices) {
    List<String> names = new ArrayList<>();
    for (Object choice : choices) {
      names.add(choice.toString());
    }
    return names;
  }

  private static UsageException invalid(String option, String text, String expected) {
    return new UsageException(option + ": '" + text + "' is not " + expected + "; see --help");
  }
}
