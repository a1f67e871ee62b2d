/**
 * Dates as files write them. {@link io.github.octagonhull.record.date.DateField} is the one rule by
 * which filters, periods and summaries read them.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package io.github.octagonhull.record.date;

import org.jspecify.annotations.NullMarked;
