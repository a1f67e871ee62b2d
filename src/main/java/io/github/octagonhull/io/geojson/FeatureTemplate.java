package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharArrayReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The text of a point feature or a plain record, less its values. Another feature that has the same
 * text around plain values is valid and has the same members, so it needs no parsing.
 */
final class FeatureTemplate {
  private static final String COORDINATES = "/geometry/coordinates";
  private static final Set<String> CONTAINERS = Set.of("", "/properties", "/geometry", COORDINATES);

  private enum Role {
    ID,
    PROPERTY,
    X,
    Y,
    HEIGHT
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Slot(char[] before, Role role, String name, PlainScalar value) {}

  private final Slot[] slots;
  private final char[] ending;
  private final boolean isOneLine;

  private FeatureTemplate(List<Slot> slots, char[] ending, boolean isOneLine) {
    this.isOneLine = isOneLine;
    this.slots = slots.toArray(new Slot[0]);
    this.ending = ending;
  }

  /** That of the feature that starts here; null unless it is a point with plain properties. */
  static @Nullable FeatureTemplate at(JsonText text, int start, JsonParser parser, boolean isRecord)
      throws IOException {
    List<Slot> slots = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int end = start;
    try (JsonParser json =
        Json.FACTORY.createParser(new CharArrayReader(text.chars, start, text.limit - start))) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        int at = start + (int) json.currentTokenLocation().getCharOffset();
        if (token.isStructEnd() && json.getParsingContext().inRoot()) {
          return isRecord || seen.contains(COORDINATES + "/1")
              ? new FeatureTemplate(
                  slots,
                  Arrays.copyOfRange(text.chars, end, at + 1),
                  json.currentLocation().getLineNr() == 1)
              : null;
        }
        String path = json.getParsingContext().pathAsPointer().toString();
        if (token == JsonToken.FIELD_NAME || token.isStructEnd()) {
          continue;
        }
        Role role = isRecord && !path.isEmpty() ? Role.PROPERTY : roleOf(path);
        if (!seen.add(path) || (role == null ? !isFrame(path, json) : token.isStructStart())) {
          return null;
        }
        if (role != null) {
          PlainScalar value = new PlainScalar(parser, text.chars);
          String name = String.valueOf(json.currentName());
          slots.add(new Slot(Arrays.copyOfRange(text.chars, end, at), role, name, value));
          end = value.scan(at, text.limit);
          if (end < 0) {
            return null;
          }
        }
      }
    } catch (JsonProcessingException cutOrInvalid) {
      // The parser proper will say which.
    }
    return null;
  }

  private static @Nullable Role roleOf(String path) {
    return switch (path) {
      case "/id" -> Role.ID;
      case COORDINATES + "/0" -> Role.X;
      case COORDINATES + "/1" -> Role.Y;
      case COORDINATES + "/2", COORDINATES + "/3" -> Role.HEIGHT;
      default -> path.startsWith("/properties/") ? Role.PROPERTY : null;
    };
  }

  private static boolean isFrame(String path, JsonParser json) throws IOException {
    JsonToken opening = path.equals(COORDINATES) ? JsonToken.START_ARRAY : JsonToken.START_OBJECT;
    return switch (path) {
      case "/type" -> json.getText().equals("Feature");
      case "/geometry/type" -> json.getText().equals("Point");
      default -> CONTAINERS.contains(path) && json.currentToken() == opening;
    };
  }

  boolean isOneLine() {
    return isOneLine;
  }

  /** The end of the feature that starts here, or -1 if it does not fit. */
  int match(char[] chars, int start, int limit) {
    int at = start;
    for (Slot slot : slots) {
      if (!startsWith(chars, at, limit, slot.before)) {
        return -1;
      }
      at = slot.value.scan(at + slot.before.length, limit);
      boolean needsNumber = slot.role == Role.X || slot.role == Role.Y;
      if (at < 0 || (needsNumber && !slot.value.currentToken().isNumeric())) {
        return -1;
      }
    }
    return startsWith(chars, at, limit, ending) ? at + ending.length : -1;
  }

  static boolean startsWith(char[] chars, int at, int limit, char[] prefix) {
    int end = at + prefix.length;
    return end <= limit && Arrays.equals(chars, at, end, prefix, 0, prefix.length);
  }

  /** Tells of the feature that has just matched. */
  void visit(FeatureWalker.Visitor visitor) throws IOException {
    visitor.begin();
    double x = 0;
    for (Slot slot : slots) {
      switch (slot.role) {
        case ID -> visitor.id(slot.value);
        case PROPERTY -> visitor.property(slot.name, slot.value);
        case X -> x = slot.value.getDoubleValue();
        case Y -> visitor.position(x, slot.value.getDoubleValue());
        default -> {}
      }
    }
    visitor.endOfGeometry("point");
    visitor.end();
  }
}
