package io.github.octagonhull.plot;

import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.record.Table;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The result of a run, with what a plot must know about it.
 *
 * @param hulls its fields are the key fields, one field for each of the columns, and any others
 * @param keyFields how many fields name a group, not counting the period
 * @param groupOfRow from a row of the hulls, counted from 0, to its group's number in the sample
 * @param corners only a web map shows them
 * @param isSpherical whether the hulls were made on the sphere
 * @param isReshaped whether the shapes differ from the convex hulls that the corners belong to
 */
public record PlotLayer(
    Table hulls,
    int keyFields,
    List<HullColumn> columns,
    IntUnaryOperator groupOfRow,
    @Nullable CornerTable corners,
    boolean isSpherical,
    boolean isReshaped,
    String title) {
  /** The position of a column among the fields, or -1. */
  int fieldOf(HullColumn column) {
    return columns.contains(column) ? keyFields + columns.indexOf(column) : -1;
  }
}
