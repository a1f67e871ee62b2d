package io.github.octagonhull.range;

import io.github.octagonhull.message.Words;

/**
 * A fixed grid of nearly square cells of equal area on the WGS84 ellipsoid. Thread-safe.
 *
 * <p>Each hemisphere is cut into rings of latitude one cell high, and each ring, eastwards from
 * 180°, into a whole number of cells. The border between two rings is moved, by less than half a
 * cell's area, to where a whole number of cells lies between it and the pole. A hemisphere holds a
 * whole number too, so a cell's true area differs from its nominal one: by under 1e-8 at 2 km.
 */
public final class WorldGrid {
  /** In metres. Below, a cell's number would not fit a long; above, cells are far from square. */
  private static final double MIN_CELL = 0.01;

  private static final double MAX_CELL = 1e6;

  /** So many steps a ring leave one point in 32 between two rings, where the sines must decide. */
  private static final int STEPS_PER_RING = 32;

  /** In metres: the radius of the sphere that has the ellipsoid's area. */
  private static final double RADIUS = 6_371_007.180918475;

  // Snyder's series (3-18) for the latitude on that sphere that preserves area, good to 0.1 mm.
  private static final double E2 = 0.0066943799901413165;
  private static final double SIN_2 = -E2 * (1.0 / 3 + E2 * (31.0 / 180 + E2 * 59 / 560));
  private static final double SIN_4 = E2 * E2 * (17.0 / 360 + E2 * 61 / 1260);
  private static final double SIN_6 = -E2 * E2 * E2 * 383 / 45360;

  private final double cellMetres;
  private final long cellsPerHemisphere;
  private final long rings;

  /** In radians. */
  private final double ringHeight;

  /** For latitudes at even steps, their ring plus one, once it has been asked for. */
  private final int[] ringAtStep;

  /** For each ring its first cell plus one, likewise. Threads may race, as all write the same. */
  private final int[] ringStarts;

  public WorldGrid(double cellMetres) {
    if (!(cellMetres >= MIN_CELL && cellMetres <= MAX_CELL)) {
      throw new IllegalArgumentException(
          "a cell is from 0.01 to 1,000,000 metres wide, not " + Words.number(cellMetres));
    }
    this.cellMetres = cellMetres;
    double cellsPerRadian = RADIUS / cellMetres;
    cellsPerHemisphere = Math.round(2 * Math.PI * cellsPerRadian * cellsPerRadian);
    rings = Math.round(Math.PI / 2 * cellsPerRadian);
    ringHeight = Math.PI / 2 / (double) rings;
    // Cells of 350 m or more, whose tables take up to 4 MB.
    int tabled = cellsPerHemisphere < Integer.MAX_VALUE ? (int) rings : 0;
    ringAtStep = new int[tabled * STEPS_PER_RING + 1];
    ringStarts = new int[tabled + 1];
  }

  /** The number, from 0, of the cell at a finite longitude and a latitude, in degrees. */
  public long cell(double lon, double lat) {
    long ring = ringAt(Math.abs(lat));
    long start = firstCell(ring);
    long end = firstCell(ring + 1);
    double turns = Math.abs(lat) >= 90 ? 0 : (lon + 180) / 360;
    long column = (long) ((turns - Math.floor(turns)) * (double) (end - start));
    return (lat < 0 ? cellsPerHemisphere : 0) + Math.min(start + column, end - 1);
  }

  /** The area of so many cells. */
  public double areaKm2(long cells) {
    return (double) cells * cellMetres * cellMetres / 1e6;
  }

  private long ringAt(double lat) {
    int step = (int) (lat / 90 * (ringAtStep.length - 1));
    if (step >= ringAtStep.length - 1) {
      return workOutRingAt(lat);
    }
    int ring = ringAtStep(step);
    return ring == ringAtStep(step + 1) ? ring : workOutRingAt(lat);
  }

  private int ringAtStep(int step) {
    if (ringAtStep[step] == 0) {
      ringAtStep[step] = 1 + (int) workOutRingAt(90.0 * step / (ringAtStep.length - 1));
    }
    return ringAtStep[step] - 1;
  }

  private long workOutRingAt(double lat) {
    double fromPole = Math.max(0, Math.PI / 2 - equalAreaLatitude(Math.toRadians(lat)));
    double nearerPole = cellsWithin(fromPole);
    long ring = Math.min((long) (fromPole / ringHeight), rings - 1);
    if (nearerPole < (double) firstCell(ring)) {
      return ring - 1;
    }
    return nearerPole >= (double) firstCell(ring + 1) && ring + 1 < rings ? ring + 1 : ring;
  }

  private long firstCell(long ring) {
    if (ring >= ringStarts.length) {
      return workOutFirstCell(ring);
    }
    if (ringStarts[(int) ring] == 0) {
      ringStarts[(int) ring] = 1 + (int) workOutFirstCell(ring);
    }
    return ringStarts[(int) ring] - 1L;
  }

  private long workOutFirstCell(long ring) {
    return ring == rings ? cellsPerHemisphere : Math.round(cellsWithin((double) ring * ringHeight));
  }

  /** The area, in cells, within so many radians of the pole. */
  private double cellsWithin(double angle) {
    double halfChord = Math.sin(angle / 2);
    return 2 * halfChord * halfChord * (double) cellsPerHemisphere;
  }

  private static double equalAreaLatitude(double latitude) {
    double sin = Math.sin(2 * latitude);
    double cos = Math.cos(2 * latitude);
    return latitude + sin * (SIN_2 + 2 * cos * SIN_4 + (4 * cos * cos - 1) * SIN_6);
  }
}
