package io.github.octagonhull.record.select;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Random;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.data.DataUtilities;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.filter.text.ecql.ECQL;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Random filters keep what GeoTools' own keep, from typed fields and from the same as text. */
class GeoToolsAgreementTest {
  private static final List<Field> FIELDS =
      List.of(
          new Field("n", FieldType.INTEGER),
          new Field("r", FieldType.REAL),
          new Field("full", FieldType.REAL),
          new Field("s", FieldType.TEXT),
          new Field("w", FieldType.TEXT),
          new Field("b", FieldType.BOOLEAN));

  private final Random random = new Random(12);

  @Test
  void onRandomFilters() throws Exception {
    SimpleFeatureType type =
        DataUtilities.createType(
            "t", "n:java.lang.Long,r:Double,full:Double,s:String,w:Date,b:Boolean");
    List<SimpleFeature> features = new ArrayList<>();
    List<List<@Nullable Object>> typed = new ArrayList<>();
    List<List<@Nullable Object>> asText = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      String time = orNull(time());
      @Nullable Object[] row = {
        orNull((long) random.nextInt(-2, 5)),
        orNull(random.nextInt(-4, 9) / 2.0),
        random.nextInt(1, 9) / 2.0,
        orNull(word()),
        time,
        orNull(random.nextBoolean())
      };
      typed.add(Arrays.asList(row.clone()));
      asText.add(Arrays.stream(row).map(GeoToolsAgreementTest::withDecimalComma).toList());
      row[4] = time == null ? null : Date.from(Instant.parse(time));
      features.add(SimpleFeatureBuilder.build(type, row, null));
    }
    List<Field> texts = FIELDS.stream().map(f -> new Field(f.name(), FieldType.TEXT)).toList();
    for (int i = 0; i < 1500; i++) {
      String text = filter(random.nextInt(3));
      Filter oracle = ECQL.toFilter(text);
      List<Integer> expected = new ArrayList<>();
      for (int row = 0; row < features.size(); row++) {
        if (oracle.evaluate(features.get(row))) {
          expected.add(row + 1);
        }
      }
      for (Rows rows : List.of(new Rows(FIELDS, typed), new Rows(texts, asText))) {
        assertThat(rows.where(text).toString()).as(text).isEqualTo(expected.toString());
        assertThat(rows.doubts).as(text).isEmpty();
      }
    }
  }

  private static @Nullable Object withDecimalComma(@Nullable Object value) {
    return value == null ? null : Texts.of(value).replace('.', ',');
  }

  private String filter(int depth) {
    if (depth == 0) {
      return predicate();
    }
    String joined = filter(depth - 1) + any(" AND ", " OR ") + filter(random.nextInt(depth));
    return any("%s", "(%s)", "NOT (%s)", "[%s]").formatted(joined);
  }

  /** Arithmetic is on a field without nulls, which GeoTools would turn into a very large NaN. */
  private String predicate() {
    String compare = any(" = ", " <> ", " < ", " <= ", " > ", " >= ");
    String not = any(" ", " NOT ");
    String field = any("n", "r");
    return any(
        field + compare + number(field),
        number(field) + compare + field,
        "r" + compare + "full",
        "(full " + any("+", "-", "*", "/") + " 2) * 3 - 1" + compare + any("r", number("r")),
        field + not + "BETWEEN " + number(field) + " AND " + number(field),
        field + not + "IN (" + number(field) + ", " + number(field) + ", 1 + 2)",
        any("n", "r", "s", "w", "b") + " IS" + not + "NULL",
        "s" + compare + "'" + word() + "'",
        "s" + not + "IN ('" + word() + "', '" + word() + "')",
        "s" + not + any("LIKE '", "ILIKE '") + pattern() + "'",
        "b" + any(" = ", " <> ") + any("TRUE", "FALSE"),
        "w" + compare + time(),
        "w " + any("BEFORE ", "AFTER ", "TEQUALS ") + time(),
        "w " + any("DURING ", "BEFORE OR DURING ", "DURING OR AFTER ") + period(),
        "strToUpperCase(s) = '" + word() + "'",
        "floor(full)" + compare + random.nextInt(5),
        any("INCLUDE", "EXCLUDE"));
  }

  /** GeoTools would cut a fraction off to compare it with a whole number. */
  private String number(String field) {
    return random.nextInt(-2, 5) + (field.equals("n") ? "" : any("", ".0", ".5"));
  }

  private String word() {
    return any("a", "A", "b") + any("", "a", "B", "ab");
  }

  private String pattern() {
    return any("a", "A", "%", "_") + any("", "%", "_", "b") + any("", "%", "a", "b");
  }

  private String time() {
    return "2021-01-0" + random.nextInt(1, 5) + any("T00", "T12") + ":00:00Z";
  }

  private String period() {
    return any(time() + "/P1D", "P1DT12H/" + time(), time() + "/2021-01-04T15:00:00+02:00");
  }

  private <T> @Nullable T orNull(T value) {
    return random.nextInt(6) == 0 ? null : value;
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
