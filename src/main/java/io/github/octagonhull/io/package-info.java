/**
 * What every file format has in common: a {@link io.github.octagonhull.record.BatchReader} turns
 * bytes into points, and a {@link io.github.octagonhull.io.LayerWriter} turns hulls into bytes.
 *
 * <p>Internal: this package and those below it may change in any release.
 */
@NullMarked
package io.github.octagonhull.io;

import org.jspecify.annotations.NullMarked;
