package io.github.octagonhull.record.location;

import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.RowDoubt;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the location out of one record after another, for one part of a table. */
public abstract class LocationReader {
  private final int xColumn;
  private final int yColumn;
  private boolean hasExample;

  /** The latest point, or NaN for a geometry. */
  double x = Double.NaN;

  double y = Double.NaN;

  LocationReader(LocationNames.Pair columns) {
    this.xColumn = columns.x();
    this.yColumn = columns.y();
  }

  /**
   * Adds a record, with its doubts. Its cells are at the position {@link Batch#size}.
   *
   * @param line its line in the part, or 0 if the format has no lines
   * @return whether it has a location
   */
  public boolean add(Columns cells, Batch batch, long index, long line) {
    return add(cells, batch, index, line, (anyX, anyY) -> true);
  }

  /** The same, where a format knows of rows whose two numbers are no location. */
  public boolean add(Columns cells, Batch batch, long index, long line, PointTest test) {
    RecordCells row = new RecordCells(cells, batch.size(), line);
    if (read(row) && (xColumn == yColumn || test.isLocation(x, y))) {
      addLatest(row, batch, index);
      return true;
    }
    batch.addPoint(index, Double.NaN, Double.NaN);
    String example = "";
    if (!hasExample && !row.isEmpty(xColumn) && batch.isWanted(row.record())) {
      hasExample = true;
      example = Texts.quoted(row.text(xColumn));
      example += xColumn == yColumn ? "" : ", " + Texts.quoted(row.text(yColumn));
    }
    batch.doubt(RowDoubt.NO_LOCATION, line, example);
    return false;
  }

  /** Decides whether a row's two numbers are a location. */
  @FunctionalInterface
  public interface PointTest {
    boolean isLocation(double x, double y);
  }

  /**
   * Whether two numbers in the columns of x and y are the location, whatever the other cells say.
   */
  public boolean isPlain() {
    return false;
  }

  /** If it {@link #isPlain}, what the points and commas in its numbers are known to mean. */
  public @Nullable CoordinateText numbers() {
    return null;
  }

  /** The one SRID that the records so far have named, or 0. */
  public int srid() {
    return 0;
  }

  /** Whether the record has a usable location, which is then the latest. */
  abstract boolean read(RecordCells row);

  void addLatest(RecordCells row, Batch batch, long index) {
    batch.addPoint(index, x, y);
  }

  /** Another that knows what the first records showed, and no more. */
  abstract LocationReader forPart();

  /** Takes in what the next part showed. False if either would have been read differently. */
  boolean append(LocationReader later) {
    return true;
  }

  /** What had to be guessed, once all is read. */
  List<Diagnostic> findings() {
    return List.of();
  }

  /** Whether the table calls its coordinates longitude and latitude. */
  boolean areDegrees() {
    return false;
  }

  /** Every column that it reads. */
  IntStream columns() {
    return IntStream.of(xColumn, yColumn);
  }
}
