package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.text.TextLimits;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.PointSink;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.ReadOptions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads another format's column of whole locations in text, as a CSV's is read, on one thread. */
public final class SpelledCells {
  private final String file;
  private final Locations locations;
  private @Nullable Doubt doubt;

  private SpelledCells(String file, Locations locations) {
    this.file = file;
    this.locations = locations;
  }

  /**
   * Settles from a column's name and first cells whether it holds geometries or two numbers.
   *
   * @return null if all its cells are empty
   */
  public static @Nullable SpelledCells of(String file, String name, Iterator<String> cells) {
    List<Row> preview = new ArrayList<>();
    int chars = 0;
    while (preview.size() < CsvTable.PREVIEW_ROWS
        && chars < CsvTable.PREVIEW_BYTES
        && cells.hasNext()) {
      Row row = row(cells.next());
      if (!row.isEmpty(0)) {
        chars += row.end(0);
        preview.add(row);
      }
    }
    if (preview.isEmpty()) {
      return null;
    }
    ReadOptions both = new ReadOptions(null, name, name, null);
    Header header = CoordinateColumns.find(file, List.of(name), both).header();
    return new SpelledCells(file, PairLocations.orGeometries(file, header, preview));
  }

  /** One that reads the same way, for another thread. */
  public SpelledCells copy() {
    return new SpelledCells(file, locations.forPart(false));
  }

  public Crs crs() {
    return locations.crs();
  }

  /** The one SRID that the cells so far have named, or 0. */
  public int srid() {
    return locations.srid();
  }

  public boolean areDegrees() {
    return locations.areDegrees();
  }

  /** Adds one feature, which has no point if the cell cannot be read. */
  public void send(String cell, PointSink sink, boolean asShape) {
    if (locations.read(row(cell))) {
      doubt = doubt != null ? doubt : locations.doubt();
      locations.sendTo(sink, asShape);
    } else {
      sink.addFeature(null);
    }
  }

  /** Says what had to be guessed, once all is read. */
  public void explain(Warnings warnings) {
    if (doubt != null) {
      warnings.doubtful(file + ": " + doubt.withoutLines());
    }
    locations.explain(warnings);
  }

  private static Row row(String cell) {
    if (cell.length() > TextLimits.RECORD_CHARS) {
      throw new DataException(
          "has a location of more than " + Words.count(TextLimits.RECORD_CHARS, "character"));
    }
    return Row.of(new String[] {cell});
  }
}
