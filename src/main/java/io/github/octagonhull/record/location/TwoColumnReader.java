package io.github.octagonhull.record.location;

import static io.github.octagonhull.record.location.AxisSearch.NONE;

import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.RowDoubt;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Points from the columns of x and the columns of y. */
final class TwoColumnReader extends LocationReader {
  private final Layout layout;
  private final CoordinateText numbers;
  private final @Nullable UtmZones zones;

  /**
   * What the names and the first records have settled.
   *
   * @param areNumbers whether the format stores x and y as numbers
   */
  private record Layout(
      LocationNames.Pair pair,
      AxisReader east,
      AxisReader north,
      int unreadSigns,
      int zones,
      boolean areNumbers) {}

  private TwoColumnReader(Layout layout, CoordinateText numbers) {
    super(layout.pair);
    this.layout = layout;
    this.numbers = numbers;
    this.zones = layout.zones == NONE ? null : new UtmZones(layout.zones);
  }

  static TwoColumnReader of(
      Object file,
      LocationNames names,
      LocationNames.Pair pair,
      FirstRecords first,
      boolean prefersCommas) {
    boolean degrees = names.areDegrees(pair);
    AxisReader east = new AxisSearch(names, pair, true, first).reader();
    AxisReader north = new AxisSearch(names, pair, false, first).reader();
    CoordinateText numbers = new CoordinateText(file, prefersCommas, degrees);
    // Degrees have no thousands, so there is nothing to learn.
    for (RecordCells row : degrees ? List.<RecordCells>of() : first.all()) {
      numbers.learnFrom(row, pair.x());
      numbers.learnFrom(row, pair.y());
    }
    int signs = degrees ? UnreadSigns.find(names, east, north, first) : NONE;
    int zones = degrees ? NONE : UtmZones.find(names, pair.x(), first);
    boolean areNumbers = first.holdsNumbers(pair.x()) && first.holdsNumbers(pair.y());
    return new TwoColumnReader(new Layout(pair, east, north, signs, zones, areNumbers), numbers);
  }

  @Override
  LocationReader forPart() {
    return new TwoColumnReader(layout, numbers.copy());
  }

  @Override
  public boolean isPlain() {
    return layout.east.isPlain()
        && layout.north.isPlain()
        && layout.unreadSigns == NONE
        && zones == null;
  }

  @Override
  public @Nullable CoordinateText numbers() {
    return isPlain() ? numbers : null;
  }

  @Override
  boolean read(RecordCells row) {
    x = layout.east.read(row, number(row, layout.pair.x()));
    y = layout.north.read(row, number(row, layout.pair.y()));
    return Batch.isUsable(x, y);
  }

  private double number(RecordCells row, int column) {
    double stored = layout.areNumbers ? row.columns().number(column, row.record()) : Double.NaN;
    return Double.isNaN(stored) ? numbers.read(row, column) : stored;
  }

  @Override
  void addLatest(RecordCells row, Batch batch, long index) {
    batch.addPoint(index, x, y);
    RowDoubt doubt = null;
    // A zone that the user has left out is not the first.
    if (zones != null && batch.isWanted(row.record()) && zones.differs(row)) {
      doubt = LocationDoubts.OTHER_ZONE;
    } else if (layout.east.lacksPart(row) || layout.north.lacksPart(row)) {
      doubt = LocationDoubts.PART_MISSING;
    } else if (layout.unreadSigns != NONE
        && !UnreadSigns.isHarmless(row.text(layout.unreadSigns))) {
      doubt = LocationDoubts.UNREAD_SIGNS;
    } else if (layout.east.contradictsHeader(x) || layout.north.contradictsHeader(y)) {
      doubt = LocationDoubts.OTHER_HEMISPHERE;
    }
    if (doubt != null) {
      batch.doubt(doubt, row.line(), "");
    }
  }

  @Override
  boolean append(LocationReader later) {
    TwoColumnReader next = (TwoColumnReader) later;
    return numbers.append(next.numbers)
        && (zones == null || next.zones == null || zones.append(next.zones));
  }

  @Override
  boolean areDegrees() {
    return layout.east.isInDegrees();
  }

  @Override
  IntStream columns() {
    IntStream parts =
        Stream.of(layout.east, layout.north)
            .flatMapToInt(
                axis ->
                    IntStream.of(axis.column(), axis.minutes(), axis.seconds(), axis.hemisphere()));
    return IntStream.concat(parts, IntStream.of(layout.unreadSigns, layout.zones))
        .filter(column -> column != NONE);
  }
}
