package io.github.octagonhull.layer;

import io.github.octagonhull.crs.CrsCodes;
import io.github.octagonhull.crs.GeoToolsCrs;
import io.github.octagonhull.crs.LonLatProjection;
import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.crs.PrjText;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.crs.Wgs84Wrap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer's coordinate reference system, which may be unknown. Thread-safe.
 *
 * <p>GeoTools takes a second or two to start, so it is loaded only when an answer needs it: never
 * to carry a {@code .prj} over, and never for WGS84 longitude and latitude. A definition that it
 * cannot read gives a {@link DataException} then, not before.
 */
public final class Crs {

  private static final String WGS84_PRJ =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";

  private static final Crs UNKNOWN = new Crs(null, null, null);
  private static final Crs WGS84 = new Crs(WGS84_PRJ, "EPSG:4326", null);

  private final @Nullable String prj;
  private final @Nullable String code;
  private volatile @Nullable GeoToolsCrs resolved;

  private Crs(@Nullable String prj, @Nullable String code, @Nullable GeoToolsCrs resolved) {
    this.prj = prj;
    this.code = code;
    this.resolved = resolved;
  }

  /** No CRS: plain x and y. */
  public static Crs unknown() {
    return UNKNOWN;
  }

  /** WGS84 in degrees, with longitude as x. */
  public static Crs wgs84() {
    return WGS84;
  }

  /** From the text of a {@code .prj} file; unknown if that is blank. X is east, as in the file. */
  public static Crs ofPrj(String text) {
    return text.isBlank() ? UNKNOWN : new Crs(text, null, null);
  }

  /** From a code such as {@code EPSG:32633} or {@code 32633}. X is east, whatever EPSG says. */
  public static Crs ofCode(String code) {
    String plain = CrsCodes.normalize(code);
    return plain.equals(CrsCodes.WGS84) ? WGS84 : new Crs(null, plain, null);
  }

  /**
   * From what a user types: a code, an OGC URL or URN, the path of a {@code .prj} file, or WKT. X
   * is east.
   *
   * @throws DataException at once, if it cannot be used
   */
  public static Crs parse(String text) {
    Crs crs;
    try {
      crs =
          text.contains("[")
              ? ofPrj(text)
              : text.endsWith(".prj") ? ofPrj(Files.readString(Path.of(text))) : ofCode(text);
    } catch (IOException e) {
      throw DataException.in(text, "cannot be read", e);
    }
    if (!crs.isWgs84()) {
      crs.resolve(CrsErrors.ANY_DOOR);
    }
    return crs;
  }

  /** From GeoTools, in its axis order; unknown for null. */
  public static Crs of(@Nullable CoordinateReferenceSystem crs) {
    return crs == null ? UNKNOWN : new Crs(null, null, new GeoToolsCrs(crs));
  }

  /** Whether there is a definition, be it readable or not. */
  public boolean isKnown() {
    return prj != null || code != null || resolved != null;
  }

  /**
   * The text for a {@code .prj} file, unchanged if it came from one; empty if unknown.
   *
   * @throws DataException if this CRS has a code that GeoTools cannot use
   */
  public Optional<String> prj() {
    return prj != null || !isKnown()
        ? Optional.ofNullable(prj)
        : Optional.of(resolve(CrsErrors.ANY_DOOR).prj());
  }

  /**
   * As GeoTools has it; empty if unknown.
   *
   * @throws DataException if GeoTools cannot use the code or definition
   */
  public Optional<CoordinateReferenceSystem> toGeoTools() {
    return isKnown() ? Optional.of(resolve(CrsErrors.ANY_DOOR).definition()) : Optional.empty();
  }

  /**
   * A function that redraws a hull in WGS84 longitude and latitude, cut at the antimeridian. A hull
   * that is already so comes back as it is. A projected hull gains points where an edge would
   * otherwise stray by more than about 100 m. Rings may run either way.
   *
   * @param warnings hears now, once, if the datum shift is unknown
   * @throws DataException if this CRS is unknown or cannot be converted; the function throws it for
   *     coordinates that do not fit this CRS
   */
  public UnaryOperator<Geometry> toWgs84(Warnings warnings) {
    if (isWgs84()) {
      return new Wgs84Wrap(CrsErrors.ANY_DOOR);
    }
    return resolve(CrsErrors.ANY_DOOR).toWgs84(warnings::doubtful, CrsErrors.ANY_DOOR);
  }

  /** A short name for messages. */
  public String name() {
    GeoToolsCrs known = resolved;
    if (code != null) {
      return code;
    }
    return prj != null ? PrjText.name(prj) : known != null ? known.name() : "no CRS";
  }

  /** Whether x and y are known to be degrees. */
  public boolean isInDegrees() {
    return prj != null
        ? PrjText.isInDegrees(prj)
        : isKnown() && resolve(CrsErrors.ANY_DOOR).isInDegrees();
  }

  /** Its EPSG code, if it has one. */
  public OptionalInt epsgCode() {
    if (isWgs84()) {
      return OptionalInt.of(4326);
    }
    return isKnown() ? resolve(CrsErrors.ANY_DOOR).epsgCode() : OptionalInt.empty();
  }

  /** Whether coordinates mean the same in both. An unknown CRS is only the same as another. */
  public boolean isSameAs(Crs other) {
    if (!isKnown() || !other.isKnown()) {
      return isKnown() == other.isKnown();
    }
    return (isWgs84() && other.isWgs84())
        || (prj != null && prj.equals(other.prj))
        || (code != null && code.equals(other.code))
        || (epsgCode().isPresent() && epsgCode().equals(other.epsgCode()));
  }

  /** Takes points to another CRS. */
  public PointTransform transformTo(Crs target, Warnings warnings) {
    CrsErrors errors = CrsErrors.ANY_DOOR;
    return isKnown() && isSameAs(target)
        ? PointTransform.NONE
        : resolve(errors).transformTo(target.resolve(errors), errors);
  }

  /** Redraws polygons in another CRS, where they are right within the wanted bounds. */
  public Geometry reproject(Geometry polygons, Crs target, Envelope wanted, Warnings warnings) {
    PointTransform transform = transformTo(target, warnings);
    Geometry copy = polygons.copy();
    for (Coordinate vertex : copy.getCoordinates()) {
      double[] xy = {vertex.x, vertex.y};
      transform.apply(xy, 1);
      vertex.setX(xy[0]);
      vertex.setY(xy[1]);
    }
    copy.geometryChanged();
    return copy;
  }

  /** Doubts a layer whose bounds are impossible in this CRS. */
  public void checkBounds(Envelope bounds, Warnings warnings) {
    if (isInDegrees() && !bounds.isNull() && !new Envelope(-361, 361, -91, 91).covers(bounds)) {
      warnings.doubtful("the coordinates cannot be degrees: " + CrsErrors.ANY_DOOR.advice());
    }
  }

  /** Doubts hulls that a planar buffer has taken beyond what degrees can be. */
  public void checkBuffered(Envelope bounds, Warnings warnings) {
    if (isInDegrees() && !bounds.isNull() && !new Envelope(-361, 361, -91, 91).covers(bounds)) {
      warnings.doubtful("the buffer is in degrees, and reaches beyond the globe: use --spherical");
    }
  }

  /** The way to the globe. Its errors end with the given advice. */
  Projection projection(CrsErrors errors) {
    return isWgs84() ? LonLatProjection.wgs84(errors) : resolve(errors).projection(errors);
  }

  /** How many degrees of longitude some bounds span; 0 unless they are known to be degrees. */
  double longitudeSpan(Envelope bounds) {
    if (prj != null) {
      return PrjText.isInDegrees(prj) ? bounds.getWidth() : 0;
    }
    return isKnown() ? resolve(CrsErrors.ANY_DOOR).longitudeSpan(bounds) : 0;
  }

  private boolean isWgs84() {
    return prj != null && PrjText.isWgs84(prj);
  }

  private GeoToolsCrs resolve(CrsErrors errors) {
    GeoToolsCrs known = resolved;
    if (known == null) {
      if (code != null) {
        known = GeoToolsCrs.decode(code, errors);
      } else if (prj != null) {
        known = GeoToolsCrs.parse(prj, errors);
      } else {
        throw errors.misfit("the layer's CRS is unknown", null);
      }
      resolved = known;
    }
    return known;
  }
}
