/**
 * Which records count: those that match {@code --where}, less, with {@code --clean}, those that the
 * file itself flags as wrong. {@link io.github.octagonhull.record.select.RecordChoice} is the way
 * in.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package io.github.octagonhull.record.select;

import org.jspecify.annotations.NullMarked;
