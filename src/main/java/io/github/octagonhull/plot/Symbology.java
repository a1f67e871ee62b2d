package io.github.octagonhull.plot;

import io.github.octagonhull.message.Texts;
import io.github.octagonhull.plot.PlotContent.Hull;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Gives each hull its look, and makes the legend that explains it.
 *
 * <p>The colour shows the key and the dashes show the period. If there is only one key, or there
 * are more periods than kinds of dashes, the colour shows the period instead. A smaller percent has
 * a heavier line and a deeper fill, and also takes the dashes when the periods do not.
 */
final class Symbology {
  private static final List<List<Integer>> DASHES =
      List.of(List.of(), List.of(7, 5), List.of(1, 4), List.of(9, 4, 1, 4), List.of(16, 5));

  /** A longer list would crowd out the map, and its colours could not be told apart. */
  private static final int MOST_LISTED = 24;

  private static final int LABEL_CHARS = 60;

  private final Map<String, Integer> keys;
  private final Map<String, Integer> periods;
  private final Map<Double, Integer> percents;
  private final boolean coloursPeriods;

  /**
   * How a hull is drawn.
   *
   * @param dashes the lengths of dashes and gaps in pixels; empty for a solid line
   * @param weight multiplies the width of the line and the opacity of the fill
   */
  record Symbol(int colour, List<Integer> dashes, double weight) {}

  record Entry(String label, Symbol symbol) {}

  /** The part of a legend that explains the keys, the periods or the percents. */
  record Section(String heading, List<Entry> entries) {}

  Symbology(List<Hull> hulls) {
    List<Hull> rows = hulls.stream().sorted(Comparator.comparingInt(Hull::row)).toList();
    keys = ranks(rows.stream().map(Hull::key));
    periods =
        ranks(
            rows.stream().map(Hull::period).sorted(Comparator.comparing(Symbology::inOrderOfTime)));
    percents = ranks(rows.stream().map(Hull::percent).sorted(Comparator.reverseOrder()));
    coloursPeriods = periods.size() > (keys.size() == 1 ? 1 : DASHES.size());
  }

  private static <T> Map<T, Integer> ranks(Stream<T> values) {
    Map<T, Integer> ranks = new LinkedHashMap<>();
    values.forEachOrdered(value -> ranks.putIfAbsent(value, ranks.size()));
    return ranks;
  }

  /** Periods sort as text, except that spring (MAM) lies between DJF and JJA. */
  private static String inOrderOfTime(String period) {
    return period.equals(PlotContent.NO_DATE) ? "~" : period.replace("MAM", "E");
  }

  Symbol of(Hull hull) {
    return symbol(
        keys.getOrDefault(hull.key(), 0),
        periods.getOrDefault(hull.period(), 0),
        percents.getOrDefault(hull.percent(), 0));
  }

  /** The opacity of a fill of weight 1. Fills add up, so hulls that pile up get fainter ones. */
  double fillOpacity(List<Hull> hulls) {
    Envelope all = new Envelope();
    double covered = 0;
    for (Hull hull : hulls) {
      all.expandToInclude(hull.shape().getEnvelopeInternal());
      covered += hull.shape().getEnvelopeInternal().getArea() * of(hull).weight();
    }
    double most = periods.size() * percents.size() > 1 ? 0.08 : 0.15;
    return covered > 0 ? Math.min(most, 0.25 * all.getArea() / covered) : most;
  }

  /** A rank of -1 stands for any, and is grey or plain. */
  private Symbol symbol(int key, int period, int percent) {
    int dashes = periods.size() > 1 && !coloursPeriods ? period : percent;
    return new Symbol(
        coloursPeriods ? Palette.inSequence(period, periods.size()) : Palette.colour(key),
        DASHES.get(Math.max(0, dashes) % DASHES.size()),
        1 + Math.max(0, percent) / Math.max(1, percents.size() - 1.0));
  }

  /** The keys' part of the legend, if the colours tell a few keys apart. */
  List<Section> keyLegend(String heading) {
    if (coloursPeriods || keys.size() < 2 || keys.size() > MOST_LISTED) {
      return List.of();
    }
    List<Entry> entries = new ArrayList<>();
    keys.forEach(
        (key, rank) ->
            entries.add(new Entry(Texts.oneLine(key, LABEL_CHARS), symbol(rank, -1, -1))));
    return List.of(new Section(Texts.oneLine(heading, LABEL_CHARS), entries));
  }

  /** The periods and percents. Of very many periods, it lists some at even steps. */
  List<Section> legend() {
    List<Section> sections = new ArrayList<>();
    if (!periods.isEmpty() && !periods.containsKey("")) {
      List<String> labels = List.copyOf(periods.keySet());
      int listed = labels.size() <= MOST_LISTED ? labels.size() : MOST_LISTED / 3;
      List<Entry> entries = new ArrayList<>();
      for (int i = 0; i < listed; i++) {
        int rank = i * (labels.size() - 1) / Math.max(1, listed - 1);
        entries.add(new Entry(labels.get(rank), symbol(-1, rank, -1)));
      }
      String some = listed < labels.size() ? " (" + listed + " of " + labels.size() + ")" : "";
      sections.add(new Section("Period" + some, entries));
    }
    if (!percents.isEmpty() && !percents.containsKey(0.0)) {
      List<Entry> entries = new ArrayList<>();
      percents.forEach(
          (percent, rank) ->
              entries.add(new Entry(PlotContent.percentLabel(percent), symbol(-1, -1, rank))));
      sections.add(new Section("Share of points", entries));
    }
    return sections;
  }
}
