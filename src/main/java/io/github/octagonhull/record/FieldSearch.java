package io.github.octagonhull.record;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the field that a user names, or the ones that they may have meant. */
public final class FieldSearch {
  private static final int MOST_SUGGESTED = 3;
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_NAME = 60;

  private FieldSearch() {}

  /** The columns of exactly this name or, if there are none, of this name in another case. */
  public static List<Integer> find(List<Field> fields, String name) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> alike = new ArrayList<>();
    for (int column = 0; column < fields.size(); column++) {
      String candidate = fields.get(column).name();
      if (candidate.equals(name)) {
        exact.add(column);
      } else if (Texts.areAlike(candidate, name)) {
        alike.add(column);
      }
    }
    return exact.isEmpty() ? alike : exact;
  }

  /** What follows "has no field 'x'": the nearest names, or else the first few. */
  public static String hint(List<String> names, String unknown) {
    if (names.isEmpty()) {
      return ", nor any other";
    }
    List<String> first =
        names.stream().limit(MOST_LISTED).map(name -> Texts.oneLine(name, LONGEST_NAME)).toList();
    int more = names.size() - first.size();
    return nearest(names, unknown)
        .orElse(
            "; its fields are "
                + String.join(", ", first)
                + (more == 0 ? "" : " and " + Words.count(more) + " more"));
  }

  /** The question "; did you mean ...?", if a name is near. */
  public static Optional<String> nearest(List<String> names, String unknown) {
    String wanted = bare(unknown);
    List<String> near =
        names.stream()
            .distinct()
            .filter(name -> isNear(bare(name), wanted))
            .sorted(Comparator.comparingInt(name -> edits(bare(name), wanted)))
            .limit(MOST_SUGGESTED)
            .map(name -> "'" + Texts.oneLine(name, LONGEST_NAME) + "'")
            .toList();
    return near.isEmpty()
        ? Optional.empty()
        : Optional.of("; did you mean " + String.join(" or ", near) + "?");
  }

  /** Letters in lower case, and digits: exports of one field differ in everything else. */
  public static String bare(String name) {
    StringBuilder bare = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        bare.append(name.charAt(i));
      }
    }
    return bare.toString().toLowerCase(Locale.ROOT);
  }

  /** One is part of the other, as when a shapefile has cut it, or they differ by a slip or two. */
  private static boolean isNear(String name, String wanted) {
    int shorter = Math.min(name.length(), wanted.length());
    int slips = Math.min(shorter / 3, 3);
    return (shorter >= 3 && (name.contains(wanted) || wanted.contains(name)))
        || (Math.abs(name.length() - wanted.length()) <= slips && edits(name, wanted) <= slips);
  }

  /** How many letters must be added, dropped, changed or swapped, within the names' starts. */
  private static int edits(String a, String b) {
    int rows = Math.min(a.length(), LONGEST_NAME);
    int columns = Math.min(b.length(), LONGEST_NAME);
    int[][] edits = new int[rows + 1][columns + 1];
    for (int i = 0; i <= rows; i++) {
      for (int j = 0; j <= columns; j++) {
        int least = i + j;
        if (i > 0 && j > 0) {
          least = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          least = Math.min(least, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          least = Math.min(least, 1 + edits[i - 2][j - 2]);
        }
        edits[i][j] = least;
      }
    }
    return edits[rows][columns];
  }
}
