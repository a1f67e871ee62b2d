package io.github.octagonhull.plot;

import io.github.octagonhull.io.Feature;
import io.github.octagonhull.io.Table;
import io.github.octagonhull.io.text.Texts;
import io.github.octagonhull.message.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What a plot shows, in the layer's own coordinates. */
final class Scene {
  static final int MOST_HULLS = 5_000;
  private static final int LABEL_CHARS = 32;
  private static final Comparator<Hull> SMALLEST_FIRST =
      Comparator.comparingDouble((Hull hull) -> hull.shape.getLength())
          .thenComparingLong(hull -> -hull.row);

  private final PointSample sample;
  private final boolean isInDegrees;
  private final List<Hull> hulls;
  private final Map<List<String>, Integer> colours = new HashMap<>();
  private final CutMeridian seam;
  private long hullCount;

  /** The rows of one group share a key and a colour. */
  record Hull(Geometry shape, List<String> key, int colour, long row) {
    String label() {
      return Texts.oneLine(
          String.join(" · ", key.subList(0, Math.min(3, key.size()))), LABEL_CHARS);
    }
  }

  Scene(Table table, int keyFields, PointSample sample) {
    this.sample = sample;
    this.isInDegrees = table.crs().prj().orElse("").stripLeading().startsWith("GEOG");
    PriorityQueue<Hull> largest = new PriorityQueue<>(SMALLEST_FIRST);
    Envelope bounds = new Envelope();
    List<String> previous = null;
    int group = -1;
    for (Feature feature : table.features()) {
      List<String> key = spell(feature.values().subList(0, keyFields));
      group += key.equals(previous) ? 0 : 1;
      previous = key;
      Geometry shape = feature.geometry();
      if (shape != null && !shape.isEmpty()) {
        bounds.expandToInclude(shape.getEnvelopeInternal());
        largest.add(new Hull(shape, key, Palette.colour(group), hullCount++));
        if (largest.size() > MOST_HULLS) {
          largest.poll();
        }
      }
    }
    hulls = new ArrayList<>(largest);
    hulls.sort(SMALLEST_FIRST.reversed());
    hulls.forEach(hull -> colours.putIfAbsent(hull.key, hull.colour));
    sample.dots().forEach(dot -> bounds.expandToInclude(dot.x(), dot.y()));
    CutMeridian chosen =
        isInDegrees && hullCount <= MOST_HULLS
            ? CutMeridian.of(bounds, hulls, sample)
            : CutMeridian.kept(bounds);
    hulls.replaceAll(hull -> new Hull(chosen.move(hull.shape), hull.key, hull.colour, hull.row));
    seam = chosen;
  }

  /** Values that make one group, such as 1 and 1.0, are spelled alike. */
  private static List<String> spell(List<@Nullable Object> values) {
    return values.stream().map(Scene::spellOne).collect(Collectors.toList());
  }

  private static String spellOne(@Nullable Object value) {
    if (value == null) {
      return "(none)";
    }
    return Texts.of(value instanceof BigDecimal number ? number.stripTrailingZeros() : value);
  }

  /** The largest first, so that the small ones are drawn on top. */
  List<Hull> hulls() {
    return hulls;
  }

  PointSample sample() {
    return sample;
  }

  int colourOf(PointSample.Dot dot) {
    return colours.getOrDefault(spell(dot.key()), Palette.MUTED);
  }

  Envelope bounds() {
    return seam.bounds();
  }

  /** Where a dot lies among the {@link #hulls}. */
  double xOf(PointSample.Dot dot) {
    return seam.move(dot.x());
  }

  boolean isInDegrees() {
    return isInDegrees;
  }

  /** Says how much there is, and how much of it is drawn. */
  String caption() {
    String all = Words.count(hullCount, "hull") + " of " + Words.count(sample.seen(), "point");
    List<String> shown = new ArrayList<>();
    if (hullCount > MOST_HULLS) {
      shown.add("the " + Words.count(MOST_HULLS) + " largest hulls");
    }
    if (sample.dots().size() == PointSample.MOST && sample.seen() > PointSample.MOST) {
      shown.add("a sample of " + Words.count(PointSample.MOST, "point"));
    }
    return shown.isEmpty() ? all : all + ", showing " + String.join(" and ", shown);
  }
}
