package io.github.octagonhull.record.select;

import io.github.octagonhull.message.Texts;
import java.util.Arrays;

/**
 * {@code LIKE} and {@code ILIKE}: {@code %} is any text, {@code _} is one character, and a
 * backslash takes the next one as it is. Unlike a regular expression, it cannot take for ever.
 */
final class LikePattern implements Condition {
  private static final int ANY_TEXT = -1;
  private static final int ANY_CHARACTER = -2;

  private final Operand operand;
  private final boolean anyCase;
  private final int[] pattern;

  LikePattern(Operand operand, String text, boolean anyCase) {
    this.operand = operand;
    this.anyCase = anyCase;
    int[] parts = new int[text.length()];
    int count = 0;
    boolean escaped = false;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int each = text.codePointAt(at);
      boolean escapes = !escaped && each == '\\' && at + 1 < text.length();
      if (!escaped && (each == '%' || each == '_')) {
        parts[count++] = each == '%' ? ANY_TEXT : ANY_CHARACTER;
      } else if (!escapes) {
        parts[count++] = folded(each);
      }
      escaped = escapes;
    }
    this.pattern = Arrays.copyOf(parts, count);
  }

  @Override
  public boolean holds(FilterRow row) {
    Object value = operand.value(row);
    return value != null && matches(Texts.of(value));
  }

  /** On a mismatch, only the last % so far needs to take one more character. */
  private boolean matches(String text) {
    int next = 0;
    int at = 0;
    int afterWildcard = -1;
    int wildcardEnd = 0;
    while (at < text.length()) {
      int each = text.codePointAt(at);
      boolean more = next < pattern.length;
      if (more && pattern[next] == ANY_TEXT) {
        afterWildcard = ++next;
        wildcardEnd = at;
      } else if (more && (pattern[next] == ANY_CHARACTER || pattern[next] == folded(each))) {
        next++;
        at += Character.charCount(each);
      } else if (afterWildcard < 0) {
        return false;
      } else {
        wildcardEnd += Character.charCount(text.codePointAt(wildcardEnd));
        at = wildcardEnd;
        next = afterWildcard;
      }
    }
    while (next < pattern.length && pattern[next] == ANY_TEXT) {
      next++;
    }
    return next == pattern.length;
  }

  private int folded(int character) {
    return anyCase ? Character.toLowerCase(Character.toUpperCase(character)) : character;
  }
}
