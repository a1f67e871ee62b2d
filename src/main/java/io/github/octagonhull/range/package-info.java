/**
 * What is asked of a range beyond its hull: periods, the records at its corners, occupied cells,
 * bounding shapes and clipping. Bad input is an {@code IllegalArgumentException} worded for users.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.github.octagonhull.range;

import org.jspecify.annotations.NullMarked;
