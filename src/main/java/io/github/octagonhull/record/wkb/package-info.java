/** Well-known binary, read where it lies. The walker needs only the JDK, so Spark can use it. */
@NullMarked
package io.github.octagonhull.record.wkb;

import org.jspecify.annotations.NullMarked;
