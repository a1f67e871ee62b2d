package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;

/**
 * An open shapefile, plain or zipped. Only the .shp is needed. Shapes and rows are paired by
 * position, a deleted row takes its shape with it, and a shape without a row has null values.
 *
 * <p>It may be read any number of times, by any number of threads.
 */
public final class Shapefile implements BatchReader {
  /** Less work than this does not repay a thread's start. */
  private static final long LEAST_BYTES_PER_PART = 1 << 20;

  private final LayerFiles files;
  private final Warnings warnings;
  private final ShpHeader header;
  private final DbfTable table;
  private final ShpRecords records;
  private final Crs crs;
  private final AtomicLong recordsRead = new AtomicLong();

  private Shapefile(LayerFiles files, ReadOptions options, Warnings warnings) throws IOException {
    this.files = files;
    this.warnings = warnings;
    OpenFile shp = files.shp();
    header = ShpHeader.read(shp);
    DbfTable dbf = readTable(files, options, warnings);
    long rows = dbf == null ? -1 : dbf.rows().count();
    records = ShpRecords.locate(shp, header, files.get("shx"), rows, warnings);
    if (dbf != null && rows != records.count()) {
      String counts = "has " + rows + " rows for " + records.count() + " shapes; ";
      String outcome =
          rows < records.count() ? "the last shapes have null values" : "the last rows are unused";
      warnings.report(dbf.rows().file().doubt(counts + outcome));
    }
    table = dbf != null ? dbf : new DbfTable(new DbfRows(shp, 0, 1, 0));
    crs = Crs.ofPrj(files.text("prj"));
  }

  /** Opens a .shp with its sidecars, or a layer of a .zip. */
  public static Shapefile open(Path path, ReadOptions options, Warnings warnings)
      throws IOException {
    if (options.geometry() != null) {
      throw new UsageException(
          path
              + ": a shapefile has one geometry and no column for it; leave out "
              + Option.GEOMETRY);
    }
    LayerFiles files = new LayerFiles();
    try {
      if (LayerFiles.hasExtension(path.toString(), "zip")) {
        ZippedLayer.unpack(path, options.layer(), files);
      } else {
        files.openBeside(path);
      }
      return new Shapefile(files, options, warnings);
    } catch (IOException | RuntimeException e) {
      files.close();
      throw e;
    }
  }

  /** A .shp and those of its sidecars that would be read. */
  public static List<Path> filesOf(Path shp) throws IOException {
    List<Path> paths = new ArrayList<>(List.of(shp));
    for (String extension : LayerFiles.SIDECARS) {
      Path sidecar = LayerFiles.find(shp, extension);
      if (sidecar != null) {
        paths.add(sidecar);
      }
    }
    return paths;
  }

  private static @Nullable DbfTable readTable(
      LayerFiles files, ReadOptions options, Warnings warnings) throws IOException {
    OpenFile file = files.get("dbf");
    if (file == null) {
      return null;
    }
    DbfEncoding encoding = DbfEncoding.of(options.encoding(), files.text("cpg"), file, warnings);
    DbfTable dbf = DbfTable.read(file, encoding, warnings);
    if (dbf == null) {
      warnings.report(file.doubt("is damaged or no dBASE table, so the shapes have no attributes"));
    }
    return dbf;
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    for (DbfColumn column : table.columns()) {
      fields.add(column.field);
    }
    return fields;
  }

  @Override
  public List<String> unreadableFields() {
    return List.copyOf(table.unreadable());
  }

  @Override
  public String whyNoFields() {
    return " (its .dbf is missing, damaged or empty)";
  }

  @Override
  public Crs crs() {
    return crs;
  }

  /** The class of the geometries that {@link #features} gives. */
  public Class<? extends Geometry> geometryClass() {
    return switch (header.type()) {
      case NULL -> Geometry.class;
      case POINT -> Point.class;
      case MULTIPOINT -> MultiPoint.class;
      case POLYLINE -> MultiLineString.class;
      case POLYGON, MULTIPATCH -> MultiPolygon.class;
    };
  }

  /** How many features there are. Finding the deleted ones takes a pass over the table. */
  public long count() throws IOException {
    DbfRows rows = table.rows();
    FileWindow window = new FileWindow(rows.file());
    long count = records.count();
    for (long row = 0; row < Math.min(rows.count(), records.count()); row++) {
      if (DbfRows.isDeleted(window, rows.fetch(window, row))) {
        count--;
      }
    }
    return count;
  }

  /** The features with all their values and true geometries, valid until this file is closed. */
  public FeatureCursor features(GeometryFactory factory) throws IOException {
    return new FeatureCursor(files.shp(), records, table, new GeometryDecoder(factory), warnings);
  }

  @Override
  public List<Part> parts(int[] columns, int most) {
    long count = Math.max(1, Math.min(most, files.shp().size() / LEAST_BYTES_PER_PART));
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long end = records.count() * (i + 1) / count;
      parts.add(new PointScan(records, table, records.count() * i / count, end, recordsRead));
    }
    return parts;
  }

  @Override
  public double progress() {
    return Math.min(1, recordsRead.get() / Math.max(1.0, (double) records.count()));
  }

  @Override
  public void close() throws IOException {
    files.close();
    table.misfits().reportTo(warnings);
  }
}
