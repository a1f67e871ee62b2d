package io.github.octagonhull.io.parquet;

import io.github.octagonhull.io.parquet.ColumnType.Meaning;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.location.Location;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a file has its locations: in the columns that the user names, else in the geometry that it
 * declares, else in columns named as in a CSV, else in its one column of WKB.
 *
 * @param y the same as x for WKB and text
 * @param crs null if the file declares a system that cannot be used
 * @param geometries the names of all its columns of geometries, which are no fields
 * @param named null for a geometry that was declared or told by its bytes
 * @param names the columns and partitions that {@code named} counts
 */
record LocationColumns(
    Form form,
    LeafColumn x,
    LeafColumn y,
    @Nullable Crs crs,
    Set<String> geometries,
    @Nullable Location named,
    List<String> names) {
  /** From POINT on, GeoArrow's types: x and y inside so many lists. */
  enum Form {
    NUMBERS(0),
    TEXT(0),
    /** One column without a value, which tells nothing of its form or its system. */
    EMPTY(0),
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

  static LocationColumns find(
      PartFile part, ParquetFile file, ReadOptions options, NamedLocations byName) {
    GeoMetadata geo = new GeoMetadata(file);
    Set<String> declared = new LinkedHashSet<>();
    Set<String> all = new LinkedHashSet<>();
    for (LeafColumn column : file.columns()) {
      String name = geo.describes(column.top()) ? column.top() : column.name();
      if (geo.describes(name) || column.type().meaning() == Meaning.GEOMETRY) {
        declared.add(name);
      }
      if (declared.contains(name) || FirstRows.holdsWkb(file, column)) {
        all.add(name);
      }
    }
    String chosen = options.geometry();
    if (chosen == null && options.x() != null && options.x().equalsIgnoreCase(options.y())) {
      chosen = options.x();
    } else if (chosen == null && options.x() == null && options.y() == null) {
      if (!declared.isEmpty()) {
        chosen = primary(declared, geo);
      } else if (!all.isEmpty() && !byName.areProposedBy(file)) {
        chosen = primary(all, geo);
      }
    }
    for (String name : all) {
      if (all.contains(chosen) ? name.equals(chosen) : name.equalsIgnoreCase(chosen)) {
        return geometry(name, file, geo, all);
      }
    }
    return byName.find(part, file, all);
  }

  private static String primary(Set<String> geometries, GeoMetadata geo) {
    for (String name : List.of(geo.primary(), "geometry", "geom")) {
      if (geometries.contains(name)) {
        return name;
      }
    }
    if (geometries.size() > 1) {
      List<String> choices = geometries.stream().limit(4).map(Texts::quoted).toList();
      throw new DataException(
          ("the location could be in " + String.join(" or ", choices))
              + ("; choose with " + Option.GEOMETRY));
    }
    return geometries.iterator().next();
  }

  private static LocationColumns geometry(
      String name, ParquetFile file, GeoMetadata geo, Set<String> all) {
    String encoding = geo.encoding(name).toUpperCase(Locale.ROOT);
    for (Form form : Form.values()) {
      if (form.compareTo(Form.WKB) >= 0 && form.name().equals(encoding)) {
        LeafColumn x = form == Form.WKB ? wkb(name, file) : ordinate(name, ".x", form, file);
        LeafColumn y = form == Form.WKB ? x : ordinate(name, ".y", form, file);
        Crs crs = geo.describes(name) ? geo.crs(name, file) : Crs.unknown();
        if (!geo.describes(name) && x.type().meaning() == Meaning.GEOMETRY) {
          crs = GeoMetadata.crsOfText(x.type().crs(), file);
        }
        return new LocationColumns(form, x, y, crs, all, null, List.of());
      }
    }
    throw ParquetFaults.unsupported("has geometries encoded as " + Texts.quoted(encoding));
  }

  private static LeafColumn wkb(String name, ParquetFile file) {
    return file.columns().stream()
        .filter(column -> column.name().equals(name) && column.repetition() == 0)
        .filter(
            column -> column.type().physical().isBytes() || column.type().meaning() == Meaning.NULL)
        .findFirst()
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

  /** The names of the columns that the location is read from. */
  List<String> shownNames() {
    return form == Form.NUMBERS
        ? List.of(x.name(), y.name())
        : List.of(form.compareTo(Form.WKB) > 0 ? x.top() : x.name());
  }

  /** A batch's cells, by the positions in {@link #names}. */
  Columns namedCells(RowGroup group, ParquetFile file, PartFile part) {
    List<LeafColumn> flat = file.flatColumns();
    return new Columns() {
      @Override
      public @Nullable Object value(int column, int record) {
        ColumnCursor cursor = cursor(column);
        if (cursor == null) {
          return part.partitions().get(names.get(column));
        }
        // Unlike a field's value, a coordinate is exactly the float that is stored.
        Object value = cursor.value(cursor.seek(group.batchStart() + record));
        return value instanceof Double ? (Object) number(column, record) : value;
      }

      @Override
      public double number(int column, int record) {
        ColumnCursor cursor = cursor(column);
        return cursor == null || cursor.column().type().isText()
            ? Double.NaN
            : cursor.coordinate(cursor.seek(group.batchStart() + record));
      }

      /** A location in one column may have been found in a part that has it elsewhere. */
      private @Nullable ColumnCursor cursor(int column) {
        if (form != Form.NUMBERS) {
          return group.cursor(x);
        }
        return column < flat.size() ? group.cursor(flat.get(column)) : null;
      }
    };
  }

  /** Whether a column is a part of the geometry, and so no field. */
  boolean includes(LeafColumn column) {
    return switch (form) {
      case NUMBERS -> false;
      case TEXT, EMPTY, WKB -> column.equals(x);
      default -> column.top().equals(x.top());
    };
  }
}
