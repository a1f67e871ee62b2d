package io.github.octagonhull.crs;

/** An area of use, in degrees from Greenwich. It may run east past 180. */
record LonLatBox(double west, double east, double south, double north) {
  static final LonLatBox WORLD = new LonLatBox(-180, 180, -90, 90);

  /** As EPSG has it, where an area across the antimeridian ends west of its start. */
  static LonLatBox of(double west, double east, double south, double north) {
    return new LonLatBox(west, east < west ? east + 360 : east, south, north);
  }

  /** In degrees of latitude or longitude, whichever are more; 0 inside. */
  double distanceTo(double lon, double lat) {
    double offset = lon - (west + east) / 2;
    double across = Math.abs(offset - 360 * Math.rint(offset / 360)) - (east - west) / 2;
    return Math.max(0, Math.max(across, Math.max(south - lat, lat - north)));
  }

  LonLatBox smaller(LonLatBox other) {
    return (east - west) * (north - south) < (other.east - other.west) * (other.north - other.south)
        ? this
        : other;
  }

  /** The same between the nearest points of two. */
  double distanceTo(LonLatBox other) {
    double across = (other.east - other.west) / 2;
    double up = (other.north - other.south) / 2;
    return new LonLatBox(west - across, east + across, south - up, north + up)
        .distanceTo(other.west + across, other.south + up);
  }
}
