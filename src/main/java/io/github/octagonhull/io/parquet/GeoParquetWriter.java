package io.github.octagonhull.io.parquet;

import io.github.octagonhull.crs.ProjJsonWriter;
import io.github.octagonhull.io.BlockEncoder;
import io.github.octagonhull.io.LayerWriter;
import io.github.octagonhull.io.NamedStreams;
import io.github.octagonhull.io.ParallelEncoding;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.Table;
import io.github.octagonhull.record.UniqueNames;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/** Writes GeoParquet 1.1, with the geometry as WKB in the last column. */
public final class GeoParquetWriter implements LayerWriter {
  @Override
  public void write(Table table, String fileName, NamedStreams streams) throws IOException {
    String crs;
    try {
      crs = ProjJsonWriter.write(table.crs());
    } catch (DataException e) {
      throw e.orIn(fileName);
    }
    List<WrittenColumn> columns = new ArrayList<>();
    for (Field field : table.fields()) {
      columns.add(WrittenColumn.of(field));
    }
    String geometry = UniqueNames.beside(table.names(), "geometry");
    columns.add(new WrittenColumn(geometry, null, 0));
    Shapes shapes = new Shapes();
    try (OutputStream out = streams.create(fileName)) {
      RowGroupWriter file = new RowGroupWriter(out);
      for (boolean isWritten = false; !isWritten; ) {
        isWritten = tryRows(table, columns, file, shapes);
      }
      file.finish(metadata(table, geometry, crs, shapes));
    }
  }

  /**
   * Few inputs hold values that their fields do not declare, so the rows are not surveyed first.
   *
   * @return false if a column had to be widened, so that the rows must be written again
   */
  private static boolean tryRows(
      Table table, List<WrittenColumn> columns, RowGroupWriter file, Shapes shapes)
      throws IOException {
    List<WrittenColumn> tried = List.copyOf(columns);
    file.start(tried);
    try {
      ParallelEncoding.run(table, () -> new Block(tried, file, shapes));
      return true;
    } catch (Misfit misfit) {
      columns.set(misfit.column, misfit.wider);
      return false;
    }
  }

  private static String metadata(Table table, String column, String crs, Shapes shapes) {
    String types = shapes.types.stream().map(t -> '"' + t + '"').collect(Collectors.joining(","));
    String about = "\"encoding\":\"WKB\",\"geometry_types\":[" + types + "],\"crs\":" + crs;
    Envelope box = shapes.bounds;
    if (!box.isNull()) {
      about +=
          DoubleStream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
              .mapToObj(Texts::exact)
              .collect(Collectors.joining(",", ",\"bbox\":[", "]"));
    }
    // A hull that was cut at the map's edge, or closed over a pole, is valid only in the plane.
    boolean isUncut = Math.max(-box.getMinX(), box.getMaxX()) < 180;
    if (table.shapes() == Table.Shapes.SPHERICAL_HULLS && table.crs().isInDegrees() && isUncut) {
      about += ",\"edges\":\"spherical\"";
    }
    return ("{\"version\":\"1.1.0\",\"primary_column\":\"" + column + "\",")
        + ("\"columns\":{\"" + column + "\":{" + about + "}}}");
  }

  /** What the metadata says of the geometries. */
  private static final class Shapes {
    final Set<String> types = new TreeSet<>();
    final Envelope bounds = new Envelope();
  }

  private static final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int column;
    final transient WrittenColumn wider;

    Misfit(int column, WrittenColumn wider) {
      this.column = column;
      this.wider = wider;
    }
  }

  private static final class Block implements BlockEncoder {
    private final List<WrittenColumn> columns;
    private final RowGroupWriter file;
    private final Shapes all;
    private final Shapes met = new Shapes();
    private final RowGroupWriter.Cells cells;
    private final WKBWriter wkb = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN);

    Block(List<WrittenColumn> columns, RowGroupWriter file, Shapes all) {
      this.columns = columns;
      this.file = file;
      this.all = all;
      cells = new RowGroupWriter.Cells(columns.size());
    }

    @Override
    public void add(int row, Feature feature) {
      int fields = columns.size() - 1;
      for (int i = 0; i < fields; i++) {
        put(i, feature.values().get(i));
      }
      Geometry geometry = feature.geometry();
      put(fields, geometry == null ? null : wkb.write(geometry));
      if (geometry != null) {
        met.types.add(geometry.getGeometryType());
        met.bounds.expandToInclude(geometry.getEnvelopeInternal());
      }
    }

    private void put(int column, @Nullable Object value) {
      cells.present[column].put(value == null ? 0 : 1);
      if (value != null && !columns.get(column).put(value, cells.values[column])) {
        throw new Misfit(column, columns.get(column).widenedFor(value));
      }
    }

    @Override
    public void append() throws IOException {
      all.types.addAll(met.types);
      all.bounds.expandToInclude(met.bounds);
      file.append(cells);
    }
  }
}
