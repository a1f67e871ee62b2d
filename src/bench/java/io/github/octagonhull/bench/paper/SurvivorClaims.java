package io.github.octagonhull.bench.paper;

import static io.github.octagonhull.bench.paper.PaperFigures.percent;
import static io.github.octagonhull.bench.paper.PaperFigures.power;
import static io.github.octagonhull.bench.paper.PaperFigures.withUnit;

import io.github.octagonhull.Box;
import java.awt.Color;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Section 2, figures 2 and 3: how many points a box leaves. */
final class SurvivorClaims {
  private static final int LARGEST = 1_000_000;
  private static final int[] SIZES = {
    100, 300, 1_000, 3_000, 10_000, 30_000, 100_000, 300_000, LARGEST
  };
  private static final int FIT_FROM = 1_000;

  /** In a smaller group the corners themselves are most of what survives. */
  private static final int SMALLEST_GROUP = 100;

  private static final List<Box> BOXES = List.of(Box.QUAD, Box.HEXAGON, Box.OCTAGON);
  private static final List<Color> COLOURS =
      List.of(PlotPanel.RED, PlotPanel.BLUE, PlotPanel.BLACK);

  private final ClaimTable claims = new ClaimTable();
  private final int samples;

  private SurvivorClaims(int samples) {
    this.samples = samples;
  }

  static void report(PaperPage page, List<PointSet> groups, int samples) throws IOException {
    SurvivorClaims survivors = new SurvivorClaims(samples);
    page.draw(
        "survivors",
        survivors.onModel(PointModel.RECTANGLE),
        survivors.onModel(PointModel.DISC),
        survivors.onModel(PointModel.CENTRAL_DISC),
        survivors.onLayers(groups));
    page.fill("survivors", survivors.claims);
  }

  private PlotPanel onModel(PointModel model) {
    Map<Box, GrowthCurve> curves = new EnumMap<>(Box.class);
    for (int size : SIZES) {
      double[] totals = new double[BOXES.size()];
      for (int sample = 0; sample < samples; sample++) {
        PointSet set = model.sample(size, sample);
        for (int k = 0; k < totals.length; k++) {
          totals[k] += survivors(BOXES.get(k), set);
        }
      }
      for (int k = 0; k < totals.length; k++) {
        curves
            .computeIfAbsent(BOXES.get(k), box -> new GrowthCurve())
            .add(size, totals[k] / samples);
      }
    }
    PlotPanel panel = new PlotPanel(model.title, "survivors");
    curves.forEach(
        (box, curve) -> {
          panel.line(box.toString(), curve, COLOURS.get(BOXES.indexOf(box)));
          judge(model, box, curve);
        });
    return panel.guide("√N", GrowthCurve.of(SIZES, Math::sqrt), PlotPanel.GREEN);
  }

  private void judge(PointModel model, Box box, GrowthCurve curve) {
    String subject = model.title + ", " + box;
    double exponent = curve.exponentFrom(FIT_FROM);
    double share = curve.at(LARGEST) / LARGEST;
    if (model == PointModel.RECTANGLE) {
      double claimed = box == Box.OCTAGON ? 0.46 : 0.98;
      claims.claim(
          subject + ": growth",
          power(claimed),
          power(exponent),
          Verdict.exponent(exponent, claimed));
    }
    if (box != Box.OCTAGON) {
      String growth = model == PointModel.RECTANGLE ? "" : ", " + power(exponent);
      claims.claim(
          subject + ": share left",
          "roughly 50%",
          percent(share) + growth,
          Verdict.about(share, 0.5));
    } else if (model == PointModel.RECTANGLE) {
      double roots = curve.at(LARGEST) / Math.sqrt(LARGEST);
      claims.claim(
          subject + ": number left", "about 2√N", withUnit(roots, "√N"), Verdict.about(roots, 2));
    } else {
      claims.claim(
          subject + ": O(√N) left",
          "abstract: yes; section 2: rectangles only",
          percent(share) + ", " + power(exponent),
          Verdict.exponent(exponent, 0.5));
    }
  }

  private PlotPanel onLayers(List<PointSet> groups) {
    GrowthCurve quad = new GrowthCurve();
    GrowthCurve octagon = new GrowthCurve();
    for (PointSet group : groups) {
      quad.add(group.size(), survivors(Box.QUAD, group));
      octagon.add(group.size(), survivors(Box.OCTAGON, group));
    }
    double share = median(quad, point -> point[1] / point[0]);
    claims.claim(
        "Layers, quad: share left", "about 10%", percent(share), Verdict.about(share, 0.1));
    double roots = median(octagon, point -> point[1] / Math.sqrt(point[0]));
    claims.claim(
        "Layers, octagon: number left",
        "of the order of √N",
        withUnit(roots, "√N"),
        Verdict.of(roots, Math.abs(Math.log10(roots)) <= 0.5));
    double exponent = octagon.exponentFrom(SMALLEST_GROUP);
    claims.claim(
        "Layers, octagon: growth", power(0.5), power(exponent), Verdict.exponent(exponent, 0.5));

    int[] span = {10, groups.stream().mapToInt(PointSet::size).max().orElse(LARGEST)};
    return new PlotPanel(
            groups.isEmpty() ? "No layer given" : "Layers, a dot for each group", "survivors")
        .dots("quad", quad, PlotPanel.RED)
        .dots("octagon", octagon, PlotPanel.BLACK)
        .guide("10%", GrowthCurve.of(span, size -> size / 10.0), PlotPanel.BLUE)
        .guide("√N", GrowthCurve.of(span, Math::sqrt), PlotPanel.GREEN);
  }

  private static double median(GrowthCurve groups, ToDoubleFunction<double[]> measure) {
    return GrowthCurve.median(
        groups.points().stream()
            .filter(point -> point[0] >= SMALLEST_GROUP)
            .mapToDouble(measure)
            .toArray());
  }

  private static int survivors(Box box, PointSet set) {
    return box.survivors(set.x(), set.y()).length;
  }
}
