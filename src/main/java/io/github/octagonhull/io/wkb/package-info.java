/** Well-known binary, read where it lies. It needs JTS alone, so that Spark can use it too. */
@NullMarked
package io.github.octagonhull.io.wkb;

import org.jspecify.annotations.NullMarked;
