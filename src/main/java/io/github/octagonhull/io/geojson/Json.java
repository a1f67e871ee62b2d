package io.github.octagonhull.io.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;

/** The JSON parser as we set it up, with its errors in users' words. */
final class Json {
  static final int MOST_TOKEN_CHARS = 1000;

  /** Lenient where scripts and hand edits commonly stray, and the meaning is not in doubt. */
  static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(TextLimits.NESTING)
                  .maxStringLength(TextLimits.RECORD_CHARS)
                  .maxNameLength(MOST_TOKEN_CHARS)
                  .maxNumberLength(MOST_TOKEN_CHARS)
                  .build())
          .build();

  private Json() {}

  static void walk(TextFile file, Reader reader, FeatureWalker.Visitor visitor) throws IOException {
    JsonText text = new JsonText(reader);
    try (JsonParser json = FACTORY.createParser(text)) {
      try {
        new FeatureWalker(file, json, visitor, new RepeatedFeatures(text, json, visitor)).walk();
      } catch (JsonProcessingException e) {
        throw file.error(text.placeOf(json) + ": " + explain(e));
      }
    }
  }

  /** The current value, consumed: a scalar as the file spells it, and anything else as JSON. */
  static String text(JsonParser json) throws IOException {
    if (json.currentToken().isScalarValue()) {
      return json.getText();
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator copy = FACTORY.createGenerator(text)) {
      int depth = 0;
      do {
        JsonToken token = json.currentToken();
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (token.isNumeric()) {
          copy.writeNumber(json.getText());
        } else {
          copy.copyCurrentEvent(json);
        }
        checkLength(text.getBuffer().length());
      } while (depth > 0 && json.nextToken() != null);
    }
    return text.toString();
  }

  static void checkLength(long chars) throws StreamConstraintsException {
    FACTORY.streamReadConstraints().validateStringLength((int) Math.min(chars, Integer.MAX_VALUE));
  }

  private static String explain(JsonProcessingException failure) {
    String words = String.valueOf(failure.getOriginalMessage());
    if (failure instanceof Problem) {
      return words;
    }
    if (words.contains("end-of-input")) {
      return "the JSON ends early; is the file cut short?";
    }
    if (!(failure instanceof StreamConstraintsException)) {
      return "is not valid JSON: "
          + Texts.oneLine(words.replaceFirst("(?s)(: | \\(for ).*", ""), 100);
    }
    if (words.contains("nesting")) {
      return "has more than " + TextLimits.NESTING + " levels of nesting";
    }
    if (words.startsWith("String")) {
      return "has more than " + Words.count(TextLimits.RECORD_CHARS) + " characters in one feature";
    }
    return words.startsWith("Name") || words.startsWith("Number")
        ? "has a name or number of more than " + Words.count(MOST_TOKEN_CHARS, "character")
        : Texts.oneLine(words, 100);
  }

  /** JSON that is valid, but is not GeoJSON as we read it. */
  static final class Problem extends JsonProcessingException {
    private static final long serialVersionUID = 1L;

    Problem(String words) {
      super(words);
    }
  }
}
