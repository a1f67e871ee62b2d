/**
 * Parquet and GeoParquet, read. Libraries undo the compression. The pages are decoded here, as the
 * reference reader takes longer over that than a whole run on the same rows as CSV may.
 *
 * <p>Numbers that pick a member of a {@code ThriftStruct} are those of the format's {@code
 * parquet.thrift}.
 */
@NullMarked
package io.github.octagonhull.io.parquet;

import org.jspecify.annotations.NullMarked;
