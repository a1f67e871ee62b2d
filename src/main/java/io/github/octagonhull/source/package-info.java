/**
 * JTS's kinds of storage, read where they lie, and the geometry made of their vertices. Internal:
 * it may change in any release.
 */
@NullMarked
package io.github.octagonhull.source;

import org.jspecify.annotations.NullMarked;
