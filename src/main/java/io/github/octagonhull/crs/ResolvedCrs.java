package io.github.octagonhull.crs;

import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A coordinate system that is ready for work: read, looked up in EPSG's tables, and with its
 * projection built. Only WGS84's longitude and latitude get that far without GeoTools. Thread-safe.
 */
public final class ResolvedCrs {
  private final CrsDefinition definition;
  private final int epsg;
  private final MapGrid grid;

  private ResolvedCrs(CrsDefinition definition, int epsg) {
    this.definition = definition;
    this.epsg = epsg;
    grid = new MapGrid(definition);
  }

  public static ResolvedCrs wgs84() {
    return new ResolvedCrs(CrsDefinition.WGS84, CrsDefinition.WGS84.epsg());
  }

  /** From a code that {@link CrsCodes} has normalized. */
  public static ResolvedCrs ofCode(String code) {
    String esri = EsriCodes.prj(code);
    if (esri != null) {
      return ofPrj(esri);
    }
    CommonSystems.Common common = CommonSystems.byCode(CrsCodes.epsg(code));
    CrsDefinition listed =
        common != null
            ? common.definition()
            : EpsgSystems.byCode(EpsgSystems.withoutHeight(CrsCodes.epsg(code)));
    return listed != null ? new ResolvedCrs(listed, listed.epsg()) : of(GeoToolsCrs.decode(code));
  }

  /** From the text of a file, where x is east. */
  public static ResolvedCrs ofPrj(String text) {
    String code = PrjText.code(text);
    if (code != null && CrsDefinition.ofPrj(text) == null) {
      return ofCode(code);
    }
    CrsDefinition given = read(text);
    return recognised(given.with(given.axes().inFiles()));
  }

  /** In its own axis order. */
  public static ResolvedCrs of(GeoToolsCrs crs) {
    CrsDefinition given = read(crs.wkt());
    // GeoTools adds one of EPSG's shifts to each datum, which is not the best everywhere.
    boolean isListed = !EpsgShifts.toWgs84(given.datum().epsg()).isEmpty();
    return recognised(isListed ? given.with(given.datum().withoutShift()) : given);
  }

  private static CrsDefinition read(String wkt) {
    CrsDefinition given;
    try {
      given = WktDefinitionReader.read(wkt);
    } catch (IllegalArgumentException e) {
      String cause = CrsNames.shown(String.valueOf(e.getMessage()));
      throw Refusals.unusable("the layer's CRS definition cannot be read (" + cause + ")", e);
    }
    if (given == null) {
      throw Refusals.unusable("the layer's CRS is not tied to the globe", null);
    }
    return given;
  }

  private static ResolvedCrs recognised(CrsDefinition given) {
    CrsDefinition crs = given.with(EpsgDatums.identify(given.datum()));
    CrsDefinition match = EpsgMatcher.match(crs);
    if (match == null) {
      return new ResolvedCrs(crs, 0);
    }
    boolean lacksAxes = match.axes().east() != crs.axes().east();
    return new ResolvedCrs(lacksAxes ? crs.with(match.axes()) : crs, match.epsg());
  }

  /** The code of the EPSG system that it agrees with, or 0. */
  public int epsg() {
    return epsg;
  }

  public boolean isInDegrees() {
    return definition.isInDegrees();
  }

  public boolean isSameAs(ResolvedCrs other) {
    return definition.datum().isSameAs(other.definition.datum())
        && EpsgMatcher.isSameMap(definition, other.definition);
  }

  /** WKT 1 for a {@code .prj}: the given text if it is that and means the same, or else our own. */
  public String prj(@Nullable String preferred) {
    CrsDefinition read = preferred == null ? null : CrsDefinition.ofPrj(preferred);
    return preferred != null
            && read != null
            && !PrjText.isWkt2(preferred)
            && EpsgMatcher.isSameMap(definition, read)
        ? preferred
        : WktDefinitionWriter.write(definition);
  }

  /** GeoTools' text without its shift, if that misplaces the middle of this system's area. */
  public String withoutWrongShift(String wkt) {
    CrsDefinition read = CrsDefinition.ofPrj(wkt);
    Helmert written = read == null ? null : read.datum().toWgs84();
    List<LonLatBox> areas = written == null ? List.of() : areasOfUse();
    return written == null
            || areas.isEmpty()
            || new RegionalShifts(definition.datum(), doubt -> {}).holds(written, areas.get(0))
        ? wkt
        : wkt.replaceFirst(",\\s*TOWGS84\\[[^\\]]*\\]", "");
  }

  public Projection projection() {
    return isInDegrees()
        ? new LonLatProjection(definition.datum().geodesic(), definition.axes().isSwapped())
        : new GridProjection(definition, grid);
  }

  public UnaryOperator<Geometry> toWgs84(Consumer<String> doubts) {
    DatumShift shift = shiftTo(wgs84(), doubts);
    return new Wgs84Reprojection(projection(), definition.centralMeridian(), shift);
  }

  public PointTransform transformTo(ResolvedCrs target, Consumer<String> doubts) {
    DatumShift shift = shiftTo(target, doubts);
    return new PointTransform() {
      @Override
      public void applyOrMark(double[] xy, int count) {
        grid.toGlobeChecked(xy, count);
        shift.apply(xy, count);
        target.grid.toMapChecked(xy, count);
      }

      @Override
      public void apply(double[] xy, int count) {
        double[] given = Arrays.copyOf(xy, 2 * count);
        applyOrMark(xy, count);
        for (int i = 0; i < 2 * count; i += 2) {
          if (!Double.isFinite(xy[i] + xy[i + 1])) {
            throw whyLost(given[i], given[i + 1], target);
          }
        }
      }
    };
  }

  private DataException whyLost(double x, double y, ResolvedCrs target) {
    String point = "(" + Words.number(x) + ", " + Words.number(y) + ")";
    double[] lonLat = {x, y};
    grid.toGlobeChecked(lonLat, 1);
    return Double.isFinite(lonLat[0] + lonLat[1])
        ? new DataException(
            point + " lies where " + target.name() + " cannot show it: choose a CRS that covers it")
        : Refusals.misfit(point + " is outside the area of " + name());
  }

  /** Polygons in another system, where they are right within the wanted bounds. */
  public Geometry reproject(
      Geometry polygons, ResolvedCrs target, Envelope wanted, Consumer<String> doubts) {
    return new MaskReprojection(this, target, shiftTo(target, doubts)).apply(polygons, wanted);
  }

  private DatumShift shiftTo(ResolvedCrs target, Consumer<String> doubts) {
    if (List.of(definition.method(), target.definition.method())
        .contains(ProjectionDialects.BELGIAN_LAMBERT)) {
      doubts.accept(
          "GDAL, PROJ and QGIS leave out the turn that EPSG gives this Belgian Lambert projection,"
              + " so their positions differ by about 750 m: use EPSG:31370 if that is meant");
    }
    return DatumShift.between(definition.datum(), target.definition.datum(), doubts);
  }

  /** Where EPSG says that it is used; nowhere if it is not one of EPSG's. */
  List<LonLatBox> areasOfUse() {
    CommonSystems.Common common = CommonSystems.byCode(epsg);
    return common != null
        ? List.of(common.area())
        : epsg == 0 ? List.of() : EpsgSystems.areasOfUse(epsg);
  }

  String name() {
    return CrsNames.shown(definition.name());
  }

  CrsDefinition definition() {
    return definition;
  }

  MapGrid grid() {
    return grid;
  }
}
