package io.github.octagonhull.bench.paper;

import static io.github.octagonhull.bench.paper.EngineContender.ARRAY;
import static io.github.octagonhull.bench.paper.EngineContender.BISECT;
import static io.github.octagonhull.bench.paper.EngineContender.BUCKETS;
import static io.github.octagonhull.bench.paper.EngineContender.BUFFERS;
import static io.github.octagonhull.bench.paper.EngineContender.LIST;
import static io.github.octagonhull.bench.paper.EngineContender.ONLINE;
import static io.github.octagonhull.bench.paper.EngineContender.OPTIMISED;
import static io.github.octagonhull.bench.paper.EngineContender.OPTIMISED_QUAD;
import static io.github.octagonhull.bench.paper.EngineContender.TRIANGLE;
import static io.github.octagonhull.bench.paper.EngineContender.VARIANTS;
import static io.github.octagonhull.bench.paper.EngineContender.withClassics;
import static io.github.octagonhull.bench.paper.PaperFigures.power;
import static io.github.octagonhull.bench.paper.PaperFigures.times;

import io.github.octagonhull.Box;
import io.github.octagonhull.bench.paper.Timings.Setting;
import java.awt.Color;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Sections 3.5 to 5.4, figures 6 to 11: which algorithm is faster, and how its time grows. */
final class SpeedClaims {
  private static final Setting AVERAGE = new Setting(PointModel.RECTANGLE, Timings.AVERAGE_SIZE);
  private static final Setting WORST = new Setting(PointModel.CIRCLE, Timings.WORST_SIZE);

  /** The paper expects its algorithms to win the worst case only while it is small. */
  private static final Setting SMALL_WORST = new Setting(PointModel.CIRCLE, 100);

  private final Timings timings;
  private final PaperPage page;

  private SpeedClaims(Timings timings, PaperPage page) {
    this.timings = timings;
    this.page = page;
  }

  static void report(PaperPage page, Timings timings) throws IOException {
    SpeedClaims speed = new SpeedClaims(timings, page);
    speed.variants();
    speed.classics();
    speed.online();
    speed.buckets();
  }

  private void variants() throws IOException {
    ClaimTable claims = new ClaimTable();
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
    linear(claims, "Average: growth of the basic array", PointModel.RECTANGLE, ARRAY);
    linear(claims, "Average: growth with both", PointModel.RECTANGLE, OPTIMISED);
    for (EngineContender variant : List.of(ARRAY, LIST, OPTIMISED)) {
      // Caches bend the exponent, so the yardstick is an N log N algorithm on the same points.
      double exponent = timings.growth(PointModel.CIRCLE, variant);
      boolean steeper =
          Verdict.atMost(exponent, timings.growth(PointModel.CIRCLE, BUCKETS)) == Verdict.FAILS;
      claims.claim(
          "Worst: " + variant.label() + " grows faster than buckets",
          "O(N²)",
          power(exponent),
          Verdict.of(exponent, steeper));
    }
    page.fill("variants", claims);
    page.draw(
        "variants",
        panel("Average case", PointModel.RECTANGLE, VARIANTS),
        panel("Worst case", PointModel.CIRCLE, VARIANTS));
  }

  private void classics() throws IOException {
    ClaimTable claims = new ClaimTable();
    beatsClassics(claims, "Figure 7, average", ARRAY, Box.NONE, AVERAGE);
    beatsClassics(claims, "Figure 9a, average", OPTIMISED_QUAD, Box.QUAD, AVERAGE);
    beatsClassics(claims, "Figure 9b, average", OPTIMISED, Box.OCTAGON, AVERAGE);
    double quad = timings.speedUp(OPTIMISED_QUAD, ARRAY, AVERAGE);
    claims.claim(
        "Figure 9a: " + against(OPTIMISED_QUAD, ARRAY),
        "as fast",
        times(quad),
        Verdict.asFast(quad));
    for (EngineContender contender : List.of(ARRAY, OPTIMISED)) {
      beatsClassics(claims, "Figure 8, worst, 100 points", contender, Box.NONE, SMALL_WORST);
      EngineContender rival = closestRival(contender, Box.NONE, WORST);
      double speedUp = timings.speedUp(contender, rival, WORST);
      claims.claim(
          "Figure 8, worst: " + against(contender, rival),
          "O(N²), so slower in the end",
          times(speedUp),
          Verdict.faster(1 / speedUp));
    }
    page.fill("classics", claims);
    List<EngineContender> alone = withClassics(Box.NONE, ARRAY, OPTIMISED);
    page.draw(
        "classics",
        panel("Average case, classics alone", PointModel.RECTANGLE, alone),
        panel("Worst case, classics alone", PointModel.CIRCLE, alone),
        panel(
            "Behind a quadrilateral", PointModel.RECTANGLE, withClassics(Box.QUAD, OPTIMISED_QUAD)),
        panel("Behind an octagon", PointModel.RECTANGLE, withClassics(Box.OCTAGON, OPTIMISED)));
  }

  private void online() throws IOException {
    ClaimTable claims = new ClaimTable();
    double speedUp = timings.speedUp(ONLINE, OPTIMISED, AVERAGE);
    claims.claim(
        "Average: " + against(ONLINE, OPTIMISED),
        "almost 2×",
        times(speedUp),
        Verdict.about(speedUp, 2));
    double exponent = timings.growth(PointModel.RECTANGLE, ONLINE);
    claims.claim("Average: growth", power(1.09), power(exponent), Verdict.exponent(exponent, 1.09));
    page.fill("online", claims);
    List<EngineContender> pair = List.of(OPTIMISED, ONLINE);
    page.draw(
        "online",
        panel("Average case", PointModel.RECTANGLE, pair),
        panel("Worst case", PointModel.CIRCLE, pair));
  }

  private void buckets() throws IOException {
    ClaimTable claims = new ClaimTable();
    linear(claims, "Average: growth", PointModel.RECTANGLE, BUCKETS);
    linear(claims, "Worst: growth", PointModel.CIRCLE, BUCKETS);
    beatsClassics(claims, "Average", BUCKETS, Box.OCTAGON, AVERAGE);
    beatsClassics(claims, "Worst", BUCKETS, Box.OCTAGON, WORST);
    faster(claims, "Average: with the triangle against without", TRIANGLE, BUCKETS, AVERAGE);
    faster(claims, "Worst: without the triangle against with", BUCKETS, TRIANGLE, WORST);
    page.fill("buckets", claims);
    List<EngineContender> shown = withClassics(Box.OCTAGON, BUCKETS, TRIANGLE);
    page.draw(
        "buckets",
        panel("Average case", PointModel.RECTANGLE, shown),
        panel("Worst case", PointModel.CIRCLE, shown));
  }

  private void beatsClassics(
      ClaimTable claims, String where, EngineContender ours, Box box, Setting setting) {
    EngineContender rival = closestRival(ours, box, setting);
    faster(claims, where + ": " + against(ours, rival), ours, rival, setting);
  }

  private EngineContender closestRival(EngineContender ours, Box box, Setting setting) {
    return Collections.min(
        EngineContender.classics(box),
        Comparator.comparingDouble(classic -> timings.speedUp(ours, classic, setting)));
  }

  private static String against(EngineContender ours, EngineContender rival) {
    return ours.label() + " against " + rival.label();
  }

  private void faster(
      ClaimTable claims,
      String claim,
      EngineContender ours,
      EngineContender rival,
      Setting setting) {
    double speedUp = timings.speedUp(ours, rival, setting);
    claims.claim(claim, "faster", times(speedUp), Verdict.faster(speedUp));
  }

  private void linear(
      ClaimTable claims, String claim, PointModel model, EngineContender contender) {
    double exponent = timings.growth(model, contender);
    claims.claim(claim, "linear", power(exponent), Verdict.atMost(exponent, 1));
  }

  /** The paper's algorithms are solid lines and the classics dashed. */
  private PlotPanel panel(String title, PointModel model, List<EngineContender> contenders) {
    PlotPanel panel = new PlotPanel(title, "ns a point");
    for (EngineContender contender : contenders) {
      GrowthCurve curve = timings.curve(model, contender);
      if (EngineContender.classics(contender.box()).contains(contender)) {
        panel.dashes(contender.algorithm().toString(), curve, colour(contender));
      } else {
        panel.line(contender.label(), curve, colour(contender));
      }
    }
    return panel;
  }

  private static Color colour(EngineContender contender) {
    return switch (contender.algorithm()) {
      case INCREMENTAL, AUTO -> PlotPanel.BLACK;
      case BUCKETS -> contender.triangle() ? PlotPanel.RED : PlotPanel.BLACK;
      case INCREMENTAL_ARRAY, ONLINE -> PlotPanel.RED;
      case INCREMENTAL_LIST, GIFT_WRAP -> PlotPanel.ORANGE;
      case INCREMENTAL_BISECT, QUICKHULL -> PlotPanel.GREEN;
      case INCREMENTAL_BUFFERS, GRAHAM -> PlotPanel.SKY;
      case MONOTONE_CHAIN -> PlotPanel.PINK;
    };
  }
}
