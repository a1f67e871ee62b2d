/**
 * The table of file formats, and the choice among them.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.github.octagonhull.io.format;

import org.jspecify.annotations.NullMarked;
