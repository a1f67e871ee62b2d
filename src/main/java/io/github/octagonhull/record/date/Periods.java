package io.github.octagonhull.record.date;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.RawColumn;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives the records of one run their periods. Thread-safe, and alike in any order of records.
 *
 * <p>A period is a number of at most 60 bits until it is written. That of 03/04/2021 holds both of
 * its readings, and is settled once all is read. Settled numbers sort in the order of time.
 */
public final class Periods {
  /** The number of a record that has no period. */
  public static final long NONE = Long.MIN_VALUE;

  private static final int BITS = 30;

  /** Added to a unit's own number, so that it is above 0. That leaves 0 for "too vague". */
  private static final int ORIGIN = 1 << (BITS - 2);

  private static final int MOST_REMEMBERED = 1 << 14;

  private final PeriodRule rule;
  private final DateField dates;
  private final Lost unreadable = new Lost();
  private final Lost vague = new Lost();

  /** Most files repeat their dates, and all but ISO's are slow to read. */
  private final Map<Object, Long> remembered = new ConcurrentHashMap<>();

  private volatile boolean anyDate;
  private volatile boolean anyUnsettled;

  public Periods(PeriodRule rule) {
    this.rule = rule;
    dates = new DateField(rule.field(), rule.order());
  }

  /**
   * The number to group a record by while reading. To be asked once for each record.
   *
   * @throws DataException if the value would be a date in another order of day and month
   */
  public long numberOf(@Nullable Object value) {
    if (value == null) {
      return NONE;
    }
    Long known = remembered.get(value);
    if (known != null) {
      return known;
    }
    long number = read(value);
    if (number != NONE
        && (value instanceof String || value instanceof Number)
        && remembered.size() < MOST_REMEMBERED) {
      remembered.put(value, number);
    }
    return number;
  }

  /**
   * As {@link #numberOf}, for some records of a batch.
   *
   * @param size how many records the batch has
   * @param records the positions of the {@code count} records, whose numbers go to the start of
   *     {@code into}
   */
  public void numberAll(
      Columns columns,
      int column,
      int size,
      int[] records,
      int count,
      RawColumn scratch,
      long[] into) {
    boolean asDays = columns.days(column, size, scratch);
    boolean isRaw = asDays || (columns.raw(column, size, scratch) && scratch.isText);
    long lastDay = NONE;
    long lastNumber = NONE;
    for (int i = 0; i < count; i++) {
      int record = records[i];
      int start = isRaw ? scratch.starts[record] : RawColumn.DECODE;
      long day = IsoDates.OTHER;
      if (start >= 0) {
        day =
            asDays
                ? scratch.numbers[record] + ORIGIN
                : IsoDates.day(scratch.bytes, start, scratch.ends[record]);
      }
      if (day <= 0 || day >= 2 * ORIGIN) {
        into[i] = start == RawColumn.NULL ? NONE : numberOf(columns.value(column, record));
        continue;
      }
      if (day != lastDay) {
        int packed = (int) day;
        lastDay = day;
        lastNumber =
            asDays
                ? number(LocalDate.ofEpochDay(day - ORIGIN))
                : ORIGIN + rule.unit().number(packed >> 9, packed >> 5 & 15, packed & 31);
      }
      into[i] = lastNumber;
    }
    if (lastDay != NONE && !anyDate) {
      anyDate = true;
    }
  }

  /** Whether any number so far must be {@link #settle}d. */
  public boolean hasUnsettled() {
    return anyUnsettled;
  }

  /**
   * The final number, once all is read. Groups whose numbers become equal are to be merged.
   *
   * @throws DataException if the field does not show whether its day or its month comes first
   */
  public long settle(long number) {
    if (number < 1L << BITS) {
      return number;
    }
    long meant = dates.meantReading(advice()) == 0 ? number % (1L << BITS) : (number >> BITS) - 1;
    return meant == 0 ? NONE : meant;
  }

  /** A settled period as it is written, such as 2021-03; null for {@link #NONE}. */
  public @Nullable String label(long settled) {
    return settled == NONE ? null : rule.unit().label((int) (settled - ORIGIN));
  }

  /** Takes in what another part of the input has shown. */
  public void absorb(Periods other) {
    dates.absorb(other.dates);
    unreadable.absorb(other.unreadable);
    vague.absorb(other.vague);
    if (other.anyDate) {
      anyDate = true;
    }
    if (other.anyUnsettled) {
      anyUnsettled = true;
    }
  }

  /**
   * Tells of the records that have no period, once all is read.
   *
   * @throws DataException if the field has values, and none is a date
   */
  public void report(Warnings warnings) {
    if (unreadable.example != null && !anyDate) {
      throw new DataException(
          has("no dates, but values such as " + DateField.quoted(unreadable.example))
              + "; name a field with dates such as 2021-03-04");
    }
    report(unreadable, "values that are not dates", warnings);
    report(vague, "dates that span more than one " + rule.unit(), warnings);
  }

  private void report(Lost lost, String what, Warnings warnings) {
    if (lost.example != null) {
      String text =
          has(what + ", such as " + DateField.quoted(lost.example))
              + ("; " + Words.count(lost.count, "record"))
              + (lost.count == 1 ? " has no period" : " have no period");
      warnings.report(
          Diagnostic.doubt(Diagnostic.Kind.UNUSABLE_DATE, text).about(lost.count, List.of()));
    }
  }

  private long read(Object value) {
    List<DateSpan> readings = dates.read(value);
    if (readings.isEmpty()) {
      noteUnread(value.toString().strip());
      return NONE;
    }
    if (!anyDate) {
      anyDate = true;
    }
    long number = number(readings.get(0));
    long other = readings.size() > 1 ? number(readings.get(1)) : number;
    if (other != number) {
      anyUnsettled = true;
      return number | (other + 1) << BITS;
    } else if (number == 0) {
      vague.add(1, value.toString());
      return NONE;
    }
    return number;
  }

  /** 0 if the span does not lie in one period. */
  private long number(DateSpan span) {
    long number = number(span.first());
    return span.first().equals(span.last()) || number == number(span.last()) ? number : 0;
  }

  private long number(LocalDate day) {
    long number = rule.unit().number(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
    return Math.abs(number) < ORIGIN ? ORIGIN + number : 0;
  }

  /** A value that would be a date in another order is an error: it puts the rest in doubt. */
  private void noteUnread(String text) {
    if (Texts.meansNoValue(text) || text.equals("0000-00-00")) {
      return;
    }
    for (DateOrder other : List.of(DateOrder.DMY, DateOrder.MDY)) {
      List<DateSpan> readings = DateSpan.readings(text, other);
      if (readings.isEmpty()) {
        continue;
      }
      String date = has(DateField.quoted(text));
      if (rule.order() != DateOrder.UNKNOWN) {
        throw new DataException(
            (date + ", which is not in the stated order; give the period as " + period() + ":")
                + other.name().toLowerCase(Locale.ROOT)
                + " or, if the dates are in both orders, write them one way");
      }
      boolean shortYear = !text.contains(Integer.toString(readings.get(0).first().getYear()));
      throw new DataException(
          (date + ", whose order must be stated; " + advice())
              + (shortYear ? " (years 69 to 99 are then in the 1900s, others in the 2000s)" : ""));
    }
    unreadable.add(1, text);
  }

  private String has(String what) {
    return "the field " + rule.field() + " has " + what;
  }

  private String period() {
    return rule.field() + ":" + rule.unit();
  }

  private String advice() {
    return ("give the period as " + period() + ":dmy if the day comes first, or ")
        + (period() + ":mdy if the month does");
  }

  /** Records without a period. The example is the least, so that threads do not change it. */
  private static final class Lost {
    private long count;
    private @Nullable String example;

    synchronized void add(long records, @Nullable String value) {
      count += records;
      if (example == null || (value != null && value.compareTo(example) < 0)) {
        example = value;
      }
    }

    void absorb(Lost other) {
      add(other.count, other.example);
    }
  }
}
