/** Internal: what the text formats share: decoding, limits and exact numbers. */
@NullMarked
package io.github.octagonhull.io.text;

import org.jspecify.annotations.NullMarked;
