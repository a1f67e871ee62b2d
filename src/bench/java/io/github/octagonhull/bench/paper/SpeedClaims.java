package io.github.octagonhull.bench.paper;

import static io.github.octagonhull.bench.paper.Contestant.ARRAY;
import static io.github.octagonhull.bench.paper.Contestant.BISECT;
import static io.github.octagonhull.bench.paper.Contestant.BUCKETS;
import static io.github.octagonhull.bench.paper.Contestant.BUFFERS;
import static io.github.octagonhull.bench.paper.Contestant.LIST;
import static io.github.octagonhull.bench.paper.Contestant.ONLINE;
import static io.github.octagonhull.bench.paper.Contestant.OPTIMISED;
import static io.github.octagonhull.bench.paper.Contestant.OPTIMISED_QUAD;
import static io.github.octagonhull.bench.paper.Contestant.TRIANGLE;
import static io.github.octagonhull.bench.paper.Contestant.VARIANTS;
import static io.github.octagonhull.bench.paper.Contestant.withClassics;
import static io.github.octagonhull.bench.paper.Table.figure;
import static io.github.octagonhull.bench.paper.Table.power;
import static io.github.octagonhull.bench.paper.Table.times;

import io.github.octagonhull.Box;
import io.github.octagonhull.bench.paper.Timings.Setting;
import java.awt.Color;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Sections 3.5 to 5.4, figures 6 to 11: which algorithm is faster, and how its time grows. */
final class SpeedClaims {
  private static final Setting AVERAGE = new Setting(Model.RECTANGLE, Timings.AVERAGE_SIZE);
  private static final Setting WORST = new Setting(Model.CIRCLE, Timings.WORST_SIZE);

  /** The paper expects its algorithms to win the worst case only while it is small. */
  private static final Setting SMALL_WORST = new Setting(Model.CIRCLE, 100);

  private final Timings timings;
  private final Page page;

  private SpeedClaims(Timings timings, Page page) {
    this.timings = timings;
    this.page = page;
  }

  static void report(Page page, Timings timings) throws IOException {
    SpeedClaims speed = new SpeedClaims(timings, page);
    speed.variants();
    speed.classics();
    speed.online();
    speed.buckets();
    speed.everyTiming();
  }

  private void variants() throws IOException {
    Table claims = Table.ofClaims();
    faster(claims, "Average: buffers against the basic array", BUFFERS, ARRAY, AVERAGE);
    double bisect = timings.speedUp(BISECT, ARRAY, AVERAGE);
    claims.claim(
        "Average: dichotomy against it",
        "no noticeable gain",
        times(bisect),
        Verdict.asFast(bisect));
    faster(claims, "Average: the list against it", LIST, ARRAY, AVERAGE);
    faster(claims, "Worst: dichotomy against it", BISECT, ARRAY, WORST);
    faster(claims, "Worst: buffers against it", BUFFERS, ARRAY, WORST);
    faster(claims, "Worst: both against it", OPTIMISED, ARRAY, WORST);
    faster(claims, "Worst: both against dichotomy alone", OPTIMISED, BISECT, WORST);
    linear(claims, "Average: growth of the basic array", Model.RECTANGLE, ARRAY);
    linear(claims, "Average: growth with both", Model.RECTANGLE, OPTIMISED);
    for (Contestant variant : List.of(ARRAY, LIST, OPTIMISED)) {
      // Caches bend the exponent, so the yardstick is an N log N algorithm on the same points.
      double exponent = timings.growth(Model.CIRCLE, variant);
      boolean steeper =
          Verdict.atMost(exponent, timings.growth(Model.CIRCLE, BUCKETS)) == Verdict.FAILS;
      claims.claim(
          "Worst: " + variant.label() + " grows faster than buckets",
          "O(N²)",
          power(exponent),
          Verdict.of(exponent, steeper));
    }
    page.fill("variants", claims);
    page.draw(
        "variants",
        panel("Average case", Model.RECTANGLE, VARIANTS),
        panel("Worst case", Model.CIRCLE, VARIANTS));
  }

  private void classics() throws IOException {
    Table claims = Table.ofClaims();
    beatsClassics(claims, "Figure 7, average", ARRAY, Box.NONE, AVERAGE);
    beatsClassics(claims, "Figure 9a, average", OPTIMISED_QUAD, Box.QUAD, AVERAGE);
    beatsClassics(claims, "Figure 9b, average", OPTIMISED, Box.OCTAGON, AVERAGE);
    double quad = timings.speedUp(OPTIMISED_QUAD, ARRAY, AVERAGE);
    claims.claim(
        "Figure 9a: " + against(OPTIMISED_QUAD, ARRAY),
        "as fast",
        times(quad),
        Verdict.asFast(quad));
    for (Contestant contestant : List.of(ARRAY, OPTIMISED)) {
      beatsClassics(claims, "Figure 8, worst, 100 points", contestant, Box.NONE, SMALL_WORST);
      Contestant rival = closestRival(contestant, Box.NONE, WORST);
      double speedUp = timings.speedUp(contestant, rival, WORST);
      claims.claim(
          "Figure 8, worst: " + against(contestant, rival),
          "O(N²), so slower in the end",
          times(speedUp),
          Verdict.faster(1 / speedUp));
    }
    page.fill("classics", claims);
    List<Contestant> alone = withClassics(Box.NONE, ARRAY, OPTIMISED);
    page.draw(
        "classics",
        panel("Average case, classics alone", Model.RECTANGLE, alone),
        panel("Worst case, classics alone", Model.CIRCLE, alone),
        panel("Behind a quadrilateral", Model.RECTANGLE, withClassics(Box.QUAD, OPTIMISED_QUAD)),
        panel("Behind an octagon", Model.RECTANGLE, withClassics(Box.OCTAGON, OPTIMISED)));
  }

  private void online() throws IOException {
    Table claims = Table.ofClaims();
    double speedUp = timings.speedUp(ONLINE, OPTIMISED, AVERAGE);
    claims.claim(
        "Average: " + against(ONLINE, OPTIMISED),
        "almost 2×",
        times(speedUp),
        Verdict.about(speedUp, 2));
    double exponent = timings.growth(Model.RECTANGLE, ONLINE);
    claims.claim("Average: growth", power(1.09), power(exponent), Verdict.exponent(exponent, 1.09));
    page.fill("online", claims);
    List<Contestant> pair = List.of(OPTIMISED, ONLINE);
    page.draw(
        "online",
        panel("Average case", Model.RECTANGLE, pair),
        panel("Worst case", Model.CIRCLE, pair));
  }

  private void buckets() throws IOException {
    Table claims = Table.ofClaims();
    linear(claims, "Average: growth", Model.RECTANGLE, BUCKETS);
    linear(claims, "Worst: growth", Model.CIRCLE, BUCKETS);
    beatsClassics(claims, "Average", BUCKETS, Box.OCTAGON, AVERAGE);
    beatsClassics(claims, "Worst", BUCKETS, Box.OCTAGON, WORST);
    faster(claims, "Average: with the triangle against without", TRIANGLE, BUCKETS, AVERAGE);
    faster(claims, "Worst: without the triangle against with", BUCKETS, TRIANGLE, WORST);
    page.fill("buckets", claims);
    List<Contestant> shown = withClassics(Box.OCTAGON, BUCKETS, TRIANGLE);
    page.draw(
        "buckets",
        panel("Average case", Model.RECTANGLE, shown),
        panel("Worst case", Model.CIRCLE, shown));
  }

  private void everyTiming() {
    Table table =
        Table.ofFigures(
            "Algorithm",
            "Rectangle, 1 M",
            "Rectangle, 10 M",
            "Uniform disc, 1 M",
            "Central disc, 1 M",
            "All on the hull, 10,000",
            "All on the hull, 1 M");
    for (Contestant contestant : Contestant.all()) {
      table.row(
          contestant.label(),
          figure(timings.curve(Model.RECTANGLE, contestant).at(Timings.AVERAGE_SIZE)),
          figure(timings.curve(Model.RECTANGLE, contestant).at(Timings.LARGEST_SIZE)),
          figure(timings.curve(Model.DISC, contestant).at(Timings.AVERAGE_SIZE)),
          figure(timings.curve(Model.CENTRAL_DISC, contestant).at(Timings.AVERAGE_SIZE)),
          figure(timings.curve(Model.CIRCLE, contestant).at(Timings.WORST_SIZE)),
          figure(timings.curve(Model.CIRCLE, contestant).at(Timings.AVERAGE_SIZE)));
    }
    page.fill("timings", table);
  }

  private void beatsClassics(
      Table claims, String where, Contestant ours, Box box, Setting setting) {
    Contestant rival = closestRival(ours, box, setting);
    faster(claims, where + ": " + against(ours, rival), ours, rival, setting);
  }

  private Contestant closestRival(Contestant ours, Box box, Setting setting) {
    return Collections.min(
        Contestant.classics(box),
        Comparator.comparingDouble(classic -> timings.speedUp(ours, classic, setting)));
  }

  private static String against(Contestant ours, Contestant rival) {
    return ours.label() + " against " + rival.label();
  }

  private void faster(
      Table claims, String claim, Contestant ours, Contestant rival, Setting setting) {
    double speedUp = timings.speedUp(ours, rival, setting);
    claims.claim(claim, "faster", times(speedUp), Verdict.faster(speedUp));
  }

  private void linear(Table claims, String claim, Model model, Contestant contestant) {
    double exponent = timings.growth(model, contestant);
    claims.claim(claim, "linear", power(exponent), Verdict.atMost(exponent, 1));
  }

  /** The paper's algorithms are solid lines and the classics dashed. */
  private Panel panel(String title, Model model, List<Contestant> contestants) {
    Panel panel = new Panel(title, "ns a point");
    for (Contestant contestant : contestants) {
      Curve curve = timings.curve(model, contestant);
      if (Contestant.classics(contestant.box()).contains(contestant)) {
        panel.dashes(contestant.algorithm().toString(), curve, colour(contestant));
      } else {
        panel.line(contestant.label(), curve, colour(contestant));
      }
    }
    return panel;
  }

  private static Color colour(Contestant contestant) {
    return switch (contestant.algorithm()) {
      case INCREMENTAL, AUTO -> Panel.BLACK;
      case BUCKETS -> contestant.triangle() ? Panel.RED : Panel.BLACK;
      case INCREMENTAL_ARRAY, ONLINE -> Panel.RED;
      case INCREMENTAL_LIST, GIFT_WRAP -> Panel.ORANGE;
      case INCREMENTAL_BISECT, QUICKHULL -> Panel.GREEN;
      case INCREMENTAL_BUFFERS, GRAHAM -> Panel.SKY;
      case MONOTONE_CHAIN -> Panel.PINK;
    };
  }
}
