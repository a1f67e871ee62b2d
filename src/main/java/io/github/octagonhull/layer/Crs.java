package io.github.octagonhull.layer;

import io.github.octagonhull.crs.BoundsCheck;
import io.github.octagonhull.crs.CrsArgument;
import io.github.octagonhull.crs.CrsCodes;
import io.github.octagonhull.crs.EsriCodes;
import io.github.octagonhull.crs.GeoToolsCrs;
import io.github.octagonhull.crs.PointTransform;
import io.github.octagonhull.crs.PrjText;
import io.github.octagonhull.crs.ProjStringReader;
import io.github.octagonhull.crs.Projection;
import io.github.octagonhull.crs.ResolvedCrs;
import io.github.octagonhull.crs.Wgs84Wrap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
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

  private static final CrsErrors ERRORS = CrsErrors.ANY_DOOR;
  private static final Crs UNKNOWN = new Crs(null, null, null);
  private static final Crs WGS84 = new Crs(WGS84_PRJ, CrsCodes.WGS84, null);

  private final @Nullable String prj;
  private final @Nullable String code;
  private final @Nullable GeoToolsCrs given;
  private final boolean isWgs84;
  private volatile @Nullable ResolvedCrs resolved;

  private Crs(@Nullable String prj, @Nullable String code, @Nullable GeoToolsCrs given) {
    this.prj = prj;
    this.code = code;
    this.given = given;
    isWgs84 = prj != null && PrjText.isWgs84(prj);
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

  /**
   * From a code such as {@code EPSG:32633} or {@code 32633}, or its OGC URL or URN. X is east,
   * whatever EPSG says.
   */
  public static Crs ofCode(String code) {
    String plain = CrsCodes.normalize(code);
    return plain.equals(CrsCodes.WGS84) ? WGS84 : new Crs(null, plain, null);
  }

  /**
   * From what a user types: a code in any spelling, WKT 1 or 2, a PROJ string, or the path of a
   * file that holds one of these. X is east. It may read a file, so a server should use {@link
   * #ofCode}.
   *
   * @throws DataException at once, if it cannot be used
   */
  public static Crs parse(String argument) {
    CrsErrors errors =
        new CrsErrors("--crs and --to-crs take a code such as EPSG:32633, a .prj file, or WKT");
    String text = CrsArgument.text(argument, errors);
    if (ProjStringReader.isOne(text)) {
      text = ProjStringReader.toWkt(text, errors);
    }
    if (text.isBlank()) {
      throw errors.misfit("the CRS is blank", null);
    }
    Crs crs = text.contains("[") ? ofPrj(text) : ofCode(text);
    if (crs.prj == null || crs.isWgs84) {
      crs.resolve(errors);
      return crs.isWgs84 ? WGS84 : crs;
    }
    // GDAL and ArcGIS read no WKT 2 from a .prj.
    ResolvedCrs known = crs.resolve(errors);
    if (known.epsg() != 0 && PrjText.isWkt2(text) && !text.contains("BOUNDCRS")) {
      return ofCode("EPSG:" + known.epsg());
    }
    Crs writable = ofPrj(known.prj(text, errors));
    writable.resolved = known;
    return writable;
  }

  /** From GeoTools, in its axis order; unknown for null. */
  public static Crs of(@Nullable CoordinateReferenceSystem crs) {
    return crs == null ? UNKNOWN : new Crs(null, null, new GeoToolsCrs(crs));
  }

  /** Whether there is a definition, be it readable or not. */
  public boolean isKnown() {
    return prj != null || code != null || given != null;
  }

  /**
   * The text for a {@code .prj} file, unchanged if it came from one; empty if unknown.
   *
   * @throws DataException if this CRS has a code that cannot be used
   */
  public Optional<String> prj() {
    if (code == null || prj != null) {
      return Optional.ofNullable(given == null ? prj : given.prj());
    }
    String text = EsriCodes.prj(code, ERRORS);
    if (text != null) {
      return Optional.of(text);
    }
    try {
      text = GeoToolsCrs.decode(code, ERRORS).prj();
      ResolvedCrs crs = resolve(ERRORS);
      return Optional.of(crs.prj(crs.withoutWrongShift(text), ERRORS));
    } catch (DataException e) {
      // GeoTools lacks some projections that we have, and knows systems that are not on the globe.
      return Optional.of(text != null ? text : resolve(ERRORS).prj(null, ERRORS));
    }
  }

  /**
   * As GeoTools has it; empty if unknown.
   *
   * @throws DataException if GeoTools cannot use the code or definition
   */
  public Optional<CoordinateReferenceSystem> toGeoTools() {
    if (code != null) {
      return Optional.of(GeoToolsCrs.decode(code, ERRORS).definition());
    }
    GeoToolsCrs crs = prj == null ? given : GeoToolsCrs.parse(prj, ERRORS);
    return crs == null ? Optional.empty() : Optional.of(crs.definition());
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
    return isWgs84 ? new Wgs84Wrap(ERRORS) : resolve(ERRORS).toWgs84(warnings::doubtful, ERRORS);
  }

  /** A short name for messages. */
  public String name() {
    String text = text();
    return code != null ? code : text != null ? PrjText.name(text) : "no CRS";
  }

  /** Whether x and y are known to be degrees. */
  public boolean isInDegrees() {
    String text = text();
    return text != null
        ? PrjText.isInDegrees(text)
        : usable().filter(ResolvedCrs::isInDegrees).isPresent();
  }

  /** The code of the EPSG system that it is, even if it does not say so itself. */
  public OptionalInt epsgCode() {
    int epsg = code == null ? 0 : CrsCodes.epsg(code);
    if (epsg == 0) {
      epsg = usable().map(ResolvedCrs::epsg).orElse(0);
    }
    return epsg == 0 ? OptionalInt.empty() : OptionalInt.of(epsg);
  }

  /** Whether coordinates mean the same in both. An unknown CRS is only the same as another. */
  public boolean isSameAs(Crs other) {
    if (!isKnown() || !other.isKnown()) {
      return isKnown() == other.isKnown();
    }
    if ((code != null && code.equals(other.code))
        || (text() != null
            && Objects.equals(text(), other.text())
            && (given == null) == (other.given == null))) {
      return true;
    }
    return usable().flatMap(a -> other.usable().filter(b -> a.isSameAs(b, ERRORS))).isPresent();
  }

  /**
   * The way to another CRS for points.
   *
   * @param warnings hears now, once, if a datum shift is unknown
   * @throws DataException if either CRS cannot be used; the transform throws it for a point that
   *     does not fit either
   */
  PointTransform transformTo(Crs target, Warnings warnings) {
    return isKnown() && isSameAs(target)
        ? PointTransform.NONE
        : resolve(ERRORS).transformTo(target.resolve(ERRORS), warnings::doubtful, ERRORS);
  }

  /**
   * Redraws valid polygons in another CRS, with points added along their edges.
   *
   * @param wanted where they must be right, in the target's coordinates; they may end beyond it
   * @throws DataException if either CRS cannot be used, or the polygons do not fit this one
   */
  Geometry reproject(Geometry polygons, Crs target, Envelope wanted, Warnings warnings) {
    // Degrees may count to 180 in one layer, and to 360 in the other.
    boolean mayWrap =
        isInDegrees()
            && !new Envelope(-180, 180, -180, 180)
                .covers(union(polygons.getEnvelopeInternal(), wanted));
    return !mayWrap && isSameAs(target)
        ? polygons
        : resolve(ERRORS)
            .reproject(polygons, target.resolve(ERRORS), wanted, warnings::doubtful, ERRORS);
  }

  /**
   * Doubts a layer whose bounds are impossible in this CRS, or far outside its area of use. For the
   * area a {@code .prj} is looked up only if the run has needed that anyway, or the layer is far
   * from the projection's origin.
   */
  void checkBounds(Envelope bounds, Warnings warnings) {
    if (bounds.isNull()) {
      return;
    }
    String problem = prj == null ? null : BoundsCheck.impossibility(prj, bounds);
    if (problem == null
        && (prj == null || resolved != null || BoundsCheck.isFarFromOrigin(prj, bounds))) {
      problem = usable().map(crs -> BoundsCheck.problem(crs, bounds)).orElse(null);
    }
    if (problem != null) {
      warnings.doubtful(problem + ": " + ERRORS.advice());
    }
  }

  /** Doubts points that were projected to this CRS, and lie far outside its area of use. */
  void checkProjected(Envelope bounds, Warnings warnings) {
    usable()
        .map(crs -> bounds.isNull() ? null : BoundsCheck.farness(crs, bounds))
        .ifPresent(problem -> warnings.doubtful(problem + ": project to a CRS for its region"));
  }

  /** Doubts hulls that a planar buffer has taken beyond what degrees can be. */
  void checkBuffered(Envelope bounds, Warnings warnings) {
    Envelope lonLat =
        isNorthFirst()
            ? new Envelope(bounds.getMinY(), bounds.getMaxY(), bounds.getMinX(), bounds.getMaxX())
            : bounds;
    if (!bounds.isNull() && isInDegrees() && !BoundsCheck.canBeDegrees(lonLat)) {
      warnings.doubtful(
          "the buffer is in degrees, and takes a hull beyond the globe:"
              + " for one in metres use --spherical or --to-crs");
    }
  }

  /** The way to the globe. Its errors end with the given advice. */
  Projection projection(CrsErrors errors) {
    return resolve(errors).projection(errors);
  }

  /** Whether x is latitude or northing, as it can be in a CRS from GeoTools. */
  boolean isNorthFirst() {
    return given != null && PrjText.isNorthFirst(given.wkt());
  }

  /** How many degrees of longitude some bounds span; 0 unless they are known to be degrees. */
  double longitudeSpan(Envelope bounds) {
    return !isInDegrees() ? 0 : isNorthFirst() ? bounds.getHeight() : bounds.getWidth();
  }

  private static Envelope union(Envelope first, Envelope second) {
    Envelope both = first.copy();
    both.expandToInclude(second);
    return both;
  }

  private @Nullable String text() {
    return given == null ? prj : given.wkt();
  }

  /** For questions that an unusable CRS answers with no. */
  private Optional<ResolvedCrs> usable() {
    try {
      return isKnown() ? Optional.of(resolve(ERRORS)) : Optional.empty();
    } catch (DataException e) {
      return Optional.empty();
    }
  }

  private ResolvedCrs resolve(CrsErrors errors) {
    ResolvedCrs known = resolved;
    if (known == null) {
      if (isWgs84) {
        known = ResolvedCrs.wgs84(errors);
      } else if (code != null) {
        known = ResolvedCrs.ofCode(code, errors);
      } else if (prj != null) {
        known = ResolvedCrs.ofPrj(prj, errors);
      } else if (given != null) {
        known = ResolvedCrs.of(given, errors);
      } else {
        throw errors.misfit("the layer's CRS is unknown", null);
      }
      resolved = known;
    }
    return known;
  }
}
