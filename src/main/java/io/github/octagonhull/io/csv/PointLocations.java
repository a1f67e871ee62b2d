package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextFile;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points from the columns of x and the columns of y. */
final class PointLocations implements Locations {
  private final TextFile file;
  private final Header header;
  private final AxisPair axes;
  private final boolean degrees;
  private final boolean isLongFile;
  private final Numbers numbers;
  private final Totals totals;
  private final @Nullable UtmZones zones;
  private double x;
  private double y;
  private @Nullable Doubt doubt;

  PointLocations(TextFile file, Header header, List<Row> preview, boolean isLongFile) {
    ColumnNames.Pair pair = header.location();
    this.file = file;
    this.header = header;
    this.isLongFile = isLongFile;
    this.degrees = header.columns().areDegrees(pair);
    this.axes = new AxisPair(header, preview);
    this.numbers = new Numbers(file, header.dialect().separator(), degrees);
    this.totals = new Totals(false, true);
    this.zones = degrees ? null : UtmZones.find(header, preview);
    for (Row row : preview) {
      double previewX = numbers.learnFrom(row, pair.x());
      double previewY = numbers.learnFrom(row, pair.y());
      if (Math.abs(previewX) < NO_DATA && Math.abs(previewY) < NO_DATA) {
        totals.isTotal(row, previewX, previewY);
      }
    }
  }

  private PointLocations(PointLocations other, boolean isFirst) {
    this.file = other.file;
    this.header = other.header;
    this.isLongFile = other.isLongFile;
    this.degrees = other.degrees;
    this.axes = other.axes;
    this.numbers = other.numbers.copy();
    this.totals = other.totals.forPart(isLongFile, isFirst);
    this.zones = other.zones == null ? null : new UtmZones(other.zones.column());
  }

  @Override
  public Locations forPart(boolean isFirst) {
    return new PointLocations(this, isFirst);
  }

  @Override
  public boolean read(Row row) {
    x = axes.east.read(row, numbers.read(row, axes.east.column()));
    y = axes.north.read(row, numbers.read(row, axes.north.column()));
    if (zones != null) {
      zones.read(row);
    }
    Doubt ofCells = axes.doubtOfCells(row);
    doubt = ofCells != null ? ofCells : doubtOfPlace();
    return Math.abs(x) < NO_DATA && Math.abs(y) < NO_DATA && !totals.isTotal(row, x, y);
  }

  private @Nullable Doubt doubtOfPlace() {
    return degrees && Locations.isOffTheGlobe(x, y) ? Doubt.OFF_THE_GLOBE : axes.doubtOfPlace(x, y);
  }

  boolean mayBePlain() {
    return axes.areOneColumnEach() && zones == null;
  }

  /** Does what {@link #read} would, if that is to find a point beyond doubt. Otherwise nothing. */
  boolean readPlain(PlainLine line) {
    x = axes.east.signed(line.number(axes.east.column(), numbers));
    y = axes.north.signed(line.number(axes.north.column(), numbers));
    return !Double.isNaN(x + y) && doubtOfPlace() == null && totals.addIfOrdinary(x, y);
  }

  boolean isAbsent(PlainLine line) {
    return line.start(axes.east.column()) == line.end(axes.east.column())
        && line.start(axes.north.column()) == line.end(axes.north.column());
  }

  double x() {
    return x;
  }

  double y() {
    return y;
  }

  @Override
  public void sendTo(PointSink sink, boolean asShape) {
    Locations.sendPoint(x, y, sink, asShape);
  }

  @Override
  public @Nullable Doubt doubt() {
    return zones != null && zones.differs() ? Doubt.OTHER_ZONE : doubt;
  }

  @Override
  public boolean append(Locations later) {
    PointLocations next = (PointLocations) later;
    return numbers.append(next.numbers)
        && (zones == null || next.zones == null || zones.append(next.zones));
  }

  @Override
  public void explain(Warnings warnings) {
    header.explainPair(file::about, warnings);
  }

  @Override
  public boolean areDegrees() {
    return degrees;
  }
}
