package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.PointSink;

/** Points from a column of x and a column of y. */
final class PointLocations implements Locations {
  private final Axis east;
  private final Axis north;
  private final boolean degrees;
  private final Numbers numbers;
  private final Totals totals = new Totals();
  private double x;
  private double y;

  private record Axis(int column, int hemisphereColumn, String letters) {}

  PointLocations(TextFile file, Header header) {
    ColumnNames names = new ColumnNames(header.names());
    ColumnNames.Pair pair = header.location();
    east = new Axis(pair.x(), names.hemisphereOf(pair.x()), "EW");
    north = new Axis(pair.y(), names.hemisphereOf(pair.y()), "NS");
    degrees = names.areDegrees(pair);
    numbers = new Numbers(file, header.dialect().separator(), degrees);
  }

  @Override
  public void preview(Row row) {
    numbers.learnFrom(row, east.column());
    numbers.learnFrom(row, north.column());
  }

  @Override
  public boolean read(Row row) {
    x = coordinate(row, east);
    y = coordinate(row, north);
    return Math.abs(x) < NO_DATA && Math.abs(y) < NO_DATA && !totals.isTotal(row, x, y);
  }

  private double coordinate(Row row, Axis axis) {
    double value = numbers.read(row, axis.column());
    if (Double.isNaN(value) && !row.isEmpty(axis.column())) {
      value = Angles.read(row.text(axis.column()), axis.letters());
    }
    return axis.hemisphereColumn() < 0
        ? value
        : Angles.on(row.text(axis.hemisphereColumn()), axis.letters(), value);
  }

  @Override
  public void sendTo(PointSink sink) {
    sink.add(x, y);
    sink.endFeature();
  }

  @Override
  public boolean isOffTheGlobe() {
    return degrees && (Math.abs(x) > 360 || Math.abs(y) > 90);
  }
}
