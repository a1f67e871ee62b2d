package io.github.octagonhull.io.parquet;

import io.github.octagonhull.io.csv.CoordinateColumns;
import io.github.octagonhull.io.csv.SpelledCells;
import io.github.octagonhull.io.csv.SpelledPoints;
import io.github.octagonhull.io.parquet.ColumnType.Meaning;
import io.github.octagonhull.io.parquet.ColumnType.Physical;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.ReadOptions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a file has its locations: in the columns that the user names, else in the geometry that it
 * declares, else in columns named as in a CSV.
 *
 * @param y the same as x for WKB and text
 * @param names null for a declared geometry
 * @param flat the columns that {@code names} counts
 * @param crs null if the file declares a system that cannot be used
 */
record LocationColumns(
    Form form,
    LeafColumn x,
    LeafColumn y,
    @Nullable CoordinateColumns names,
    List<LeafColumn> flat,
    @Nullable Crs crs) {
  /** From POINT on, GeoArrow's types: x and y inside so many lists. */
  enum Form {
    NUMBERS(0),
    TEXT(0),
    WKB(0),
    POINT(0),
    MULTIPOINT(1),
    LINESTRING(1),
    MULTILINESTRING(2),
    POLYGON(2),
    MULTIPOLYGON(3);

    final int lists;

    Form(int lists) {
      this.lists = lists;
    }
  }

  static LocationColumns find(Path path, ParquetFile file, ReadOptions options) {
    GeoMetadata geo = new GeoMetadata(file);
    List<String> declared =
        file.columns().stream()
            .filter(c -> geo.describes(c.top()) || c.type().meaning() == Meaning.GEOMETRY)
            .map(c -> geo.describes(c.top()) ? c.top() : c.name())
            .distinct()
            .toList();
    if (options.x() == null && options.y() == null && !declared.isEmpty()) {
      return geometry(primary(declared, geo), file, geo);
    }
    for (String name : declared) {
      if (name.equalsIgnoreCase(options.x()) && name.equalsIgnoreCase(options.y())) {
        return geometry(name, file, geo);
      }
    }
    List<LeafColumn> flat = file.columns().stream().filter(c -> c.repetition() == 0).toList();
    CoordinateColumns names = byName(path, flat, options);
    LeafColumn x = flat.get(names.x());
    LeafColumn y = flat.get(names.y());
    Form form = Form.NUMBERS;
    if (names.x() == names.y()) {
      form = requireBytes(x).type().meaning() == Meaning.TEXT ? Form.TEXT : Form.WKB;
    }
    return new LocationColumns(form, x, y, names, flat, Crs.unknown());
  }

  private static CoordinateColumns byName(Path path, List<LeafColumn> flat, ReadOptions options) {
    try {
      return CoordinateColumns.find(path, flat.stream().map(LeafColumn::name).toList(), options);
    } catch (DataException e) {
      // The advice for a CSV of one column is about separators.
      throw flat.size() > 1
          ? e
          : new DataException("has neither a geometry nor two columns that could be x and y", e);
    }
  }

  private static String primary(List<String> declared, GeoMetadata geo) {
    for (String name : List.of(geo.primary(), "geometry", "geom")) {
      if (declared.contains(name)) {
        return name;
      }
    }
    if (declared.size() > 1) {
      throw new DataException(
          ("the location could be in " + Texts.quoted(declared.get(0)))
              + (" or " + Texts.quoted(declared.get(1)) + "; give one to both --x and --y"));
    }
    return declared.get(0);
  }

  private static LocationColumns geometry(String name, ParquetFile file, GeoMetadata geo) {
    String encoding = geo.encoding(name).toUpperCase(Locale.ROOT);
    for (Form form : Form.values()) {
      if (form.compareTo(Form.WKB) >= 0 && form.name().equals(encoding)) {
        LeafColumn x = form == Form.WKB ? wkb(name, file) : ordinate(name, ".x", form, file);
        LeafColumn y = form == Form.WKB ? x : ordinate(name, ".y", form, file);
        Crs crs =
            geo.describes(name) ? geo.crs(name, file) : GeoMetadata.crsOfText(x.type().crs(), file);
        return new LocationColumns(form, x, y, null, List.of(), crs);
      }
    }
    throw ParquetFaults.unsupported("has geometries encoded as " + Texts.quoted(encoding));
  }

  private static LeafColumn wkb(String name, ParquetFile file) {
    return file.columns().stream()
        .filter(column -> column.name().equals(name) && column.repetition() == 0)
        .findFirst()
        .map(LocationColumns::requireBytes)
        .orElseThrow(() -> notAsDeclared(name));
  }

  private static LeafColumn ordinate(String name, String ending, Form form, ParquetFile file) {
    return file.columns().stream()
        .filter(column -> column.top().equals(name) && column.name().endsWith(ending))
        .filter(column -> column.repetition() == form.lists)
        .findFirst()
        .orElseThrow(() -> notAsDeclared(name));
  }

  private static DataException notAsDeclared(String name) {
    return ParquetFaults.unsupported("has " + Texts.quoted(name) + " in an unusual layout");
  }

  private static LeafColumn requireBytes(LeafColumn column) {
    Physical physical = column.type().physical();
    if (!physical.isBytes() && column.type().meaning() != Meaning.NULL) {
      throw new DataException(
          Texts.quoted(column.name()) + " holds no geometries; choose columns with --x and --y");
    }
    return column;
  }

  /** Null if x and y are all there is to it, and are numbers that count as usual. */
  @Nullable SpelledPoints spelling(ParquetFile file, PartFile part) {
    if (names == null || form != Form.NUMBERS || file.rows() == 0) {
      return null;
    }
    boolean isText = x.type().meaning() == Meaning.TEXT || y.type().meaning() == Meaning.TEXT;
    // A folder such as hemisphere=S stands for a column.
    Map<String, @Nullable String> partitions = new LinkedHashMap<>(part.partitions());
    flat.forEach(column -> partitions.remove(column.name()));
    CoordinateColumns all = names.with(part.path(), partitions.keySet());
    boolean mayBeAngles = all.isNamedAsDegrees() && (isText || all.parts().length > 2);
    if (!mayBeAngles && !names.countsBackwards()) {
      return null;
    }
    int group = 0;
    while (file.rowsBefore(group + 1) == 0) {
      group++;
    }
    RowGroupCells first = ownCells(file, part, group);
    int rows = (int) Math.min(first.rows(), SpelledPoints.PREVIEW_ROWS);
    SpelledPoints points =
        new SpelledPoints(all, partitions.values(), rows, row -> texts(first, row));
    return isText || names.countsBackwards() || !points.areOneColumnEach() ? points : null;
  }

  /** How the text of the locations is to be read; null if there is none. */
  @Nullable SpelledCells cellSpelling(Path layer, ParquetFile file, PartFile part) {
    SpelledCells found = null;
    for (int group = 0; group < file.groups() && found == null; group++) {
      RowGroupCells cells = ownCells(file, part, group);
      Stream<String> texts =
          LongStream.range(0, cells.rows()).mapToObj(row -> text(cells.cursor(x), row));
      found = SpelledCells.of(layer.toString(), x.name(), texts.iterator());
    }
    return found;
  }

  /** A cursor only moves forwards, so a scan's own cannot serve. */
  private RowGroupCells ownCells(ParquetFile file, PartFile part, int group) {
    RowGroupCells cells = new RowGroupCells(List.of(), part, file, this);
    cells.moveTo(group);
    return cells;
  }

  IntFunction<String> texts(RowGroupCells cells, long row) {
    return column -> text(cells.cursor(flat.get(column)), row);
  }

  static String text(ColumnCursor cursor, long row) {
    Object value = cursor.value(cursor.seek(row));
    return value == null ? "" : Texts.of(value);
  }

  /** Whether a column is a part of the geometry, and so no field. */
  boolean includes(LeafColumn column) {
    return switch (form) {
      case NUMBERS -> false;
      case TEXT, WKB -> column.equals(x);
      default -> column.top().equals(x.top());
    };
  }
}
