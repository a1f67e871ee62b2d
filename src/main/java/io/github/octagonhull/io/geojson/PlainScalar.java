package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import java.util.List;

/** A value in strict JSON and without escapes, which a visitor takes for the parser at it. */
final class PlainScalar extends JsonParserDelegate {
  private static final List<JsonToken> WORDS =
      List.of(JsonToken.VALUE_NULL, JsonToken.VALUE_TRUE, JsonToken.VALUE_FALSE);

  /** Far below the parser's limit, which is then the parser's to report. */
  private static final int MOST_NUMBER_CHARS = 100;

  private final char[] chars;
  private JsonToken token = JsonToken.VALUE_NULL;
  private int from;
  private int to;

  PlainScalar(JsonParser json, char[] chars) {
    super(json);
    this.chars = chars;
  }

  /** Becomes the value that starts here, and gives its end; or -1 if it is not plain. */
  int scan(int start, int limit) {
    from = start;
    char first = start < limit ? chars[start] : 0;
    if (first == '"') {
      int end = ++from;
      while (end < limit && chars[end] != '"' && chars[end] != '\\' && chars[end] >= ' ') {
        end++;
      }
      token = JsonToken.VALUE_STRING;
      to = end;
      return end < limit && chars[end] == '"' ? end + 1 : -1;
    }
    to = first > '9' ? word(limit) : number(Math.min(limit, start + MOST_NUMBER_CHARS));
    return to;
  }

  private int word(int limit) {
    for (JsonToken word : WORDS) {
      if (FeatureTemplate.startsWith(chars, from, limit, word.asCharArray())) {
        token = word;
        return from + word.asCharArray().length;
      }
    }
    return -1;
  }

  private int number(int limit) {
    int start = is('-', from, limit) ? from + 1 : from;
    int end = is('0', start, limit) ? start + 1 : digits(start, limit);
    int whole = end;
    if (is('.', end, limit)) {
      end = digits(end + 1, limit);
    }
    if (is('e', end, limit) || is('E', end, limit)) {
      end = digits(is('-', end + 1, limit) || is('+', end + 1, limit) ? end + 2 : end + 1, limit);
    }
    token = end == whole ? JsonToken.VALUE_NUMBER_INT : JsonToken.VALUE_NUMBER_FLOAT;
    // Whether the integer -0 keeps its sign is left to the parser.
    return end == whole && start > from && is('0', start, limit) ? -1 : end;
  }

  private boolean is(char c, int at, int limit) {
    return at >= 0 && at < limit && chars[at] == c;
  }

  private int digits(int start, int limit) {
    int end = start;
    while (end < limit && chars[end] >= '0' && chars[end] <= '9') {
      end++;
    }
    return end == start ? -1 : end;
  }

  @Override
  public JsonToken currentToken() {
    return token;
  }

  @Override
  public char[] getTextCharacters() {
    return chars;
  }

  @Override
  public int getTextOffset() {
    return from;
  }

  @Override
  public int getTextLength() {
    return to - from;
  }

  @Override
  public String getText() {
    return new String(chars, from, to - from);
  }

  @Override
  public boolean isNaN() {
    return false;
  }

  @Override
  public double getDoubleValue() {
    return NumberInput.parseDouble(chars, from, to - from, true);
  }
}
