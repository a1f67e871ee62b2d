package io.github.octagonhull.cli;

import io.github.octagonhull.layer.GroupedHulls;
import io.github.octagonhull.layer.LayerInternals;
import io.github.octagonhull.message.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Spots groups that were probably meant to be one. */
final class LookAlikes {
  /**
   * More groups, or longer values, were not typed by hand, and comparing them would cost memory.
   */
  private static final int MOST_COMPARED = 10_000;

  private static final int LONGEST_COMPARED = 254;

  private LookAlikes() {}

  /** Names the first two groups whose values a person would read as the same. */
  static Optional<String> among(GroupedHulls groups) {
    if (groups.size() > MOST_COMPARED) {
      return Optional.empty();
    }
    Map<List<@Nullable Object>, List<@Nullable Object>> firstByLook = new HashMap<>();
    for (List<@Nullable Object> key : LayerInternals.keys(groups)) {
      List<@Nullable Object> look = new ArrayList<>();
      for (Object value : key) {
        look.add(value instanceof String text ? look(text) : value);
      }
      List<@Nullable Object> first = firstByLook.putIfAbsent(look, key);
      if (first != null && !first.equals(key)) {
        return Optional.of(
            (quoted(first) + " and " + quoted(key) + " look alike but are two groups;")
                + " spell them the same if they are one");
      }
    }
    return Optional.empty();
  }

  /** The same whatever the letter case, the spacing, a final full stop or the form of an accent. */
  private static String look(String text) {
    if (text.length() > LONGEST_COMPARED) {
      return text;
    }
    StringBuilder look = new StringBuilder();
    for (char each : Texts.composed(text).toLowerCase(Locale.ROOT).toCharArray()) {
      if (!Character.isWhitespace(each)) {
        look.append(each);
      }
    }
    boolean hasStop = look.length() > 1 && look.charAt(look.length() - 1) == '.';
    return look.substring(0, look.length() - (hasStop ? 1 : 0));
  }

  private static String quoted(List<@Nullable Object> key) {
    StringJoiner values = new StringJoiner("/");
    for (Object value : key) {
      values.add(value == null ? "null" : Texts.quoted(Texts.of(value)));
    }
    return values.toString();
  }
}
