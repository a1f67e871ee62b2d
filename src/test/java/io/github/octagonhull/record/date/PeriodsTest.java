package io.github.octagonhull.record.date;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.RawColumn;
import java.nio.charset.StandardCharsets;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodsTest {
  private static List<String> labels(String rule, Object... values) {
    Periods labels = new Periods(PeriodRule.parse(rule));
    return Arrays.stream(values).map(labels::numberOf).toList().stream()
        .map(labels::settle)
        .map(labels::label)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd HH:mm:ss.SSS",
        "uuuu-MM-dd'T'HH:mm:ss'Z'",
        "uuuu-MM-dd'T'HH:mm'-11:00'",
        "uuuu-MM-dd HH:mm:ss'+13'",
        "uuuu-MM-dd HH:mm:ss 'UTC'",
        "uuuu-MM-dd hh:mm:ss a",
        "uuuu/M/d H:mm",
        "uuuu.MM.dd HH:mm",
        "uuuu:MM:dd HH:mm:ss",
        "uuuuMMddHHmmss",
        "uuuuMMddHHmm",
        "uuuuMMdd'T'HHmmss'Z'",
        "uuuuMMdd_HHmmss",
        "d.M.uuuu HH:mm",
        "d. M. uuuu, H:mm",
        "d MMM uuuu HH:mm",
        "dd-MMM-uuuu HH:mm:ss",
        "ddMMMuuuu:HH:mm:ss",
        "MMMM d, uuuu 'at' h:mm a",
        "uuuu-MMM-dd HH:mm",
        "EEE, dd MMM uuuu HH:mm:ss '+0200'",
        "EEE MMM dd HH:mm:ss 'CEST' uuuu",
        "EEEE, MMMM d, uuuu h:mm:ss a",
        "EEE MMM dd uuuu HH:mm:ss 'GMT+0100 (CET)'",
        "uuuu-DDD'T'HH:mm",
        "uuuu'年'M'月'd'日' HH:mm",
        "uuuu-MM-dd'T'HH:mm'+01:00[Europe/Paris]'"
      })
  void readsBackWhatJavaWrites(String pattern) {
    Random random = new Random(1);
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    for (int i = 0; i < 200; i++) {
      LocalDateTime moment =
          LocalDateTime.of(1850, 1, 1, 0, 0).plusMinutes(random.nextInt(100_000_000));
      String text = format.format(moment);
      assertThat(DateSpan.readings(text, DateOrder.UNKNOWN))
          .as(text)
          .containsExactly(DateSpan.of(moment.toLocalDate(), moment.toLocalTime()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2021-03-04; year; 2021",
        "2021-03-04; month; 2021-03",
        "2021-03-04; week; 2021-W09",
        "2020-12-01; season; 2021-DJF",
        "2021-02-28; season; 2021-DJF",
        "2021-03; season; 2021-MAM",
        "2021-11-30; season; 2021-SON",
        "2021-03-31; quarter; 2021-Q1",
        "2021-12-31; quarter; 2021-Q4",
        "2021; quarter;",
        "2021-01-03; week; 2020-W53",
        "2024-12-30; week; 2025-W01",
        "2021-W09; week; 2021-W09",
        "2021-W09-4; day; 2021-03-04",
        "2021; year; 2021",
        "2021.0; year; 2021",
        "2021; month;",
        "2021-03; month; 2021-03",
        "2021/03; month; 2021-03",
        "3/2021; month; 2021-03",
        "2021-03-00; month; 2021-03",
        "2021-03; day;",
        "March 2021; month; 2021-03",
        "2021-03-04+01:00; day; 2021-03-04",
        "2021-03-04/2021-03-20; month; 2021-03",
        "2021-03-04/06; week; 2021-W09",
        "2021-03-04/04-02; month;",
        "2021-03-04/04-02; year; 2021",
        "2021-03/05; year; 2021",
        "2020/2021; year;",
        "2021-03-04T10:00/12:00; day; 2021-03-04",
        "2021-03-04T10:00Z/2021-03-05T09:00Z; month; 2021-03",
        "2021-03-04T24:00:00; day; 2021-03-04",
        "2016-12-31T23:59:60Z; day; 2016-12-31",
        "4th of March 2021; day; 2021-03-04",
        "4. März 2021; day; 2021-03-04",
        "4 de marzo de 2021; day; 2021-03-04",
        "1er août 2021; day; 2021-08-01",
        "4.III.1921; day; 1921-03-04",
        "Sept. 4, 2021; day; 2021-09-04",
        "20210304; day; 2021-03-04",
        "25032021; day; 2021-03-25",
        "1614816000; day; 2021-03-04",
        "599011200000; day; 1988-12-25",
        "599011200000.0; day; 1988-12-25",
        "20210304.0; day; 2021-03-04",
        "599011200; day; 1988-12-25",
        "31536000000; day; 1971-01-01",
        "-315619200000; day; 1960-01-01",
        "-2208988800000; day; 1900-01-01",
        "2019120; day; 2019-04-30",
        "2021030412; day; 2021-03-04",
        "1614816000000; day; 2021-03-04",
        "03/04/2021; year; 2021",
        "03/03/2021; day; 2021-03-03",
        "03/04/2021; day:dmy; 2021-04-03",
        "03/04/2021; DAY:MDY; 2021-03-04",
        "03.04.2021; day:mdy; 2021-03-04",
        "3/4/21 9:05; day:mdy; 2021-03-04",
        "4-Mar-98; day:dmy; 1998-03-04",
        "2021-03-04; day:dmy; 2021-03-04"
      })
  void labelsOneValue(String text, String unit, String label) {
    assertThat(labels("dwc:date:" + unit, text)).containsExactly(label);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-02-30",
        "2021-13-01",
        "2021-03-04 25:00",
        "2021-03-04 or later",
        "44259",
        "2459000",
        "2019366",
        "202102301200",
        "999999999",
        "2021.5",
        "-9999",
        "<2021",
        "2021?",
        "spring 2021",
        "4 jui 2021",
        "2021-03-06/04",
        "2021-W54",
        "4 March",
        "99999999999999999999",
        "12:30",
        "March April 2021"
      })
  void readsNoDateInto(String text) {
    assertThat(DateSpan.readings(text, DateOrder.DMY)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"year", "season", "quarter", "month", "week", "day"})
  void aColumnOfBytesGetsThePeriodsOfItsValues(String unit) {
    Random random = new Random(2);
    List<String> ends =
        List.of("", "T10:00", " 23:59:60", " 25:00", "T10:00:01.5+02", "/2199-01-01", "x");
    RawColumn text = new RawColumn();
    String[] cells = new String[Batch.CAPACITY];
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      cells[i] =
          "%d-%02d-%02d%s"
              .formatted(
                  random.nextInt(1890, 2030),
                  random.nextInt(14),
                  random.nextInt(33),
                  ends.get(random.nextInt(ends.size())));
      text.starts[i] = all.length();
      text.ends[i] = all.append(cells[i]).length();
    }
    text.bytes = all.toString().getBytes(StandardCharsets.UTF_8);
    text.isText = true;
    Columns columns =
        new Columns() {
          @Override
          public Object value(int column, int record) {
            return cells[record];
          }

          @Override
          public boolean raw(int column, int count, RawColumn into) {
            return true;
          }
        };
    Periods periods = new Periods(PeriodRule.parse("d:" + unit));
    long[] numbers = new long[cells.length];
    periods.numberAll(
        columns,
        0,
        cells.length,
        IntStream.range(0, cells.length).toArray(),
        cells.length,
        text,
        numbers);
    // With a no-break space, the same text goes through the general parser.
    assertThat(numbers)
        .isEqualTo(
            Arrays.stream(cells)
                .mapToLong(
                    cell ->
                        periods.numberOf(
                            cell + (cell.contains("/") || cell.contains("+") ? "" : "\u00a0")))
                .toArray());
  }

  @Test
  void everyMidnightInUnixMillisecondsIsItsDay() {
    for (long day = -40_000; day < 40_000; day += Math.abs(day) < 3000 ? 1 : 37) {
      if (Math.abs(day) > 115) {
        assertThat(DateSpan.readings(day * 86_400_000, DateOrder.UNKNOWN))
            .extracting(DateSpan::first)
            .containsExactly(LocalDate.ofEpochDay(day));
      }
    }
  }

  @Test
  void typedValuesKeepTheirWrittenDay() {
    Timestamp late = Timestamp.valueOf("2021-03-04 23:59:59");
    assertThat(
            labels(
                "d:day",
                LocalDate.of(2021, 3, 4),
                late,
                new Date(late.getTime()),
                java.sql.Date.valueOf("2021-03-04"),
                OffsetDateTime.parse("2021-03-04T23:30-11:00"),
                Instant.parse("2021-03-04T00:00:00Z"),
                20210304,
                20210304.0))
        .containsOnly("2021-03-04");
  }

  @Test
  void anotherPartOfTheInputSettlesTheOrder() {
    Periods first = new Periods(PeriodRule.parse("d:month"));
    Periods second = new Periods(PeriodRule.parse("d:month"));
    long number = first.numberOf("03/04/2021");
    second.numberOf("25/03/2021");
    first.absorb(second);
    assertThat(first.label(first.settle(number))).isEqualTo("2021-04");
  }

  @Test
  void anotherDateSettlesTheOrderWhereverItComes() {
    assertThat(labels("d:month", "03/04/2021", "25/03/2021")).containsExactly("2021-04", "2021-03");
    assertThat(labels("d:month", "3/25/2021 9:00", "03/04/2021")).containsOnly("2021-03");
  }

  @ParameterizedTest
  @CsvSource({
    "d:month, 03/04/2021 2021-03-25 25.03.2021",
    "d:month, 03/04/2021 25/03/2021 03/25/2021",
    "d:month, 03.25.2021",
    "d:month, 25/03/21"
  })
  void anOrderInDoubtIsAnErrorThatSaysHowToSettleIt(String rule, String values) {
    assertThatExceptionOfType(DataException.class)
        .isThrownBy(() -> labels(rule, (Object[]) values.split(" ")))
        .withMessageContainingAll("d:month:dmy", "d:month:mdy");
  }

  @Test
  void aDateAgainstTheStatedOrderIsAnErrorThatAdvisesTheOther() {
    assertThatExceptionOfType(DataException.class)
        .isThrownBy(() -> labels("d:month:dmy", "03/25/2021"))
        .withMessageContaining("d:month:mdy")
        .withMessageNotContaining(":dmy");
  }

  @Test
  void onlyValuesThatAreLostDrawAWarning() {
    Periods labels = new Periods(PeriodRule.parse("d:month"));
    Arrays.asList(null, " ", "NA")
        .forEach(value -> assertThat(labels.numberOf(value)).isEqualTo(Periods.NONE));
    List<String> warnings = new ArrayList<>();
    labels.report(warnings::add);
    assertThat(warnings).isEmpty();
    labels.numberOf("soon");
    assertThatExceptionOfType(DataException.class)
        .isThrownBy(() -> labels.report(warnings::add))
        .withMessageContaining("no dates");
    labels.numberOf("2021");
    labels.report(warnings::add);
    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("'soon'"),
            second -> assertThat(second).contains("more than one month", "'2021'"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"when", "when:decade", ":month", "when:month:ymd"})
  void refusesTheRule(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> PeriodRule.parse(text));
  }
}
