/**
 * Parquet and GeoParquet. Libraries undo the compression, but the pages are decoded here: on ten
 * million rows, parquet-floor 2.3 took 1.2 s only to start and decode (1.0 s for half of them),
 * which is as long as this reader's whole run, hulls included.
 *
 * <p>Numbers that pick a member of a {@code ThriftStruct} are those of the format's {@code
 * parquet.thrift}.
 */
@NullMarked
package io.github.octagonhull.io.parquet;

import org.jspecify.annotations.NullMarked;
