/**
 * Zip archives, and the Darwin Core archives among them.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.github.octagonhull.io.archive;

import org.jspecify.annotations.NullMarked;
