package io.github.octagonhull.io.geojson;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.io.text.Packing;
import io.github.octagonhull.io.text.Reading;
import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A foreign member in place of $ keeps a feature from the fast path, and changes nothing else. */
class RepeatedFeaturesTest {
  private static final String FAST = "      ";
  private static final String SLOW = "\"f\":0,";
  private static final List<String> LAYOUTS =
      List.of(
          "{$'type':'Feature','properties':{'a':?,'b':?},'geometry':{'type':'Point','coordinates':[?,?]}}",
          "{ $'geometry': {\r\n'coordinates': [ ?, ?, ? ] }, /*, */ 'id': ?, 'properties': { 'a/é': ? } }",
          "{$'properties':{'a':?,'':?,},'geometry':{'coordinates':[?,?],'type':'Point'}}",
          "{$'geometry':{'type':'LineString','coordinates':[[?,?]]}}");
  private static final List<String> ODD =
      List.of(
          ("null|true|false|NaN|-Infinity|-0|-0.0|0|1e2|-1.5E-3|1e999|9007199254740993|''|'7'|'é'"
                  + "|'\\u0041'|'a\\'b'|'\t'|'\036'|[1]|{}|123456789012345678901234567890")
              .split("\\|", -1));
  private static final List<String> INVALID =
      List.of("01", "1.", ".5", "-", "1e", "1e+", "+1", "nul", "truex", "'", "1 2", "", "1.2.3");

  @ParameterizedTest
  @ValueSource(strings = {"{'features':[%s]}|,\n", "[%s]| , ", "%s|\r\n\036"})
  void theFastPathGivesWhatTheParserDoes(String frame) {
    Random random = new Random(frame.length());
    int refused = 0;
    for (int round = 0; round < 30; round++) {
      String text = features(frame, random, round < INVALID.size() ? INVALID.get(round) : "1");
      Object slow = outcome(text.replace("$", SLOW));
      assertThat(outcome(text.replace("$", FAST))).isEqualTo(slow);
      refused += slow instanceof String ? 1 : 0;
    }
    assertThat(refused).isBetween(INVALID.size() - 2, INVALID.size());
  }

  @Test
  void onlyAPlainPointHasATemplate() throws IOException {
    for (int i = 0; i < LAYOUTS.size(); i++) {
      assertThat(hasTemplate(LAYOUTS.get(i).replace("$", FAST))).isEqualTo(i < 3);
      assertThat(hasTemplate(LAYOUTS.get(i).replace("$", SLOW))).isFalse();
    }
  }

  @Test
  void anErrorCountsTheLinesThatTheParserNeverSaw() {
    String feature = LAYOUTS.get(0).replace("$", "").replace('?', '1').replace('\'', '"');
    assertThat(outcome((feature + "\r\n").repeat(5000) + feature.repeat(1000) + "{]"))
        .asString()
        .startsWith("pipe: line 5001, column " + (1000 * feature.length() + 3) + ":");
  }

  private static boolean hasTemplate(String layout) throws IOException {
    JsonText text = new JsonText(new StringReader(layout.replace('?', '1').replace('\'', '"')));
    text.refill();
    return FeatureTemplate.at(text, 0, Json.FACTORY.createParser(""), false) != null;
  }

  private static String features(String frame, Random random, String lateValue) {
    String[] parts = frame.split("\\|", -1);
    StringBuilder all = new StringBuilder();
    int layouts = 1 + random.nextInt(LAYOUTS.size());
    for (int i = 0; i < 900; i++) {
      all.append(i == 0 ? "" : parts[1]);
      int late = i == 800 ? 0 : -1;
      for (char c : LAYOUTS.get(random.nextInt(layouts)).toCharArray()) {
        all.append(c != '?' ? c : late++ == 0 && i == 800 ? lateValue : value(random));
      }
    }
    return parts[0].formatted(all).replace('\'', '"');
  }

  private static String value(Random random) {
    return random.nextInt(20) == 0
        ? ODD.get(random.nextInt(ODD.size()))
        : Double.toString(random.nextGaussian());
  }

  private static Object outcome(String text) {
    try {
      Reading reading =
          Reading.of(
              (path, options, warnings) ->
                  GeoJsonReader.open(
                      TextFile.open(Packing.pipe(text, 9999), null), options, warnings),
              Path.of("-"),
              ReadOptions.DEFAULTS);
      return List.of(reading.fields(), reading.values(), reading.shapes(), reading.warnings());
    } catch (DataException | IOException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
