package io.github.octagonhull.geotools;

import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.RawColumn;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.util.Date;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * Finds the days that an attribute's {@link Date}s fall on, whatever the JVM's time zone.
 *
 * <p>An instant falls on its day in UTC. But stores also use these classes for dates and times
 * without a zone, which they place in the JVM's zone. Those fall on the day that was written:
 *
 * <ul>
 *   <li>every {@link java.sql.Date};
 *   <li>PostgreSQL's {@code timestamp}, unlike its {@code timestamptz};
 *   <li>a plain {@link Date}, if all the attribute's values are at the JVM's midnight. A
 *       shapefile's are, while GeoJSON's are instants of the same class.
 * </ul>
 */
@SuppressWarnings("JavaUtilDate") // These are the values that GeoTools has.
final class AttributeDays {
  private static final long MILLIS_PER_DAY = 86_400_000;

  /** The key under which a JDBC store keeps a column's type. */
  private static final String NATIVE_TYPE = "org.geotools.jdbc.nativeTypeName";

  private final boolean hasNoZone;
  private boolean allAtMidnight = true;

  /** Whether a value that was taken for a plain date would have another day as an instant. */
  private boolean midnightMattered;

  AttributeDays(AttributeDescriptor attribute) {
    hasNoZone = "timestamp".equals(attribute.getUserData().get(NATIVE_TYPE));
  }

  /**
   * Gives the days of a batch, and leaves values of other classes to the engine.
   *
   * @throws BatchReader.Restart at most once, if earlier values turn out to have been instants
   */
  void fill(@Nullable Object[] values, int size, RawColumn into) {
    for (int record = 0; record < size; record++) {
      into.starts[record] = RawColumn.DECODE;
      if (values[record] instanceof Date date && !(date instanceof Time)) {
        into.starts[record] = 0;
        into.numbers[record] = dayOf(date);
      }
    }
  }

  private long dayOf(Date date) {
    long millis = date.getTime();
    if (hasNoZone || date instanceof java.sql.Date) {
      return localDay(millis).toEpochDay();
    }
    long inUtc = Math.floorDiv(millis, MILLIS_PER_DAY);
    if (allAtMidnight && !(date instanceof Timestamp)) {
      LocalDate day = localDay(millis);
      if (java.sql.Date.valueOf(day).getTime() == millis) {
        midnightMattered |= day.toEpochDay() != inUtc;
        return day.toEpochDay();
      }
      allAtMidnight = false;
      if (midnightMattered) {
        throw new BatchReader.Restart();
      }
    }
    return inUtc;
  }

  /** By the old calendar classes, as the stores use them: java.time differs before 1900. */
  private static LocalDate localDay(long millis) {
    return new java.sql.Date(millis).toLocalDate();
  }
}
