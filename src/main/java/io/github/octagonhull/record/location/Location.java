package io.github.octagonhull.record.location;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.record.BatchReader;
import java.util.ArrayList;
import java.util.List;

/** Where a table has its location, and how it is written there. */
public final class Location {
  private final Object file;
  private final LocationNames names;
  private final LocationNames.Pair pair;
  private final LocationReader model;

  Location(Object file, LocationNames names, LocationNames.Pair pair, LocationReader model) {
    this.file = file;
    this.names = names;
    this.pair = pair;
    this.model = model;
  }

  public int x() {
    return pair.x();
  }

  public int y() {
    return pair.y();
  }

  /** Whether one column holds a geometry or both numbers. It is then no field. */
  public boolean isOneColumn() {
    return pair.isOneColumn();
  }

  /** Every column that a reader may ask for, such as minutes and a UTM zone. */
  public int[] columns() {
    return model.columns().distinct().toArray();
  }

  /** The names of the columns of x and y, or of the one column. */
  public List<String> names() {
    return isOneColumn() ? List.of(names.name(x())) : List.of(names.name(x()), names.name(y()));
  }

  /** Whether the table calls its coordinates longitude and latitude. */
  public boolean areDegrees() {
    return model.areDegrees();
  }

  /** The system that the first records name by an SRID, if they do. */
  public Crs crs() {
    return model.srid() == 0 ? Crs.unknown() : Crs.ofCode("EPSG:" + model.srid());
  }

  /** What to try if no record has a usable location, starting with "; ". */
  public String advice() {
    String options = LocationFinder.unusedOptions(names.options());
    if (!options.isEmpty()) {
      return "; if they are not in " + names.describe(pair) + ", use " + options;
    }
    return isOneColumn()
        ? "; one column must hold WKT, hexadecimal WKB, GeoJSON or two numbers"
        : "; the columns are " + LocationFinder.shown(names);
  }

  /** A reader for one part of the table. */
  public LocationReader reader() {
    return model.forPart();
  }

  /**
   * Says what had to be guessed, once every part is read.
   *
   * @param readers those of all the parts, in order
   * @throws BatchReader.BadSplit if one reader would have read some record differently
   */
  public void finish(List<LocationReader> readers, Warnings warnings) {
    LocationReader whole = readers.isEmpty() ? model : readers.get(0);
    for (int part = 1; part < readers.size(); part++) {
      if (!whole.append(readers.get(part))) {
        throw new BatchReader.BadSplit();
      }
    }
    List<Diagnostic> findings = new ArrayList<>(whole.findings());
    // A column that reads as geometries is beyond doubt, unless other names promised more.
    if (pair.isGuessed() && !(isOneColumn() && names.candidates().contains(pair))) {
      findings.add(
          Diagnostic.notice(
              Diagnostic.Kind.UNSURE_LOCATION,
              "took " + names.describe(pair) + " for the coordinates"));
    }
    if (!isOneColumn() && names.axisName(x(), true).hasUnclearSide()) {
      findings.add(
          Diagnostic.doubt(
              Diagnostic.Kind.UNSURE_LOCATION,
              "took the O in "
                  + Texts.quoted(names.name(x()))
                  + " for east; if it is west, write W"));
    }
    for (Diagnostic finding : findings) {
      warnings.report(finding.in(file));
    }
  }
}
