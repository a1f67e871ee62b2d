/** Internal: writes a set of files so that it appears whole or not at all. */
@NullMarked
package io.github.octagonhull.io.output;

import org.jspecify.annotations.NullMarked;
