/**
 * Records on their way from a format to the engine. A {@link
 * io.github.octagonhull.record.BatchReader} fills a {@link io.github.octagonhull.record.Batch} with
 * points, and decodes the attributes beside them only when it is asked to.
 *
 * <p>Internal: this package and those below it may change in any release.
 */
@NullMarked
package io.github.octagonhull.record;

import org.jspecify.annotations.NullMarked;
