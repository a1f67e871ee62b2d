/**
 * Finds the location in a table of any format, from the names of its columns and its first records,
 * and reads it from each record. Start at {@link
 * io.github.octagonhull.record.location.LocationFinder}.
 */
@NullMarked
package io.github.octagonhull.record.location;

import org.jspecify.annotations.NullMarked;
