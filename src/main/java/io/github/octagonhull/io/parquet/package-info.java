/**
 * Parquet and GeoParquet. Libraries undo the compression, but the pages are decoded here, because a
 * library such as parquet-floor needs as long to start and decode as this reader needs for a whole
 * run.
 *
 * <p>Numbers that pick a member of a {@code ThriftStruct} are those of the format's {@code
 * parquet.thrift}.
 */
@NullMarked
package io.github.octagonhull.io.parquet;

import org.jspecify.annotations.NullMarked;
