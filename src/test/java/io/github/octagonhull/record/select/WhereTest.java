package io.github.octagonhull.record.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.UsageException;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhereTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "id;id = 2",
        "id;ID IN (2)",
        "t;t == 2",
        "point;point != 1",
        "Höhe;HÖHE > 1",
        "location-lat;location-lat>1",
        "gps:hdop;gps:hdop > 1",
        "gps:fix-type;gps:fix-type > 1",
        "Sepal.Length;sepal.length > 1",
        "body mass;\"Body Mass\" > 1",
        "a\"b;\"a\"\"b\" > 1",
        "in;\"in\" > 1",
        "abs;abs(abs - 2.5) < 1",
        "2020;\"2020\" > 1 AND 2020 = 2020",
        "a;a-1 > 0 AND a EXISTS AND b DOES-NOT-EXIST"
      })
  void fieldsAreFoundAsPeopleWriteThem(String field, String filter) {
    assertThat(Rows.of(field, "1", "2").where(filter)).containsExactly(2);
  }

  @Test
  void theExactNameComesBeforeAnotherCase() {
    assertThat(Rows.of("a|A", "1|2", "2|1").where("A = 1")).containsExactly(2);
  }

  @Test
  void textIsReadAsANumberAndTheRestIsCountedOnce() {
    Rows rows = Rows.of("v", "9", "10,0", " 1e1 ", "n/a", "", "1,23.5", "0x10", "10d", "-", ".");
    assertThat(rows.where("v IN (10, 11) OR v BETWEEN 15 AND 2000")).containsExactly(2, 3);
    assertThat(rows.doubts)
        .containsExactly(
            "f.csv: --where could not compare 6 cells of v, such as \"n/a\" (rows 4, 6, 7, ...),"
                + " and took the comparison as false");
  }

  @Test
  void aCellThatIsRuledOutFirstIsNotCounted() {
    Rows rows = Rows.of("v", "1", "NA");
    assertThat(rows.where("v <> 'NA' AND v < 5")).containsExactly(1);
    assertThat(rows.doubts).isEmpty();
    assertThat(rows.where("v * 2 < 5 OR sqrt(v) < 5")).containsExactly(1);
    assertThat(rows.doubts).singleElement().asString().contains("1 cell of v");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "12.5;1;false",
        "1,234,567;1;false",
        "12,5;10.5;true",
        "0,125;1;true",
        "30;10.5;false",
        "30;10,5;true"
      })
  void theFieldOrElseTheRecordShowsWhatACommaIs(String later, String beside, boolean isDecimal) {
    Rows rows = Rows.of("v|x", "2,500|" + beside, later + "|1");
    assertThat(rows.where(isDecimal ? "v = 2.5" : "v = 2500")).containsExactly(1);
    assertThat(rows.doubts).isEmpty();
    assertThat(rows.notices).isEmpty();
  }

  @Test
  void aCommaThatNothingExplainsIsDecimalAndTheUserIsTold() {
    Rows rows = Rows.of("v", "2,500", "30");
    assertThat(rows.where("v < 10")).containsExactly(1);
    assertThat(rows.notices).singleElement().asString().contains("decimal comma", "2,500");
  }

  @Test
  void aNumberWithBothMarksIsPlain() {
    assertThat(Rows.of("v", "1,234.5", "1.234,5", "1,2345").where("v = 1234.5"))
        .containsExactly(1, 2);
  }

  @Test
  void anEmptyTextIsNull() {
    Rows rows = Rows.of("v", "a", "", " ", "b");
    assertThat(rows.where("v <> ''")).containsExactly(1, 4);
    assertThat(rows.where("'' = v")).containsExactly(2, 3);
    assertThat(rows.where("v NOT IN ('', 'a')")).containsExactly(4);
    assertThat(rows.notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a < 5;dropped 2 records because a is blank (rows 2, 3)",
        "a < 5 AND b = 1;dropped 1 record because a is blank (row 2)",
        "a < 5 OR b = 1;dropped 1 record because a is blank (row 3)",
        "a <> 9;kept 2 records because a is blank (rows 2, 3)",
        "a < 5 OR a IS NULL;",
        "a <> 9 AND NOT a IS NULL;",
        "b = 3 AND a < 5;"
      })
  void blanksAreCountedWhereTheyDecide(String filter, String notice) {
    Rows rows = Rows.of("a|b", "1|1", "|1", "|2", "9|2");
    rows.where(filter);
    assertThat(rows.doubts).isEmpty();
    if (notice == null) {
      assertThat(rows.notices).isEmpty();
    } else {
      assertThat(rows.notices).singleElement().asString().contains(notice, "a IS NULL");
    }
  }

  @Test
  void rowIsTheRecordsNumberUnlessAFieldHasTheName() {
    assertThat(Rows.of("v", "7", "8", "9").where("row <> 2")).containsExactly(1, 3);
    assertThat(Rows.of("Row", "2", "8", "9").where("row <> 2")).containsExactly(2, 3);
  }

  @Test
  void anotherDateSettlesTheOrderExceptInAPipe() {
    Rows rows = Rows.of("d", "03/04/2021", "25/03/2021");
    assertThat(rows.where("d >= 2021-04-01")).containsExactly(1);
    rows.isPipe = true;
    assertThat(rows.where("d >= 2021-04-01")).isEmpty();
    assertThat(rows.doubts).singleElement().asString().contains("dateParse");
  }

  @Test
  void dottedDatesWithTheMonthFirstAreRefused() {
    assertThatThrownBy(() -> Rows.of("d", "03.04.2021", "03.25.2021").where("d > 2021-04-01"))
        .isInstanceOf(DataException.class)
        .hasMessageContaining("MM.dd.yyyy");
  }

  @Test
  void aFilterPastALimitIsRefused() {
    Rows rows = Rows.of("v", "1");
    assertThat(rows.where("v" + "+1".repeat(1000) + " = 1001")).containsExactly(1);
    assertThat(rows.where("NOT (".repeat(100) + "v = 1" + ")".repeat(100))).containsExactly(1);
    assertThatThrownBy(() -> rows.where("v" + "+1".repeat(8000) + " > 0"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("1,000");
    assertThatThrownBy(() -> rows.where("abs(".repeat(8000) + "v"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("100 brackets");
  }

  @Test
  void quotesMakeEqualityOneOfText() {
    Rows rows = Rows.of("v", "007", "7", "10");
    assertThat(rows.where("v = '007'")).containsExactly(1);
    assertThat(rows.where("v = 7")).containsExactly(1, 2);
    assertThat(rows.where("v > '9'")).containsExactly(3);
  }

  @Test
  void longIdentifiersKeepTheirLastDigit() {
    Rows rows = Rows.of("v", "9007199254740992", "9007199254740993", "1234567890123456789012");
    assertThat(rows.where("v = 9007199254740993")).containsExactly(2);
    assertThat(rows.where("v IN (9007199254740992, 1234567890123456789013)")).containsExactly(1);
  }

  @Test
  void quotedTextIsTakenAsItIs() {
    Rows rows = Rows.of("v", "it's", "C:\\users", "a != 2021-01-01 v", "5%", "55", "\\\\x");
    assertThat(rows.where("v IN ('it''s', 'C:\\users', 'a != 2021-01-01 v', '\\\\x')"))
        .containsExactly(1, 2, 3, 6);
    assertThat(rows.where("v LIKE '5\\%'")).containsExactly(4);
  }

  @Test
  void datesAreComparedInAnySpelling() {
    Rows rows =
        Rows.of(
            "d",
            "2021-01-31 23:59:59",
            "2021-02-01T00:30:00+02:00",
            "1.2.2021",
            "25/12/2021 08:00",
            "3 Feb 2021",
            "2021-03",
            "03/04/2021",
            "2020-12-30/2021-01-02");
    for (String filter :
        new String[] {"d >= 2021-02-01", "d >= '2021-02-01'", "d AFTER 2021-01-31 23:59:59"}) {
      assertThat(rows.where(filter)).containsExactly(2, 3, 4, 5, 6, 7);
      assertThat(rows.doubts).isEmpty();
    }
    assertThat(rows.where("d = '2021-02-01'")).containsExactly(3);
  }

  @Test
  void zonesCountWhenTheFilterHasOne() {
    Rows rows = Rows.of("d", "2021-02-01T00:30:00+02:00", "2021-01-31 23:00-0130", "2021-02-01");
    assertThat(rows.where("d >= 2021-02-01T00:00:00")).containsExactly(1, 3);
    assertThat(rows.where("d >= 2021-02-01T00:00:00Z")).containsExactly(2, 3);
    assertThat(rows.where("d = '2021-02-01T01:00:00+01:00'")).containsExactly(3);
  }

  @Test
  void aDateThatMayLieOnEitherSideIsCounted() {
    Rows rows = Rows.of("d", "03/04/2021", "2021-03", "20.03.2021");
    assertThat(rows.where("d > 2021-03-15")).containsExactly(3);
    assertThat(rows.doubts).singleElement().asString().contains("2 cells", "dateParse");
  }

  @Test
  void dateFunctionsAgreeWithLiteralsInAnyZone() {
    TimeZone before = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
    try {
      Rows rows = Rows.of("d|e", "03/04/2021|2021-01-31 23:00", "02/04/2021|2021-02-01");
      assertThat(rows.where("dateParse('dd/MM/yyyy', d) >= 2021-04-03")).containsExactly(1);
      assertThat(rows.where("dateFormat('MM', e) = '01'")).containsExactly(1);
      Rows zoned =
          Rows.of(
              "a|b",
              "2022-06-01T12:00+02:00|2022-06-01T10:30Z",
              "2022-06-01T10:00Z|2022-06-01T10:30-05:00");
      assertThat(zoned.where("dateDifference(b, a, 'm') = 30")).containsExactly(1);
      assertThat(zoned.where("dateParse('yyyy-MM-dd''T''HH:mmXXX', b) = 2022-06-01T15:30:00Z"))
          .containsExactly(2);
    } finally {
      TimeZone.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "FLOOR(v) = 2",
        "round(v) = 3",
        "max(v, 2) > 2.5",
        "pow(v, 2) > 7",
        "abs(0 - v) = 2.7",
        "strLength(s) = 3",
        "strSubstring(s, 1, 2) = 'o'",
        "strMatches(s, 'f.x') = true",
        "strStartsWith(s, 'f')",
        "Concatenate(s, '-', s) = 'fox-fox'",
        "if_then_else(equalTo(s, 'fox'), 1, 0) = 1",
        "dateDifference(d, 2021-01-01, 'd') > 5"
      })
  void functionsTakeTextForWhatItHolds(String filter) {
    Rows rows = Rows.of("v|s|d", "1,2|deer|2.1.2021", "2,7|fox|9.1.2021", "||");
    assertThat(rows.where(filter)).containsExactly(2);
    assertThat(rows.doubts).isEmpty();
  }

  @Test
  void fieldsAreNamedBeforehandOnlyWhereThatIsCertain() {
    assertThat(RecordChoice.fieldsNamed("abs(a) > 1 OR \"b c\" IN ('d', gps:e) OR id IN (1)"))
        .containsExactly("a", "b c", "gps:e", "id");
    for (String open : new String[] {"location-lat > 1", "t = 1", "IN (1)", "a EXISTS"}) {
      assertThat(RecordChoice.fieldsNamed(open)).as(open).isNull();
    }
  }

  @Test
  void longListsAndChainsWork() {
    Rows rows = Rows.of("v", "4999", "5000");
    var numbers = IntStream.range(0, 5000).mapToObj(Integer::toString).toList();
    assertThat(rows.where("v IN (" + String.join(",", numbers) + ")")).containsExactly(1);
    assertThat(rows.where(numbers.stream().collect(Collectors.joining(" OR v=", "v=", ""))))
        .containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "hdop < 5;has no field 'hdop' for .*did you mean 'dop'",
        "sxe = 'f';did you mean 'sex'",
        "mass > 5;its fields are dop, sex",
        "sex = f;single quotes",
        "body mass > 1;no field 'body mass'",
        "dop <;cannot read the filter",
        "``;ends too soon",
        "sex = 'f;open quote",
        "dop ≤ 5;stray character",
        "dop < 2,5;from , on",
        "dop = NULL;IS NOT NULL",
        "dop > 2021-02-30;no such date",
        "dop > '03/04/2021';2021-01-31",
        "dop DURING 2021-02-01/2021-01-01;ends before it starts",
        "dop + 'a' > 1;takes numbers",
        "nothing(dop) = 1;no function nothing",
        "IN (1, 2);needs a field",
        "BBOX(geom, 1, 2, 3, 4);ogr2ogr",
        "INTERSECTS(geom, POINT(1 2));ogr2ogr",
        "dop = POINT(1 2);ogr2ogr"
      })
  void aBadFilterIsAUsageError(String filter, String message) {
    assertThatThrownBy(() -> Rows.of("dop|sex").where(filter))
        .isInstanceOf(UsageException.class)
        .hasMessageFindingMatch(message);
  }
}
