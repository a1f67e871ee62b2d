package io.github.octagonhull.crs;

import static java.util.Map.entry;

import io.github.octagonhull.layer.DataException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the PROJ strings that people write by hand, and refuses any term that it would ignore. */
public final class ProjStringReader {
  private static final Map<String, String> METHODS =
      Map.ofEntries(
          entry("aea", "Albers_Conic_Equal_Area"),
          entry("aeqd", "Azimuthal_Equidistant"),
          entry("cea", ProjectionDialects.CYLINDRICAL_EQUAL_AREA),
          entry("eck4", "Eckert_IV"),
          entry("eqdc", "Equidistant_Conic"),
          entry("eqearth", ProjectionDialects.EQUAL_EARTH),
          entry("laea", "Lambert_Azimuthal_Equal_Area"),
          entry("lcc", "Lambert_Conformal_Conic"),
          entry("merc", "Mercator"),
          entry("moll", "Mollweide"),
          entry("robin", ProjectionDialects.ROBINSON),
          entry("sinu", "Sinusoidal"),
          entry("sterea", "Oblique_Stereographic"),
          entry("tmerc", ProjectionDialects.TRANSVERSE_MERCATOR),
          entry("utm", ProjectionDialects.TRANSVERSE_MERCATOR));

  private static final Map<String, String> PARAMETERS =
      Map.of(
          "lon_0", MapParameters.LONGITUDE,
          "lat_0", MapParameters.LATITUDE,
          "lat_1", MapParameters.PARALLEL_1,
          "lat_ts", MapParameters.PARALLEL_1,
          "lat_2", MapParameters.PARALLEL_2,
          "k", MapParameters.SCALE,
          "k_0", MapParameters.SCALE,
          "x_0", MapParameters.EASTING,
          "y_0", MapParameters.NORTHING);

  /** Each by the code of a datum that has it. */
  private static final Map<String, Integer> ELLIPSOIDS =
      Map.of(
          "wgs84", 6326, "grs80", 6269, "clrk66", 6267, "intl", 6230, "bessel", 6314, "airy", 6277,
          "krass", 6284);

  private static final Map<String, Integer> DATUMS =
      Map.of("wgs84", 6326, "nad83", 6269, "nad27", 6267);
  private static final Map<String, Double> UNITS =
      Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048, "us-ft", 1200 / 3937.0);
  private static final Set<String> IDLE = Set.of("no_defs", "wktext", "type=crs", "nadgrids=@null");

  private final Map<String, String> terms = new LinkedHashMap<>();

  private ProjStringReader(String text) {
    for (String term : text.strip().split("\\s+", -1)) {
      String bare = term.startsWith("+") ? term.substring(1) : term;
      String[] parts = bare.split("=", 2);
      if (!IDLE.contains(bare)) {
        terms.putIfAbsent(parts[0], parts.length > 1 ? parts[1] : "");
      }
    }
  }

  public static boolean isOne(String text) {
    return text.contains("proj=") && !text.contains("[");
  }

  public static String toWkt(String text) {
    ProjStringReader reader = new ProjStringReader(text);
    CrsDefinition crs = reader.definition();
    if (!reader.terms.isEmpty()) {
      throw reader.refusal(reader.terms.keySet().iterator().next(), "");
    }
    return WktDefinitionWriter.write(crs);
  }

  private CrsDefinition definition() {
    DatumDefinition datum = datum();
    String proj = terms.getOrDefault("proj", "");
    if (Set.of("longlat", "latlong", "lonlat", "latlon").contains(proj)) {
      terms.remove("proj");
      return CrsDefinition.geographic(datum, 1, AxisOrder.EAST_NORTH, 0);
    }
    String method = choice("proj", METHODS);
    Map<String, Double> values = new LinkedHashMap<>();
    if (proj.equals("utm")) {
      double zone = number("zone");
      if (zone < 1 || zone > 60 || zone % 1 != 0) {
        throw new DataException("the PROJ string needs a +zone from 1 to 60");
      }
      values.put(MapParameters.LONGITUDE, 6 * zone - 183);
      values.put(MapParameters.SCALE, 0.9996);
      values.put(MapParameters.EASTING, 5e5);
      values.put(MapParameters.NORTHING, terms.remove("south") == null ? 0 : 1e7);
    } else {
      for (String key : terms.keySet().stream().filter(PARAMETERS::containsKey).toList()) {
        values.put(PARAMETERS.getOrDefault(key, key), number(key));
      }
    }
    // What PROJ takes for an absent parameter, where GeoTools would take something else.
    values.putIfAbsent(MapParameters.LONGITUDE, 0.0);
    boolean isTangent =
        proj.equals("lcc")
            && Objects.equals(
                values.get(MapParameters.PARALLEL_1), values.get(MapParameters.LATITUDE));
    if (Set.of("aea", "eqdc", "lcc").contains(proj) && !isTangent) {
      values.putIfAbsent(MapParameters.PARALLEL_1, 0.0);
      values.putIfAbsent(MapParameters.PARALLEL_2, 0.0);
    }
    if (Set.of("aea", "aeqd", "eqdc", "laea", "lcc", "sterea", "tmerc", "utm").contains(proj)) {
      values.putIfAbsent(MapParameters.LATITUDE, 0.0);
    }
    double unit = terms.containsKey("units") ? choice("units", UNITS) : 1;
    return ProjectionDialects.unify(
        new CrsDefinition(
            proj.equals("utm") ? "UTM" : method,
            datum,
            method,
            values,
            unit,
            AxisOrder.EAST_NORTH,
            0));
  }

  private DatumDefinition datum() {
    DatumDefinition base = DatumDefinition.WGS84;
    if (terms.containsKey("ellps")) {
      base = listed("ellps", ELLIPSOIDS);
    }
    if (terms.containsKey("datum")) {
      // R adds the shift that the datum implies.
      terms.remove("towgs84", "0,0,0");
      return listed("datum", DATUMS);
    }
    double radius = base.radius();
    double flattening = base.flattening();
    if (terms.containsKey("R") || terms.containsKey("a")) {
      radius = number(terms.containsKey("R") ? "R" : "a");
      flattening = terms.containsKey("b") ? 1 - number("b") / radius : 0;
      flattening = terms.containsKey("rf") ? 1 / number("rf") : flattening;
    }
    if (!(radius > 0 && flattening >= 0 && flattening < 1)) {
      throw new DataException("the PROJ string's ellipsoid is impossible");
    }
    return new DatumDefinition("unknown", "unknown", radius, flattening, 0, shift(), 0);
  }

  private @Nullable Helmert shift() {
    String list = terms.remove("towgs84");
    if (list == null) {
      return null;
    }
    String[] given = list.split(",", 7);
    double[] values = new double[7];
    for (int i = 0; i < given.length; i++) {
      values[i] = number("towgs84", given[i]);
    }
    return Helmert.of(values);
  }

  private DatumDefinition listed(String key, Map<String, Integer> codes) {
    int code = choice(key, codes);
    DatumDefinition datum =
        code == DatumDefinition.WGS84.epsg() ? DatumDefinition.WGS84 : EpsgDatums.byCode(code);
    if (datum == null) {
      throw refusal(key, "");
    }
    return datum;
  }

  private <T> T choice(String key, Map<String, T> choices) {
    String value = terms.getOrDefault(key, "");
    T chosen = choices.get(value.toLowerCase(Locale.ROOT));
    if (chosen == null) {
      throw refusal(key, value);
    }
    terms.remove(key);
    return chosen;
  }

  private double number(String key) {
    String value = terms.remove(key);
    return value == null ? 0 : number(key, value);
  }

  private double number(String key, String value) {
    if (!value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?") || value.length() > 40) {
      throw refusal(key, value);
    }
    return Double.parseDouble(value);
  }

  private RuntimeException refusal(String key, String value) {
    return new DataException(
        "a PROJ string with +"
            + CrsNames.shown(value.isEmpty() ? key : key + "=" + value)
            + " cannot be used: give the system's EPSG code, or its WKT");
  }
}
