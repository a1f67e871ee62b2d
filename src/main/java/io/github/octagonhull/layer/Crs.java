package io.github.octagonhull.layer;

import io.github.octagonhull.crs.LayerCrs;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer's coordinate reference system, which may be unknown. Thread-safe.
 *
 * <p>GeoTools takes a second or two to start, so it is loaded only when an answer needs it. Copying
 * a {@code .prj} does not need it, and neither does WGS84 longitude and latitude. A definition that
 * GeoTools cannot read therefore gives a {@link DataException} only when it is first used.
 */
public final class Crs {

  private static final Crs UNKNOWN = new Crs(LayerCrs.UNKNOWN);
  private static final Crs WGS84 = new Crs(LayerCrs.WGS84);

  static {
    LayerCrs.findBehindFaceWith(face -> face.crs);
  }

  private final LayerCrs crs;

  private Crs(LayerCrs crs) {
    this.crs = crs;
  }

  /** The unknown system, in which coordinates are plain x and y. */
  public static Crs unknown() {
    return UNKNOWN;
  }

  /** WGS84 in degrees, with longitude as x. */
  public static Crs wgs84() {
    return WGS84;
  }

  /**
   * Reads the text of a {@code .prj} file. Blank text gives the unknown system. X is east, as in
   * the file.
   */
  public static Crs ofPrj(String text) {
    return face(LayerCrs.ofPrj(text));
  }

  /**
   * Looks up a code such as {@code EPSG:32633} or {@code 32633}, or its OGC URL or URN. X is east,
   * whatever EPSG says.
   */
  public static Crs ofCode(String code) {
    return face(LayerCrs.ofCode(code));
  }

  /**
   * Reads what a user types: a code in any spelling, WKT 1 or 2, PROJJSON, a PROJ string, or the
   * path of a file that holds one of these. X is east. It may read a file, so a server should use
   * {@link #ofCode}.
   *
   * @throws DataException at once, if it cannot be used
   */
  public static Crs parse(String argument) {
    return face(LayerCrs.parse(argument));
  }

  /** Wraps a GeoTools system, and keeps its axis order. Null gives the unknown system. */
  public static Crs of(@Nullable CoordinateReferenceSystem crs) {
    return face(LayerCrs.ofGeoTools(crs));
  }

  /** Whether the system has a definition, even one that cannot be read. */
  public boolean isKnown() {
    return crs.isKnown();
  }

  /**
   * The text for a {@code .prj} file, unchanged if it came from one; empty if unknown.
   *
   * @throws DataException if this CRS has a code that cannot be used
   */
  public Optional<String> prj() {
    return crs.prj();
  }

  /**
   * This system as a GeoTools object, or empty if it is unknown.
   *
   * @throws DataException if GeoTools cannot use the code or definition
   */
  public Optional<CoordinateReferenceSystem> toGeoTools() {
    return crs.toGeoTools();
  }

  /**
   * A function that redraws a hull in WGS84 longitude and latitude, cut at the antimeridian. A hull
   * that is already in WGS84 comes back as it is. A projected hull gains points where an edge would
   * otherwise stray by more than about 100 m. Rings may run either way.
   *
   * @param warnings receives one warning, before this returns, if the datum shift is unknown
   * @throws DataException if this CRS is unknown or cannot be converted; the function throws it for
   *     coordinates that do not fit this CRS
   */
  public UnaryOperator<Geometry> toWgs84(Warnings warnings) {
    return crs.toWgs84(warnings);
  }

  /** A short name for messages. */
  public String name() {
    return crs.name();
  }

  /** Whether x and y are known to be degrees. */
  public boolean isInDegrees() {
    return crs.isInDegrees();
  }

  /** The code of the EPSG system that matches this one, even if the definition names no code. */
  public OptionalInt epsgCode() {
    return crs.epsgCode();
  }

  /**
   * Whether coordinates mean the same in both systems. An unknown system equals only another
   * unknown one.
   */
  public boolean isSameAs(Crs other) {
    return crs.isSameAs(other.crs);
  }

  private static Crs face(LayerCrs crs) {
    return crs == LayerCrs.UNKNOWN ? UNKNOWN : crs == LayerCrs.WGS84 ? WGS84 : new Crs(crs);
  }
}
