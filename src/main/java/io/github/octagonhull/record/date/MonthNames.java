package io.github.octagonhull.record.date;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Months in words, whole or cut short, and in the Roman numerals of specimen labels. */
final class MonthNames {
  private static final List<String> ROMAN =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");

  private static final List<String> ENGLISH = new ArrayList<>();

  static {
    for (Month month : Month.values()) {
      ENGLISH.add(month.name().toLowerCase(Locale.ROOT));
    }
  }

  private MonthNames() {}

  /** The month, 1 to 12, of a word in lower case; 0 if it names none, or could name two. */
  static int number(String word) {
    if (word.length() < 3 || ROMAN.contains(word)) {
      return ROMAN.indexOf(word) + 1;
    }
    int month = find(word, ENGLISH);
    return month > 0 ? month : find(word, Translated.NAMES);
  }

  /** The names run from January to December, any number of times. */
  private static int find(String word, List<String> names) {
    int month = 0;
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).startsWith(word)) {
        if (month != 0 && month != i % 12 + 1) {
          return 0;
        }
        month = i % 12 + 1;
      }
    }
    return month;
  }

  /** Apart, because the JDK's locales are slow to load. */
  private static final class Translated {
    static final List<String> NAMES = new ArrayList<>();

    static {
      for (String language : List.of("de", "es", "fr", "it", "nl", "pt")) {
        for (Month month : Month.values()) {
          Locale locale = Locale.forLanguageTag(language);
          NAMES.add(month.getDisplayName(TextStyle.FULL, locale).toLowerCase(Locale.ROOT));
        }
      }
    }
  }
}
