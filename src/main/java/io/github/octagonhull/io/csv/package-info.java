/** Internal: reads points from CSV and TSV, and writes CSV with WKT. */
@NullMarked
package io.github.octagonhull.io.csv;

import org.jspecify.annotations.NullMarked;
