/** Internal: draws hulls over a sample of their points, as PNG or SVG. */
@NullMarked
package io.github.octagonhull.plot;

import org.jspecify.annotations.NullMarked;
