package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.Feature;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through the features of a {@link Shapefile} in order. For one thread. */
public final class FeatureCursor {
  private final OpenFile shp;
  private final long count;
  private final ShpRecords.Cursor shapes;
  private final DbfTable table;
  private final FileWindow window;
  private final GeometryDecoder geometries;
  private final Warnings warnings;
  private long position = -1;

  FeatureCursor(
      OpenFile shp,
      ShpRecords records,
      DbfTable table,
      GeometryDecoder geometries,
      Warnings warnings)
      throws IOException {
    this.shp = shp;
    this.count = records.count();
    this.shapes = records.from(0);
    this.table = table;
    this.window = new FileWindow(table.rows().file());
    this.geometries = geometries;
    this.warnings = warnings;
  }

  /**
   * The next feature, or null after the last. Points without a location are left out of its
   * geometry, which is null if no point remains.
   */
  public @Nullable Feature next() throws IOException {
    while (position + 1 < count) {
      ShapeRecord shape = shapes.next();
      List<@Nullable Object> values = valuesOf(++position);
      if (values != null) {
        return new Feature(values, geometries.of(shape));
      }
    }
    table.misfits().reportTo(warnings);
    long skipped = geometries.takeSkippedPoints();
    if (skipped > 0) {
      warnings.report(shp.doubt("points skipped for having no location: " + skipped));
    }
    return null;
  }

  /** The place in the file, from 0, of the feature that came last. Deleted rows count. */
  public long position() {
    return position;
  }

  /** Null for a deleted row. */
  private @Nullable List<@Nullable Object> valuesOf(long record) throws IOException {
    if (record >= table.rows().count()) {
      return Collections.nCopies(table.columns().size(), null);
    }
    int row = table.rows().fetch(window, record);
    return DbfRows.isDeleted(window, row) ? null : DbfColumn.values(table.columns(), window, row);
  }
}
