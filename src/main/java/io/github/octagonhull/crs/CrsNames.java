package io.github.octagonhull.crs;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Names without what EPSG, Esri and GDAL disagree on. */
final class CrsNames {
  private static final Pattern WORD = Pattern.compile("[A-Z]+|[0-9]+|\\+");
  private static final Pattern NOISE = Pattern.compile("^(D|GCS)_|\\p{M}");
  private static final Set<String> FILLERS = Set.of("DATUM", "ENSEMBLE", "ADJ");
  private static final int MAX_SHOWN = 80;

  private CrsNames() {}

  /** The same for "GCS_NAD_1983_2011" as for "NAD83(2011)". */
  static String key(String name) {
    return String.join("", words(name));
  }

  /** In capitals, and years without their century. */
  static List<String> words(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFD).toUpperCase(Locale.ROOT);
    return WORD.matcher(NOISE.matcher(plain).replaceAll(""))
        .results()
        .map(MatchResult::group)
        .filter(word -> !FILLERS.contains(word))
        .map(word -> isYear(word) ? word.substring(2) : word)
        .toList();
  }

  private static boolean isYear(String word) {
    return word.length() == 4 && (word.startsWith("19") || word.startsWith("20"));
  }

  /** The key of "NAD83(HARN)" for "North American 1983 HARN"; empty if nothing follows the year. */
  static String abbreviation(List<String> words) {
    StringBuilder initials = new StringBuilder();
    for (int i = 0; i < words.size() - 1; i++) {
      if (Character.isDigit(words.get(i).charAt(0))) {
        return initials + "D" + String.join("", words.subList(i, words.size()));
      }
      initials.append(words.get(i).charAt(0));
    }
    return "";
  }

  /** As "Provisional S American 1956" shortens "Provisional South American Datum 1956". */
  static boolean shortens(List<String> brief, List<String> full) {
    int found = 0;
    for (int i = 0; i < full.size() && found < brief.size(); i++) {
      String word = brief.get(found);
      boolean isLetters = found > 0 && Character.isLetter(word.charAt(0));
      if (isLetters ? full.get(i).startsWith(word) : full.get(i).equals(word)) {
        found++;
      } else if (i == 0) {
        return false;
      }
    }
    return found > 0 && found == brief.size();
  }

  /** Fit for a one-line message. */
  static String shown(String name) {
    String line = name.replaceAll("\\p{Cntrl}+", " ");
    return line.length() > MAX_SHOWN ? line.substring(0, MAX_SHOWN) + "..." : line;
  }
}
