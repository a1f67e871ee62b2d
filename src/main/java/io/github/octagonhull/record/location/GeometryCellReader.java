package io.github.octagonhull.record.location;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Batch;
import io.github.octagonhull.record.wkb.MalformedWkb;
import io.github.octagonhull.record.wkb.WkbRecords;
import io.github.octagonhull.record.wkb.WkbWalker;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Geometries from a column of WKT, hexadecimal WKB or GeoJSON, with their SRID. */
final class GeometryCellReader extends LocationReader {
  private static final Pattern SRID = Pattern.compile("(?i)SRID *= *(-?\\d{1,9}) *; *");
  private static final Pattern HEX = Pattern.compile("(?:\\\\x|0x)?(0[01]\\p{XDigit}{16,}+)");
  private static final Pattern START =
      Pattern.compile("(?is)SRID|(" + WktToWkb.TYPES + ")[ ZM]*\\(|\\{.*\"coordinates\"");

  /** As for a whole row of text. */
  private static final int MOST_CHARS = 16_000_000;

  private final Object file;
  private final LocationNames.Pair column;
  private final WktToWkb text = new WktToWkb();
  private final WkbWalker checker = new WkbWalker((anyX, anyY) -> hasVertex = true);
  private @Nullable WkbRecords records;
  private ByteBuffer wkb = ByteBuffer.allocate(0);
  private boolean hasVertex;

  /** That of the first records, which is the layer's; 0 for none. */
  private final int declared;

  private int srid;
  private int latestSrid;
  private boolean metArcs;

  private GeometryCellReader(Object file, LocationNames.Pair column, int declared) {
    super(column);
    this.file = file;
    this.column = column;
    this.declared = declared;
    this.srid = declared;
  }

  static GeometryCellReader of(Object file, LocationNames.Pair column, FirstRecords first) {
    GeometryCellReader reader = new GeometryCellReader(file, column, 0);
    for (RecordCells row : first.all()) {
      try {
        if (reader.read(row) && reader.latestSrid > 0) {
          return new GeometryCellReader(file, column, reader.latestSrid);
        }
      } catch (DataException e) {
        // It is refused when it is read, with its line.
        break;
      }
    }
    return reader;
  }

  static boolean looksLikeOne(String cell) {
    return START.matcher(cell).lookingAt() || HEX.matcher(cell).matches();
  }

  @Override
  LocationReader forPart() {
    return new GeometryCellReader(file, column, declared);
  }

  /** Walks the geometry once before it is added, so that a damaged one gives no point at all. */
  @Override
  boolean read(RecordCells row) {
    try {
      String cell = row.text(column.x());
      if (cell.length() > MOST_CHARS) {
        throw new DataException(
            "has a location of more than " + Words.count(MOST_CHARS, "character"));
      }
      cell = cell.startsWith("{") ? GeoJsonToWkt.convert(cell) : cell;
      Matcher prefix = cell.regionMatches(true, 0, "SRID", 0, 4) ? SRID.matcher(cell) : null;
      int named = 0;
      if (prefix != null && prefix.lookingAt()) {
        named = Integer.parseInt(prefix.group(1));
        cell = cell.substring(prefix.end());
      }
      wkb = cell.startsWith("0") || cell.startsWith("\\") ? fromHex(cell) : text.convert(cell);
      hasVertex = false;
      checker.walk(wkb.array(), 0, wkb.limit());
      latestSrid = named != 0 ? named : checker.srid();
      return hasVertex;
    } catch (MalformedWkb e) {
      return false;
    } catch (DataException e) {
      throw DataException.in(file, row.name() + " " + e.getMessage());
    }
  }

  private static ByteBuffer fromHex(String cell) {
    Matcher hex = HEX.matcher(cell);
    boolean isHex = hex.matches() && hex.group(1).length() % 2 == 0;
    return ByteBuffer.wrap(HexFormat.of().parseHex(isHex ? hex.group(1) : ""));
  }

  @Override
  void addLatest(RecordCells row, Batch batch, long index) {
    records = records == null ? new WkbRecords(batch) : records;
    records.add(index, wkb.array(), 0, wkb.limit());
    metArcs |= records.metArcs();
    if (latestSrid > 0 && latestSrid != srid && batch.isWanted(row.record())) {
      if (srid > 0) {
        throw DataException.in(
            file,
            (row.name() + " has SRID " + latestSrid + ", but earlier rows have " + srid)
                + "; transform them to one system first");
      }
      srid = latestSrid;
    }
  }

  @Override
  boolean append(LocationReader later) {
    GeometryCellReader next = (GeometryCellReader) later;
    metArcs |= next.metArcs;
    srid = srid == 0 ? next.srid : srid;
    return next.srid == 0 || next.srid == srid;
  }

  @Override
  List<Diagnostic> findings() {
    List<Diagnostic> findings = new ArrayList<>();
    if (srid != declared) {
      findings.add(
          Diagnostic.doubt(
              Diagnostic.Kind.COORDINATE_SYSTEM,
              "its first rows have no SRID, so the SRID " + srid + " of later ones was not used"));
    }
    if (metArcs) {
      findings.add(WkbRecords.ARCS);
    }
    return findings;
  }

  @Override
  public int srid() {
    return srid;
  }
}
