package io.github.octagonhull.engine;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A made-up record, which knows what is wrong with it. Without a location, x and y are NaN. */
record Sighting(
    @Nullable String species,
    @Nullable Long herd,
    @Nullable LocalDate day,
    double depth,
    double x,
    double y,
    Fault fault) {
  enum Fault {
    NONE,
    NO_LOCATION,
    PLACEHOLDER,
    OFF_THE_GLOBE,
    ABSENT
  }

  /** A shapefile has cut occurrenceStatus to ten letters. */
  static final List<String> FIELDS = List.of("species", "herd", "day", "depth", "occurrence");

  private static final DateTimeFormatter DAY_FIRST = DateTimeFormatter.ofPattern("dd/MM/yyyy");
  private static final @Nullable String[] SPECIES = {
    null, "Canis lupus", "Canis lupus signatus", "Żubr", "狼", "🐺", "\uFB01sh", "a, \"b\""
  };

  /** A CSV holds only text, so these are in the same order as text and as numbers. */
  private static final @Nullable Long[] HERDS = {null, -3L, 0L, 7L, 80L, 9L << 40};

  /** A few large groups, each of its own kind, among many small ones. */
  static List<Sighting> random(long seed, int count) {
    Random random = new Random(seed);
    List<Sighting> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int kind = random.nextInt(SPECIES.length);
      String species = random.nextInt(50) == 0 ? "rare " + random.nextInt(400) : SPECIES[kind];
      Fault fault = random.nextInt(1000) < 4 ? Fault.values()[random.nextInt(1, 5)] : Fault.NONE;
      double[] xy = place(random, kind, fault);
      // Only the last records show that the day comes first.
      int dayOfMonth = random.nextInt(1, i < count - 100 ? 13 : 29);
      LocalDate day = LocalDate.of(2021, random.nextInt(1, 4), dayOfMonth);
      all.add(
          new Sighting(
              species,
              HERDS[random.nextInt(HERDS.length)],
              random.nextInt(2000) == 0 ? null : day,
              random.nextInt(400) / 4.0,
              xy[0],
              xy[1],
              fault));
    }
    return all;
  }

  private static double[] place(Random random, int kind, Fault fault) {
    double nines = random.nextBoolean() ? -999 : -9999;
    double zero = random.nextBoolean() ? 0.0 : -0.0;
    return switch (fault) {
      case NO_LOCATION -> new double[] {Double.NaN, Double.NaN};
      case PLACEHOLDER -> random.nextBoolean() ? new double[2] : new double[] {nines, nines};
      case OFF_THE_GLOBE -> new double[] {7.5, 510};
      case ABSENT -> new double[] {30 + random.nextInt(5), 60};
      case NONE ->
          switch (kind % 4) {
            // A grid of traps, whose western side is zero with either sign.
            case 0 -> new double[] {randomStep(random, zero), 40 + random.nextInt(6)};
            case 1 -> new double[] {10 + random.nextGaussian(), 50 + random.nextGaussian()};
            case 2 -> new double[] {random.nextInt(-3000, 3000) / 1e3, random.nextInt(40, 45)};
            default -> {
              double along = random.nextInt(2000) / 64.0;
              yield new double[] {along - 20, 30 + along / 2};
            }
          };
    };
  }

  private static double randomStep(Random random, double zero) {
    int step = random.nextInt(6);
    return step == 0 ? zero : step;
  }

  boolean hasLocation() {
    return fault != Fault.NO_LOCATION;
  }

  /** In the order of the {@link #FIELDS}. */
  List<@Nullable Object> values() {
    return Arrays.asList(
        species,
        herd,
        day == null ? null : DAY_FIRST.format(day),
        depth,
        fault == Fault.ABSENT ? "absent" : "present");
  }
}
