package io.github.octagonhull.engine;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.date.DateField;
import io.github.octagonhull.record.date.DateOrder;
import io.github.octagonhull.record.date.DateSpan;
import io.github.octagonhull.record.select.CellValues;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statistic of one field, for every group. Threads share it, a batch at a time.
 *
 * <p>Text such as 2,500 or 03/04/2021 has two readings, and only the whole field can show which is
 * meant. So there are three sets of figures: of the plain values, and of each reading of the
 * others.
 */
final class FieldSummary {
  private static final int PLAIN = 2;

  private final SummaryRule rule;
  private final Field field;
  private final double sign;
  private final DateField dateOrder;
  private final ExactSums[] sums = {new ExactSums(), new ExactSums(), new ExactSums()};
  private final LeastValues[] numbers = {new LeastValues(), new LeastValues(), new LeastValues()};
  private final LeastValues[] dates = {new LeastValues(), new LeastValues(), new LeastValues()};
  private boolean showsPoint;
  private boolean showsComma;
  private boolean hasUnclearCommas;
  private boolean hasDates;
  private boolean hasUnclearDates;
  private boolean hasOnlyDays = true;

  FieldSummary(SummaryRule rule, Field field) {
    this.rule = rule;
    this.field = field;
    sign = rule.statistic() == SummaryRule.Statistic.MAX ? -1 : 1;
    dateOrder = new DateField(field.name(), DateOrder.UNKNOWN);
  }

  /** An empty summary of the same kind. */
  FieldSummary another() {
    return new FieldSummary(rule, field);
  }

  /** Takes a record's value, which is decoded only if a plain number will not do. */
  void add(int group, long order, MatchedFields.Source source, int at, Columns cells, int record) {
    boolean isFirst = rule.statistic() == SummaryRule.Statistic.FIRST;
    if (isFirst && !numbers[PLAIN].wouldWin(group, 0, order)) {
      return;
    }
    double number =
        isFirst || source.columnOf(at) < 0 ? Double.NaN : cells.number(source.columnOf(at), record);
    // A fraction's text is looked at until the field has shown its decimal mark.
    boolean isPlain = Double.isFinite(number) && (number == Math.rint(number) || showsPoint);
    if (isPlain && (rule.adds() || !numbers[PLAIN].wouldWin(group, sign * number, order))) {
      addNumber(PLAIN, group, order, number, number);
      return;
    }
    Object value = source.value(at, cells, record);
    if (value == null || (value instanceof String text && text.isBlank())) {
      return;
    }
    if (isFirst) {
      numbers[PLAIN].offer(group, 0, order, value);
    } else if (!addsNumber(group, order, value) && !Texts.meansNoValue(value.toString().strip())) {
      addDate(group, order, value);
    }
  }

  private boolean addsNumber(int group, long order, Object value) {
    double number = value instanceof Number given ? given.doubleValue() : CellValues.number(value);
    if (!Double.isFinite(number)) {
      return false;
    }
    if (value instanceof String text && CellValues.mayHaveThousands(text)) {
      hasUnclearCommas |= text.contains(",");
      double withComma = CellValues.number(text, CellValues.DecimalMark.COMMA);
      double withPoint = CellValues.number(text, CellValues.DecimalMark.POINT);
      addNumber(0, group, order, withComma, withComma);
      addNumber(1, group, order, withPoint, withPoint);
    } else {
      addNumber(PLAIN, group, order, number, value instanceof String ? number : value);
      CellValues.DecimalMark mark =
          value instanceof String ? CellValues.DecimalMark.of(value) : CellValues.DecimalMark.POINT;
      showsPoint |= mark == CellValues.DecimalMark.POINT;
      showsComma |= mark == CellValues.DecimalMark.COMMA;
    }
    return true;
  }

  private void addNumber(int reading, int group, long order, double number, Object value) {
    if (rule.adds()) {
      sums[reading].add(group, number);
    } else {
      numbers[reading].offer(group, sign * number, order, value);
    }
  }

  private void addDate(int group, long order, Object value) {
    List<DateSpan> readings = rule.adds() ? List.of() : dateOrder.read(value);
    if (readings.isEmpty()) {
      throw refusal(value);
    }
    hasDates = true;
    hasUnclearDates |= readings.size() > 1;
    for (int reading = 0; reading < readings.size(); reading++) {
      DateSpan span = readings.get(reading);
      hasOnlyDays &=
          value instanceof String && span.time() == null && span.first().equals(span.last());
      // Times that name their zones are ranked as instants, as in a filter.
      Duration zone =
          span.time() != null && value instanceof String text
              ? DateSpan.zoneOf(text.strip())
              : null;
      double rank = rankOf(span) - (zone == null ? 0 : sign * (double) zone.toSeconds());
      dates[readings.size() > 1 ? reading : PLAIN].offer(group, rank, order, value);
    }
  }

  /** In seconds: the least date is the one that starts first, and the greatest ends last. */
  private double rankOf(DateSpan span) {
    LocalTime time = span.time();
    LocalDate day = sign > 0 || time != null ? span.first() : span.last();
    return sign
        * (86_400.0 * (double) day.toEpochDay()
            + (time == null ? 0 : (double) time.toNanoOfDay() / 1e9));
  }

  private DataException refusal(Object value) {
    return new DataException(
        ("the "
                + rule.statistic()
                + " of "
                + field.name()
                + " needs "
                + (rule.adds() ? "numbers" : "numbers or dates"))
            + (", but the field has " + Texts.quoted(value.toString()))
            + ("; to carry text along, give " + Option.SUMMARY + " " + field.name() + ":first"));
  }

  /** Adds one group of another summary of the same kind to one of this. */
  void add(int group, FieldSummary other, int theirs) {
    for (int reading = 0; reading <= PLAIN; reading++) {
      sums[reading].add(group, other.sums[reading], theirs);
      numbers[reading].offer(group, other.numbers[reading], theirs);
      dates[reading].offer(group, other.dates[reading], theirs);
    }
    showsPoint |= other.showsPoint;
    showsComma |= other.showsComma;
    hasUnclearCommas |= other.hasUnclearCommas;
    hasDates |= other.hasDates;
    hasUnclearDates |= other.hasUnclearDates;
    hasOnlyDays &= other.hasOnlyDays;
    dateOrder.absorb(other.dateOrder);
  }

  /** Once all is read: takes in the reading that the field has shown to be meant. */
  void settle(int groups) {
    int numberReading = meantNumbers();
    int dateReading = hasUnclearDates ? dateOrder.meantReading("write the dates as 2021-03-04") : 0;
    for (int group = 0; group < groups; group++) {
      sums[PLAIN].add(group, sums[numberReading], group);
      numbers[PLAIN].offer(group, numbers[numberReading], group);
      dates[PLAIN].offer(group, dates[dateReading], group);
      LeastValues.Candidate year = hasDates ? numbers[PLAIN].of(group) : null;
      if (year != null) {
        // Among dates, a number is a year or a date without its hyphens.
        List<DateSpan> readings = DateSpan.readings(year.value(), DateOrder.UNKNOWN);
        if (readings.isEmpty()) {
          throw refusal(year.value());
        }
        hasOnlyDays = false;
        dates[PLAIN].offer(
            group,
            rankOf(readings.get(0)),
            year.order(),
            Long.toString(((Number) year.value()).longValue()));
      }
    }
  }

  private int meantNumbers() {
    if (hasUnclearCommas && showsComma == showsPoint) {
      throw new DataException(
          "the field "
              + field.name()
              + " has numbers such as 2,500, whose comma may mark thousands or decimals; write them without thousands separators, and with a decimal point");
    }
    return showsComma && !showsPoint ? 0 : 1;
  }

  /** The output's field, once all is settled. */
  Field output(Field input) {
    String name = input.name() + "_" + rule.statistic();
    if (rule.adds()) {
      return new Field(name, FieldType.REAL);
    }
    if (input.type() != FieldType.TEXT || rule.statistic() == SummaryRule.Statistic.FIRST) {
      return new Field(name, input.type(), input.width(), input.decimals());
    }
    return new Field(
        name, !hasDates ? FieldType.REAL : hasOnlyDays ? FieldType.DATE : FieldType.TEXT);
  }

  /** Null if all the group's cells were blank. */
  @Nullable Object resultOf(int group) {
    if (rule.adds()) {
      return sums[PLAIN].resultOf(group, rule.statistic() == SummaryRule.Statistic.MEAN);
    }
    LeastValues.Candidate least = (hasDates ? dates : numbers)[PLAIN].of(group);
    if (least == null) {
      return null;
    }
    return hasDates && hasOnlyDays
        ? LocalDate.ofEpochDay(Math.round(sign * least.rank() / 86_400))
        : least.value();
  }
}
