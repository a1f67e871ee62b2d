package io.github.octagonhull.io.csv;

import io.github.octagonhull.io.csv.ColumnNames.Pair;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.UsageException;
import io.github.octagonhull.record.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A line read as the names of the columns.
 *
 * @param candidates the columns that may hold the location
 */
record Header(
    Dialect dialect,
    List<String> names,
    ColumnNames columns,
    List<Pair> candidates,
    ReadOptions options) {
  private static final int NAMES_SHOWN = 12;

  static Header of(Dialect dialect, List<String> names, ReadOptions options) {
    ColumnNames columns = new ColumnNames(names);
    return new Header(dialect, names, columns, columns.candidates(options), options);
  }

  Header withRowNames() {
    List<String> more = new ArrayList<>(names);
    more.add(0, "");
    return shiftedTo(more);
  }

  Header withoutFirstName() {
    return shiftedTo(names.subList(1, names.size()));
  }

  private Header shiftedTo(List<String> others) {
    int by = others.size() - names.size();
    Pair shifted = new Pair(location().x() + by, location().y() + by, location().rank());
    return new Header(dialect, others, new ColumnNames(others), List.of(shifted), options);
  }

  /** This header if it has exactly one candidate; otherwise the file is refused. */
  Header requireLocation(Object file) {
    if (candidates.isEmpty()) {
      throw whatIsMissing(file);
    }
    if (candidates.size() > 1) {
      throw DataException.in(file, whatIsAmbiguous());
    }
    return this;
  }

  Pair location() {
    return candidates.get(0);
  }

  /** False if any column of a row may hold its neighbour's value. */
  boolean isAligned(Row row) {
    return dialect.separator() == Dialect.SPACES
        ? row.size() == names.size()
        : row.filled() <= names.size() || !dialect.hasHeader();
  }

  /** The number of columns that have a name. */
  long width() {
    return names.stream().filter(name -> !name.isEmpty()).count();
  }

  boolean hasNumbers(int least) {
    return names.stream().filter(HeaderSearch::startsWithNumber).count() >= least;
  }

  private RuntimeException whatIsMissing(Object file) {
    List<String> absent = new ArrayList<>();
    for (String asked : new @Nullable String[] {options.x(), options.y()}) {
      if (asked != null
          && names.stream().noneMatch(asked.strip()::equalsIgnoreCase)
          && !absent.contains(Texts.quoted(asked))) {
        absent.add(Texts.quoted(asked));
      }
    }
    if (!absent.isEmpty()) {
      return new UsageException(
          file
              + ": has no column "
              + String.join(" or ", absent)
              + "; its columns are "
              + shownNames());
    }
    if (hasNumbers(2) && dialect.hasHeader()) {
      return DataException.in(
          file, "seems to have no header; add a first line that names the columns, such as x,y");
    }
    if (names.size() == 1 && dialect.hasHeader()) {
      return DataException.in(
          file,
          "has the single column "
              + shownNames()
              + "; separate columns with commas, semicolons or tabs,"
              + " or give it to both --x and --y if it holds the location");
    }
    return DataException.in(
        file,
        options.x() == null && options.y() == null
            ? "has no coordinate columns of a usual name; choose them with --x and --y from "
                + shownNames()
            : "has no second coordinate column of a usual name; choose it with "
                + unusedOptions()
                + " from "
                + shownNames());
  }

  private String shownNames() {
    return names.stream().limit(NAMES_SHOWN).map(Texts::quoted).collect(Collectors.joining(", "))
        + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
  }

  private String whatIsAmbiguous() {
    boolean areAlike = candidates.stream().limit(2).map(this::describe).distinct().count() == 1;
    return "the location could be in "
        + candidates.stream().limit(4).map(this::describe).collect(Collectors.joining(" or "))
        + (areAlike || unusedOptions().isEmpty()
            ? "; give the columns different names"
            : "; choose with " + unusedOptions());
  }

  /** The end of a message that no row had a location. */
  String adviceOnOtherColumns() {
    if (unusedOptions().isEmpty()) {
      return location().isOneColumn()
          ? "; one column must hold WKT, hexadecimal WKB or two numbers"
          : "; the columns are " + shownNames();
    }
    return "; if they are not in " + describe(location()) + ", use " + unusedOptions();
  }

  private String unusedOptions() {
    if (options.x() == null) {
      return options.y() == null ? "--x and --y" : "--x";
    }
    return options.y() == null ? "--y" : "";
  }

  /** Says what was guessed from the names of x and y. */
  void explainPair(UnaryOperator<String> about, Warnings warnings) {
    if (location().rank() == ColumnNames.Rank.GUESSED) {
      warnings.notice(about.apply("took " + describe(location()) + " for the coordinates"));
    }
    if (columns.axisName(location().x(), true).hasUnclearSide()) {
      String name = Texts.quoted(names.get(location().x()));
      warnings.doubtful(about.apply("took the O in " + name + " for east; if it is west, write W"));
    }
  }

  String describe(Pair pair) {
    String x = Texts.quoted(names.get(pair.x()));
    return pair.isOneColumn() ? x : x + " and " + Texts.quoted(names.get(pair.y()));
  }
}
