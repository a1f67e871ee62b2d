/**
 * The wording that messages share.
 *
 * <p>Internal: it may change in any release.
 */
@NullMarked
package io.github.octagonhull.message;

import org.jspecify.annotations.NullMarked;
