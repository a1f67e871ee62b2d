package io.github.octagonhull.range;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives the records of one run their periods. Thread-safe, and alike in any order of records.
 *
 * <p>03/04/2021 gets a provisional label that holds both of its readings. Once all is read, a
 * 25/03/2021 anywhere in the input settles it; without one it is an error, never a guess.
 */
public final class PeriodLabels {
  private static final String OR = "|";
  private static final int SHOWN_LENGTH = 40;
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?:\\p{L}+,? )?(\\d\\d?)[-/. ]+(\\d\\d?)[-/. ]+\\d{4}");
  private static final Set<String> NO_DATE =
      Set.of("", "na", "n/a", "nan", "nat", "null", "none", "\\n", "-", "0000-00-00");

  /** What a value can show about its field. */
  private enum Sign {
    DAY_FIRST,
    MONTH_FIRST,
    EITHER_FIRST,
    TOO_VAGUE,
    UNREADABLE
  }

  private final PeriodRule rule;
  private final Map<Sign, String> examples = new ConcurrentHashMap<>();
  private volatile boolean anyDate;

  public PeriodLabels(PeriodRule rule) {
    this.rule = rule;
  }

  /** The label to group a record by while reading; null if it has no period. */
  public @Nullable String provisional(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    List<DateSpan> readings = DateSpan.readings(value, rule.order());
    if (readings.isEmpty()) {
      noteUnread(value.toString().strip());
      return null;
    }
    if (!anyDate) {
      anyDate = true;
    }
    String label = label(readings.get(0));
    if (readings.size() > 1 && !label.equals(label(readings.get(1)))) {
      note(Sign.EITHER_FIRST, value.toString());
      return label + OR + label(readings.get(1));
    } else if (rule.order() == DateOrder.UNKNOWN && value instanceof String text) {
      noteOrder(text.strip());
    }
    if (label.isEmpty()) {
      note(Sign.TOO_VAGUE, value.toString());
      return null;
    }
    return label;
  }

  /** Takes in what another part of the input has shown. */
  public void addAll(PeriodLabels other) {
    other.examples.forEach(this::note);
    if (other.anyDate) {
      anyDate = true;
    }
  }

  /** The final label, once all is read. Groups whose labels become equal are to be merged. */
  public @Nullable String settle(@Nullable String provisional) {
    int split = provisional == null ? -1 : provisional.indexOf(OR);
    if (provisional == null || split < 0) {
      return provisional;
    }
    boolean dayFirst = examples.containsKey(Sign.DAY_FIRST);
    if (dayFirst == examples.containsKey(Sign.MONTH_FIRST)) {
      String both = ", as it also has " + shown(Sign.DAY_FIRST) + " and " + shown(Sign.MONTH_FIRST);
      throw new IllegalArgumentException(
          has(shown(Sign.EITHER_FIRST))
              + ", where day and month cannot be told apart"
              + (dayFirst ? both : "")
              + advice());
    }
    String label = dayFirst ? provisional.substring(0, split) : provisional.substring(split + 1);
    return label.isEmpty() ? null : label;
  }

  /**
   * What to tell the user once all is read.
   *
   * @throws IllegalArgumentException if the field has values, and none is a date
   */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (examples.containsKey(Sign.UNREADABLE)) {
      String example = shown(Sign.UNREADABLE);
      if (!anyDate) {
        throw new IllegalArgumentException(
            has("no dates, but values such as " + example)
                + "; name a field with dates such as 2021-03-04");
      }
      warnings.add(
          has("values that are not dates, such as " + example) + "; their records have no period");
    }
    if (examples.containsKey(Sign.TOO_VAGUE)) {
      warnings.add(
          has("dates that span more than one " + rule.unit())
              + (", such as " + shown(Sign.TOO_VAGUE) + "; their records have no period"));
    }
    return warnings;
  }

  /** Empty if the span does not lie in one period. */
  private String label(DateSpan span) {
    String label = rule.unit().label(span.first());
    boolean fits = span.first().equals(span.last()) || label.equals(rule.unit().label(span.last()));
    return fits ? label : "";
  }

  /** A value that would be a date in another order is an error: it puts the rest in doubt. */
  private void noteUnread(String text) {
    for (DateOrder other : List.of(DateOrder.DMY, DateOrder.MDY)) {
      if (!DateSpan.readings(text, other).isEmpty()) {
        String date = has(quoted(text));
        if (rule.order() != DateOrder.UNKNOWN) {
          throw new IllegalArgumentException(
              date
                  + (", which is not in the stated order; give the period as " + period() + ":")
                  + other.name().toLowerCase(Locale.ROOT)
                  + " or, if the dates are in both orders, write them one way");
        }
        boolean shortYear = !YEAR_LAST.matcher(text).lookingAt();
        throw new IllegalArgumentException(
            date
                + ", whose order must be stated"
                + advice()
                + (shortYear
                    ? " (years 69 to 99 are then in the 1900s, others in the 2000s)"
                    : ""));
      }
    }
    if (!NO_DATE.contains(text.toLowerCase(Locale.ROOT))) {
      note(Sign.UNREADABLE, text);
    }
  }

  private void noteOrder(String text) {
    if (text.length() < 8 || text.indexOf('-') == 4) {
      return;
    }
    Matcher date = YEAR_LAST.matcher(text);
    // Dots are a convention of their own, and say nothing of the dates with slashes.
    if (date.lookingAt() && !date.group().contains(".")) {
      if (Integer.parseInt(date.group(1)) > 12) {
        note(Sign.DAY_FIRST, text);
      } else if (Integer.parseInt(date.group(2)) > 12) {
        note(Sign.MONTH_FIRST, text);
      }
    }
  }

  /** Keeps the least example, so that threads do not change a message. */
  private void note(Sign sign, String text) {
    String known = examples.get(sign);
    if (known == null || text.compareTo(known) < 0) {
      examples.merge(sign, text, (a, b) -> a.compareTo(b) < 0 ? a : b);
    }
  }

  private String shown(Sign sign) {
    return quoted(examples.getOrDefault(sign, ""));
  }

  private static String quoted(String value) {
    String text = value.replaceAll("\\p{Cntrl}", " ");
    return "'"
        + (text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text)
        + "'";
  }

  private String has(String what) {
    return "the field " + rule.field() + " has " + what;
  }

  private String period() {
    return rule.field() + ":" + rule.unit();
  }

  private String advice() {
    return "; give the period as "
        + period()
        + ":dmy if the day comes first, or "
        + period()
        + ":mdy if the month does";
  }
}
