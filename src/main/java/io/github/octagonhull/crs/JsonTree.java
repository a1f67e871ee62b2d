package io.github.octagonhull.crs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A small piece of JSON in memory. Asking for a part that is absent gives a null value.
 *
 * @param value a map or a list of trees, the text of a scalar, or null
 */
public record JsonTree(@Nullable Object value) {
  public static final JsonTree NULL = new JsonTree(null);

  public static JsonTree parse(String json) throws IOException {
    try (JsonParser parser =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build()
            .createParser(json)) {
      parser.nextToken();
      return read(parser);
    }
  }

  private static JsonTree read(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      Map<String, JsonTree> members = new HashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, read(parser));
      }
      return new JsonTree(members);
    }
    if (parser.hasToken(JsonToken.START_ARRAY)) {
      List<JsonTree> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new JsonTree(items);
    }
    return new JsonTree(parser.getValueAsString());
  }

  /** Whether it has this member, even as an explicit null. */
  public boolean has(String name) {
    return value instanceof Map<?, ?> members && members.containsKey(name);
  }

  /** The first of these members that it has. */
  public JsonTree get(String... names) {
    for (String name : names) {
      if (value instanceof Map<?, ?> members && members.get(name) instanceof JsonTree member) {
        return member;
      }
    }
    return NULL;
  }

  /** The text of a scalar; otherwise the given one. */
  public String text(String otherwise) {
    return value instanceof String text ? text : otherwise;
  }

  /** The items of an array. Anything else but null counts as an array of itself. */
  List<JsonTree> items() {
    if (value instanceof List<?> items) {
      return items.stream().map(JsonTree.class::cast).toList();
    }
    return value == null ? List.of() : List.of(this);
  }

  JsonTree item(int index) {
    return index < items().size() ? items().get(index) : NULL;
  }
}
