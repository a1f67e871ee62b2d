package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The fast path. A program writes millions of points in one or a few layouts, and those are read by
 * their templates. The parser never sees them, and goes on at the first feature that fits none.
 */
final class RepeatedFeatures {
  private static final int MOST_TEMPLATES = 8;

  /** A longer feature may be cut by the buffer's end, and then goes to the parser. */
  private static final int LOOK_AHEAD_CHARS = 1 << 13;

  /** A template costs as much as some ten features, so one is made only after so many misses. */
  private static final int MISSES_PER_TEMPLATE = 100;

  private final JsonText text;
  private final JsonParser json;
  private final FeatureWalker.Visitor visitor;
  private final List<FeatureTemplate> templates = new ArrayList<>();
  private int misses;

  RepeatedFeatures(JsonText text, JsonParser json, FeatureWalker.Visitor visitor) {
    this.text = text;
    this.json = json;
    this.visitor = visitor;
  }

  /** Reads what it can of the features after the one that the parser has just ended. */
  void readOn(boolean isInList) throws IOException {
    boolean learns = ++misses == MISSES_PER_TEMPLATE;
    if (!learns && templates.isEmpty()) {
      return;
    }
    text.takeBack(json);
    if (learns) {
      misses = 0;
      learn(nextStart(isInList));
    }
    boolean fits = true;
    while (fits) {
      fits = read(nextStart(isInList));
    }
  }

  private void learn(int start) throws IOException {
    FeatureTemplate template =
        start < 0 ? null : FeatureTemplate.at(text, start, json, visitor.takesPlainRecords());
    if (template != null && !read(start)) {
      if (templates.size() == MOST_TEMPLATES) {
        templates.remove(0);
      }
      templates.add(template);
    }
  }

  private boolean read(int start) throws IOException {
    for (int i = 0; start >= 0 && i < templates.size(); i++) {
      int end = templates.get(i).match(text.chars, start, text.limit);
      if (end >= 0) {
        text.passOneLine(templates.get(i).isOneLine() ? start : end - 1, end);
        templates.get(i).visit(visitor);
        return true;
      }
    }
    return false;
  }

  /** Where the next feature would start, or -1 if its comma is missing. */
  private int nextStart(boolean isInList) throws IOException {
    if (text.limit - text.position < LOOK_AHEAD_CHARS) {
      text.refill();
    }
    int at = pastBlanks(text.position);
    if (!isInList) {
      return at;
    }
    return at < text.limit && text.chars[at] == ',' ? pastBlanks(at + 1) : -1;
  }

  private int pastBlanks(int start) {
    int at = start;
    while (at < text.limit && isBlank(text.chars[at])) {
      at++;
    }
    return at;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == 0x1E;
  }
}
