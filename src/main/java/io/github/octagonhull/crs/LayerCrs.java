package io.github.octagonhull.crs;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.layer.Diagnostic;
import io.github.octagonhull.layer.Warnings;
import io.github.octagonhull.message.Option;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The work behind a {@link Crs}, whose methods say what those of the same names do. It resolves the
 * definition only when an answer needs that. Thread-safe.
 */
public final class LayerCrs {

  private static final String WGS84_PRJ =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";

  public static final LayerCrs UNKNOWN = new LayerCrs(null, null, null);
  public static final LayerCrs WGS84 = new LayerCrs(WGS84_PRJ, CrsCodes.WGS84, null);

  private static @Nullable Function<Crs, LayerCrs> behindFace;

  private final @Nullable String prj;
  private final @Nullable String code;
  private final @Nullable GeoToolsCrs given;
  private final boolean isWgs84;
  private volatile @Nullable ResolvedCrs resolved;

  private LayerCrs(@Nullable String prj, @Nullable String code, @Nullable GeoToolsCrs given) {
    this.prj = prj;
    this.code = code;
    this.given = given;
    isWgs84 = prj != null && PrjText.isWgs84(prj);
  }

  /** What stands behind a face. */
  public static LayerCrs of(Crs face) {
    return Objects.requireNonNull(behindFace).apply(face);
  }

  /** {@link Crs} calls this as it loads, so that none of its public methods names this class. */
  public static void findBehindFaceWith(Function<Crs, LayerCrs> way) {
    behindFace = way;
  }

  public static LayerCrs ofPrj(String text) {
    return text.isBlank() ? UNKNOWN : new LayerCrs(text, null, null);
  }

  public static LayerCrs ofCode(String code) {
    String plain = CrsCodes.normalize(code);
    return plain.equals(CrsCodes.WGS84) ? WGS84 : new LayerCrs(null, plain, null);
  }

  public static LayerCrs parse(String argument) {
    String text = CrsArgument.text(argument);
    if (text.stripLeading().startsWith("{")) {
      text = ProjJsonReader.toCodeOrWkt(text);
    } else if (ProjStringReader.isOne(text)) {
      text = ProjStringReader.toWkt(text);
    }
    if (text.isBlank()) {
      throw Refusals.unusable("the CRS is blank", null);
    }
    LayerCrs crs = text.contains("[") ? ofPrj(text) : ofCode(text);
    if (crs.prj == null || crs.isWgs84) {
      crs.resolve();
      return crs.isWgs84 ? WGS84 : crs;
    }
    // GDAL and ArcGIS read no WKT 2 from a .prj.
    ResolvedCrs known = crs.resolve();
    if (known.epsg() != 0 && PrjText.isWkt2(text) && !text.contains("BOUNDCRS")) {
      return ofCode("EPSG:" + known.epsg());
    }
    LayerCrs writable = ofPrj(known.prj(text));
    writable.resolved = known;
    return writable;
  }

  public static LayerCrs ofGeoTools(@Nullable CoordinateReferenceSystem crs) {
    return crs == null ? UNKNOWN : new LayerCrs(null, null, new GeoToolsCrs(crs));
  }

  public boolean isKnown() {
    return prj != null || code != null || given != null;
  }

  public Optional<String> prj() {
    if (code == null || prj != null) {
      return Optional.ofNullable(given == null ? prj : given.prj());
    }
    String text = EsriCodes.prj(code);
    if (text != null) {
      return Optional.of(text);
    }
    try {
      text = GeoToolsCrs.decode(code).prj();
      ResolvedCrs crs = resolve();
      return Optional.of(crs.prj(crs.withoutWrongShift(text)));
    } catch (DataException e) {
      // GeoTools lacks some projections that we have, and knows systems that are not on the globe.
      return Optional.of(text != null ? text : resolve().prj(null));
    }
  }

  public Optional<CoordinateReferenceSystem> toGeoTools() {
    if (code != null) {
      return Optional.of(GeoToolsCrs.decode(code).definition());
    }
    GeoToolsCrs crs = prj == null ? given : GeoToolsCrs.parse(prj);
    return crs == null ? Optional.empty() : Optional.of(crs.definition());
  }

  public UnaryOperator<Geometry> toWgs84(Warnings warnings) {
    return isWgs84 ? new Wgs84Wrap() : resolve().toWgs84(doubts(warnings));
  }

  public String name() {
    String text = text();
    return code != null ? code : text != null ? PrjText.name(text) : "no CRS";
  }

  public boolean isInDegrees() {
    String text = text();
    return text != null
        ? PrjText.isInDegrees(text)
        : usable().filter(ResolvedCrs::isInDegrees).isPresent();
  }

  public OptionalInt epsgCode() {
    int epsg = code == null ? 0 : CrsCodes.epsg(code);
    if (epsg == 0) {
      epsg = usable().map(ResolvedCrs::epsg).orElse(0);
    }
    return epsg == 0 ? OptionalInt.empty() : OptionalInt.of(epsg);
  }

  public boolean isSameAs(LayerCrs other) {
    if (!isKnown() || !other.isKnown()) {
      return isKnown() == other.isKnown();
    }
    if ((code != null && code.equals(other.code))
        || (text() != null
            && Objects.equals(text(), other.text())
            && (given == null) == (other.given == null))) {
      return true;
    }
    return usable().flatMap(a -> other.usable().filter(b -> a.isSameAs(b))).isPresent();
  }

  /**
   * The way to another CRS for points.
   *
   * @param warnings hears now, once, if a datum shift is unknown
   * @throws DataException if either CRS cannot be used; the transform throws it for a point that
   *     does not fit either
   */
  public PointTransform transformTo(Crs target, Warnings warnings) {
    return isKnown() && isSameAs(of(target))
        ? PointTransform.NONE
        : resolve().transformTo(of(target).resolve(), doubts(warnings));
  }

  /**
   * Redraws valid polygons in another CRS, with points added along their edges.
   *
   * @param wanted where they must be right, in the target's coordinates; they may end beyond it
   * @throws DataException if either CRS cannot be used, or the polygons do not fit this one
   */
  public Geometry reproject(Geometry polygons, Crs target, Envelope wanted, Warnings warnings) {
    // Degrees may count to 180 in one layer, and to 360 in the other.
    boolean mayWrap =
        isInDegrees()
            && !new Envelope(-180, 180, -180, 180)
                .covers(union(polygons.getEnvelopeInternal(), wanted));
    return !mayWrap && isSameAs(of(target))
        ? polygons
        : resolve().reproject(polygons, of(target).resolve(), wanted, doubts(warnings));
  }

  /**
   * Doubts a layer whose bounds are impossible in this CRS, or far outside its area of use. For the
   * area a {@code .prj} is looked up only if the run has needed that anyway, or the layer is far
   * from the projection's origin.
   */
  public void checkBounds(Envelope bounds, Warnings warnings) {
    if (bounds.isNull()) {
      return;
    }
    String problem = prj == null ? null : BoundsCheck.impossibility(prj, bounds);
    if (problem == null
        && (prj == null || resolved != null || BoundsCheck.isFarFromOrigin(prj, bounds))) {
      problem = usable().map(crs -> BoundsCheck.problem(crs, bounds)).orElse(null);
    }
    if (problem != null) {
      doubts(warnings).accept(problem + ": " + Refusals.ADVICE);
    }
  }

  /** Doubts points that were projected to this CRS, and lie far outside its area of use. */
  public void checkProjected(Envelope bounds, Warnings warnings) {
    usable()
        .map(crs -> bounds.isNull() ? null : BoundsCheck.farness(crs, bounds))
        .ifPresent(
            problem -> doubts(warnings).accept(problem + ": project to a CRS for its region"));
  }

  /** Doubts hulls that a planar buffer has taken beyond what degrees can be. */
  public void checkBuffered(Envelope bounds, Warnings warnings) {
    Envelope lonLat =
        isNorthFirst()
            ? new Envelope(bounds.getMinY(), bounds.getMaxY(), bounds.getMinX(), bounds.getMaxX())
            : bounds;
    if (!bounds.isNull() && isInDegrees() && !BoundsCheck.canBeDegrees(lonLat)) {
      doubts(warnings)
          .accept(
              "the buffer is in degrees, and takes a hull beyond the globe:"
                  + " for one in metres use "
                  + Option.SPHERICAL
                  + " or "
                  + Option.TO_CRS);
    }
  }

  /** The way to the globe. */
  public Projection projection() {
    return resolve().projection();
  }

  /** The length of the unit of x and y; empty if that is an angle or unknown. */
  public OptionalDouble metresPerUnit() {
    String text = text();
    CrsDefinition crs = text == null ? null : CrsDefinition.ofPrj(text);
    if (crs == null) {
      crs = usable().map(ResolvedCrs::definition).orElse(null);
    }
    return crs != null && crs.isProjected()
        ? OptionalDouble.of(crs.unit())
        : OptionalDouble.empty();
  }

  /** Whether x is latitude or northing, as it can be in a CRS from GeoTools. */
  public boolean isNorthFirst() {
    return given != null && PrjText.isNorthFirst(given.wkt());
  }

  /** How many degrees of longitude some bounds span; 0 unless they are known to be degrees. */
  public double longitudeSpan(Envelope bounds) {
    return !isInDegrees() ? 0 : isNorthFirst() ? bounds.getHeight() : bounds.getWidth();
  }

  private static Consumer<String> doubts(Warnings warnings) {
    return text -> warnings.report(Diagnostic.doubt(Diagnostic.Kind.COORDINATE_SYSTEM, text));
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
      return isKnown() ? Optional.of(resolve()) : Optional.empty();
    } catch (DataException e) {
      return Optional.empty();
    }
  }

  ResolvedCrs resolve() {
    ResolvedCrs known = resolved;
    if (known == null) {
      try {
        known = lookUp();
      } catch (NoClassDefFoundError e) {
        // An automatic module cannot require another, so the application has to.
        if (ModuleLayer.boot().findModule("java.sql").isPresent()) {
          throw e;
        }
        throw new IllegalStateException(
            "EPSG's tables need the module java.sql: add 'requires java.sql;' to your"
                + " module-info.java, or start Java with --add-modules java.sql",
            e);
      }
      resolved = known;
    }
    return known;
  }

  private ResolvedCrs lookUp() {
    if (isWgs84) {
      return ResolvedCrs.wgs84();
    }
    if (code != null) {
      return ResolvedCrs.ofCode(code);
    }
    if (prj != null) {
      return ResolvedCrs.ofPrj(prj);
    }
    if (given == null) {
      throw Refusals.misfit("the layer's CRS is unknown");
    }
    return ResolvedCrs.of(given);
  }
}
