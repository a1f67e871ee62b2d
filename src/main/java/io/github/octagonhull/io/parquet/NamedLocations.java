package io.github.octagonhull.io.parquet;

import io.github.octagonhull.io.parquet.ColumnType.Meaning;
import io.github.octagonhull.io.parquet.LocationColumns.Form;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.Columns;
import io.github.octagonhull.record.ReadOptions;
import io.github.octagonhull.record.location.FirstRecords;
import io.github.octagonhull.record.location.Location;
import io.github.octagonhull.record.location.LocationFinder;
import io.github.octagonhull.record.location.LocationNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the location in parts that declare none, as in any other table. The parts share what was
 * found wherever they can, so that all are read alike.
 */
final class NamedLocations {
  private final boolean isOnePart;
  private final ReadOptions options;
  private final Map<List<String>, Location> byNames = new HashMap<>();

  /** Settled by the first part that has its locations in one column of text. */
  private @Nullable Location inText;

  NamedLocations(boolean isOnePart, ReadOptions options) {
    this.isOnePart = isOnePart;
    this.options = options;
  }

  /** Whether the columns' names propose a location. */
  boolean areProposedBy(ParquetFile file) {
    return new LocationNames(namesOf(file.flatColumns()), options).isFound();
  }

  LocationColumns find(PartFile part, ParquetFile file, Set<String> geometries) {
    List<LeafColumn> flat = file.flatColumns();
    List<String> names = names(flat, part);
    List<String> key = new ArrayList<>(names);
    // Its values decide whether a partition is a hemisphere or a sign.
    part.partitions().values().stream()
        .filter(value -> value != null && value.matches("\\D{1,10}|[-+]?1"))
        .forEach(key::add);
    Location location = byNames.computeIfAbsent(key, unused -> fromRow(0, part, file, names));
    LeafColumn x = flat.get(location.x());
    LeafColumn y = flat.get(location.y());
    if (!location.isOneColumn()) {
      return new LocationColumns(Form.NUMBERS, x, y, Crs.unknown(), geometries, location, names);
    }
    if (!x.type().physical().isBytes() && x.type().meaning() != Meaning.NULL) {
      throw new DataException(
          (Texts.quoted(x.name()) + " holds no geometries; choose columns with ")
              + (Option.X + " and " + Option.Y));
    }
    long filled = x.type().meaning() == Meaning.NULL ? -1 : FirstRows.firstFilled(file, x);
    if (filled < 0 || FirstRows.values(file, x, filled, 1).get(0) instanceof byte[]) {
      Form form = filled < 0 ? Form.EMPTY : Form.WKB;
      return new LocationColumns(form, x, x, Crs.unknown(), geometries, location, names);
    }
    if (inText == null) {
      inText = fromRow(filled, part, file, names);
    }
    if (!inText.names().get(0).equalsIgnoreCase(x.name())) {
      // The name may say which number comes first.
      throw new DataException(
          ("has its locations in " + Texts.quoted(x.name()) + ", but an earlier part in ")
              + (Texts.quoted(inText.names().get(0)) + "; name the parts one by one"));
    }
    return new LocationColumns(Form.TEXT, x, x, inText.crs(), geometries, inText, names);
  }

  /** A folder such as hemisphere=S stands for a column, but x=5 in a tree of tiles does not. */
  private List<String> names(List<LeafColumn> flat, PartFile part) {
    List<String> own = namesOf(flat);
    List<String> all = new ArrayList<>(own);
    part.partitions().keySet().stream().filter(name -> !own.contains(name)).forEach(all::add);
    if (all.size() == own.size()) {
      return all;
    }
    List<LocationNames.Pair> proposed = new LocationNames(own, options).candidates();
    return new LocationNames(all, options).candidates().equals(proposed) ? all : own;
  }

  private static List<String> namesOf(List<LeafColumn> columns) {
    return columns.stream().map(LeafColumn::name).toList();
  }

  private Location fromRow(long row, PartFile part, ParquetFile file, List<String> names) {
    List<LeafColumn> flat = file.flatColumns();
    int count = (int) Math.min(FirstRecords.MOST, file.rows() - row);
    Map<Integer, List<@Nullable Object>> values = new HashMap<>();
    Columns cells =
        (column, record) -> {
          if (column >= flat.size()) {
            return part.partitions().get(names.get(column));
          }
          return values
              .computeIfAbsent(
                  column, unused -> FirstRows.values(file, flat.get(column), row, count))
              .get(record);
        };
    boolean areAll = isOnePart && count == file.rows();
    return LocationFinder.find(part.path(), names, options, new FirstRecords(cells, count, areAll));
  }
}
