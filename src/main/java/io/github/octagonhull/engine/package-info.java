/**
 * The one way from records to hulls, behind every format and every door. {@link
 * io.github.octagonhull.engine.HullJob} owns the threads, and {@code Intake} takes each batch
 * through the steps.
 *
 * <p>Internal: this package may change in any release.
 */
@NullMarked
package io.github.octagonhull.engine;

import org.jspecify.annotations.NullMarked;
