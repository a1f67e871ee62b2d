package io.github.octagonhull.bench.paper;

/** What a measurement says of a claim. The margins are stated in docs/paper.md. */
enum Verdict {
  HOLDS("holds"),
  TIE("**too close to call**"),
  FAILS("**does not hold**"),
  UNMEASURED("not measured");

  /** Timings closer than this ratio are a tie. */
  private static final double NOISE = 1.1;

  private static final double EXPONENT_MARGIN = 0.06;

  final String text;

  Verdict(String text) {
    this.text = text;
  }

  static Verdict of(double measured, boolean holds) {
    return Double.isNaN(measured) ? UNMEASURED : holds ? HOLDS : FAILS;
  }

  static Verdict faster(double speedUp) {
    return isTie(speedUp) ? TIE : of(speedUp, speedUp > 1);
  }

  static Verdict asFast(double speedUp) {
    return of(speedUp, isTie(speedUp));
  }

  private static boolean isTie(double speedUp) {
    return speedUp < NOISE && speedUp > 1 / NOISE;
  }

  static Verdict exponent(double measured, double claimed) {
    return of(measured, Math.abs(measured - claimed) <= EXPONENT_MARGIN);
  }

  /** For a complexity, which is an upper bound. */
  static Verdict atMost(double measured, double claimed) {
    return of(measured, measured <= claimed + EXPONENT_MARGIN);
  }

  /** For "about", "roughly" and "almost". */
  static Verdict about(double measured, double claimed) {
    return of(measured, Math.abs(measured - claimed) <= claimed / 4);
  }
}
