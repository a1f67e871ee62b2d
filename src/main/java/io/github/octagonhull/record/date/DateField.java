package io.github.octagonhull.record.date;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads the dates of one field, and learns from them whether the day or the month comes first.
 * Thread-safe, and alike in any order of records.
 *
 * <p>03/04/2021 has two readings. A 25/03/2021 anywhere in the field settles it, unless there is
 * also a 03/25/2021. Nothing else does, and the order is never guessed.
 */
public final class DateField {
  private final String name;
  private final DateOrder stated;

  /** The least date that shows each order, so that threads do not change a message. */
  private final Map<DateOrder, String> examples = new ConcurrentHashMap<>();

  /** The field of this name, whose order the user may have stated. */
  public DateField(String name, DateOrder stated) {
    this.name = name;
    this.stated = stated;
  }

  /** As {@link DateSpan#readings}. */
  public List<DateSpan> read(Object value) {
    List<DateSpan> readings = DateSpan.readings(value, stated);
    if (readings.size() > 1) {
      note(DateOrder.UNKNOWN, value.toString());
    } else if (readings.size() == 1 && readings.get(0).shows() != DateOrder.UNKNOWN) {
      note(readings.get(0).shows(), value.toString());
    }
    return readings;
  }

  /** Takes in what another part of the input has shown. */
  public void absorb(DateField other) {
    other.examples.forEach(this::note);
  }

  /** The order that the dates so far show: unknown if they show neither, or both. */
  public DateOrder order() {
    boolean dayFirst = examples.containsKey(DateOrder.DMY);
    if (dayFirst == examples.containsKey(DateOrder.MDY)) {
      return stated;
    }
    return dayFirst ? DateOrder.DMY : DateOrder.MDY;
  }

  /**
   * Which of two readings is meant, once all is read: 0 or 1.
   *
   * @param advice how the user can state the order
   * @throws DataException if the field does not show it
   */
  public int meantReading(String advice) {
    if (order() == DateOrder.UNKNOWN) {
      String both = ", as it also has " + shown(DateOrder.DMY) + " and " + shown(DateOrder.MDY);
      throw new DataException(
          ("the field " + name + " has " + shown(DateOrder.UNKNOWN))
              + ", where day and month cannot be told apart"
              + (examples.containsKey(DateOrder.DMY) ? both : "")
              + ("; " + advice));
    }
    return order() == DateOrder.DMY ? 0 : 1;
  }

  private void note(DateOrder order, String text) {
    String known = examples.get(order);
    if (known == null || text.compareTo(known) < 0) {
      examples.merge(order, text, (a, b) -> a.compareTo(b) < 0 ? a : b);
    }
  }

  private String shown(DateOrder order) {
    return quoted(examples.getOrDefault(order, ""));
  }

  static String quoted(String value) {
    return "'" + Texts.oneLine(value.strip(), 40) + "'";
  }
}
