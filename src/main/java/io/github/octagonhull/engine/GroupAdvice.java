package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.HullKind;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Spots groups that were probably not the ones meant. */
final class GroupAdvice {
  /**
   * More groups, or longer values, were not typed by hand, and comparing them would cost memory.
   */
  private static final int MOST_COMPARED = 10_000;

  private static final int LONGEST_COMPARED = 254;

  private GroupAdvice() {}

  static void give(HullRows rows, HullRequest request, Warnings warnings) {
    if (request.each()
        && !rows.isEmpty()
        && rows.stream().allMatch(row -> row.hull().kind() == HullKind.POINT)) {
      notice(
          ("every feature is one point, so "
                  + Option.EACH
                  + " gives only points; for a hull around the points")
              + (" that share a value, use " + Option.GROUP_BY + " FIELD"),
          warnings);
    } else if (!request.each() && rows.groups.length <= MOST_COMPARED) {
      nameLookAlikes(rows, request.settings().period != null, warnings);
    }
  }

  /** Names the first two groups whose values a person would read as the same. */
  private static void nameLookAlikes(HullRows rows, boolean hasPeriod, Warnings warnings) {
    Map<List<@Nullable Object>, List<@Nullable Object>> firstByLook = new HashMap<>();
    for (int group : rows.groups) {
      List<@Nullable Object> key = rows.labelledKeyOf(group);
      key = key.subList(0, key.size() - (hasPeriod ? 1 : 0));
      List<@Nullable Object> look = new ArrayList<>();
      for (Object value : key) {
        look.add(value instanceof String text ? look(text) : value);
      }
      List<@Nullable Object> first = firstByLook.putIfAbsent(look, key);
      if (first != null && !first.equals(key)) {
        notice(
            quoted(first)
                + " and "
                + quoted(key)
                + " look alike but are two groups; spell them the same if they are one",
            warnings);
        return;
      }
    }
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
      values.add(value == null ? "null" : Texts.quoted(value.toString()));
    }
    return values.toString();
  }

  private static void notice(String text, Warnings warnings) {
    warnings.report(Diagnostic.notice(Diagnostic.Kind.GROUPS, text));
  }
}
