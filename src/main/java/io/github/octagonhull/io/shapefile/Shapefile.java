package io.github.octagonhull.io.shapefile;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.record.BatchReader;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.Sinks;
import java.io.IOException;
import java.nio.charset.Charset;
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
      warnings.doubtful(dbf.rows().file().says(counts + outcome));
    }
    table = dbf != null ? dbf : new DbfTable(new DbfRows(shp, 0, 1, 0), List.of(), List.of());
    crs = Crs.ofPrj(files.text("prj"));
  }

  /** Opens a .shp with its sidecars, or a layer of a .zip. */
  public static Shapefile open(Path path, ReadOptions options, Warnings warnings)
      throws IOException {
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
    Charset charset = options.encoding();
    String declared = charset != null ? charset.name() : files.text("cpg").trim();
    if (!declared.isEmpty()) {
      charset = charset != null ? charset : CodePages.named(declared);
      if (charset == null || !CodePages.extendsAscii(charset)) {
        String name = declared.substring(0, Math.min(declared.length(), 40));
        warnings.doubtful(
            file.says(
                "ignored '"
                    + name
                    + "', which is no encoding of a .dbf; name one with --encoding"));
        charset = null;
      }
    }
    DbfTable dbf = DbfTable.read(file, charset, warnings);
    if (dbf == null) {
      warnings.doubtful(
          file.says("is damaged or no dBASE table, so the shapes have no attributes"));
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
  public long read(int[] columns, Sinks sinks) throws IOException {
    new PointScan(table, columnsAt(columns), 0, sinks, false)
        .read(records, records.count(), recordsRead);
    return records.count();
  }

  @Override
  public List<SinkPart> split(int[] columns, int most) throws IOException {
    List<DbfColumn> chosen = columnsAt(columns);
    OpenFile shp = files.shp();
    int count = ReaderCount.forGroups(shp, table.rows(), chosen, ReaderCount.forSize(shp, most));
    List<SinkPart> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long first = records.count() * i / count;
      long end = records.count() * (i + 1) / count;
      parts.add(
          sinks -> {
            new PointScan(table, chosen, first, sinks, true).read(records, end, recordsRead);
            return end - first;
          });
    }
    return parts;
  }

  private List<DbfColumn> columnsAt(int[] positions) {
    List<DbfColumn> columns = new ArrayList<>();
    for (int position : positions) {
      columns.add(table.columns().get(position));
    }
    return columns;
  }

  @Override
  public double progress() {
    return Math.min(1, recordsRead.get() / Math.max(1.0, (double) records.count()));
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
