package io.github.octagonhull.engine;

import io.github.octagonhull.layer.HullColumn;
import io.github.octagonhull.layer.HullKind;
import io.github.octagonhull.message.Option;
import io.github.octagonhull.message.Words;
import io.github.octagonhull.record.Feature;
import io.github.octagonhull.record.Field;
import io.github.octagonhull.record.FieldType;
import io.github.octagonhull.record.Table;
import io.github.octagonhull.record.UniqueNames;
import io.github.octagonhull.sphere.GroundSize;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A feature for each pair of hulls that share area, within one period and percent. It holds all
 * hulls, but makes the shared shapes only as they are written.
 */
public final class Overlaps implements Iterable<Feature> {
  /** Of hulls whose bounding boxes meet, which can be counted before any shape is cut. */
  private static final int MOST_PAIRS = 1_000_000;

  private static final int PAIRS_AT_ONCE = 256;

  /** The share of a hull's area that rounding alone can make or lose. */
  private static final double ROUNDING = 1e-12;

  private record Pair(FinishedRow a, FinishedRow b) {}

  private record Slice(@Nullable String period, @Nullable Double percent) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final List<Field> keyFields;
  private final HullSettings settings;
  private final HullFinisher ruler;
  private final int threads;
  private volatile int compared;
  private long written;

  Overlaps(HullRows hulls, List<Field> keyFields, Grouping grouping, int threads) {
    this.keyFields = keyFields;
    this.threads = threads;
    settings = grouping.settings;
    ruler = new HullFinisher(grouping, true, null);
    FinishedRow[] rows = new FinishedRow[hulls.size()];
    new Workers(rows.length).run(threads, 0, () -> row -> rows[row] = hulls.get(row));
    int[] polygons =
        IntStream.range(0, rows.length)
            .filter(row -> rows[row].hull().kind() == HullKind.POLYGON)
            .toArray();
    Map<Slice, STRtree> indexes = new HashMap<>();
    for (int row : polygons) {
      indexes
          .computeIfAbsent(sliceOf(rows[row]), unused -> new STRtree())
          .insert(shapeOf(rows[row]).getEnvelopeInternal(), row);
    }
    for (int row : polygons) {
      List<?> near =
          Objects.requireNonNull(indexes.get(sliceOf(rows[row])))
              .query(shapeOf(rows[row]).getEnvelopeInternal());
      near.stream()
          .mapToInt(other -> (Integer) other)
          .filter(other -> other > row)
          .sorted()
          .forEach(other -> pairs.add(new Pair(rows[row], rows[other])));
      if (pairs.size() > MOST_PAIRS) {
        throw settings.refusal(
            (Option.OVERLAPS + " compares at most " + Words.count(MOST_PAIRS, "pair"))
                + " of hulls whose bounding boxes meet, and there are more; choose fewer groups with "
                + (Option.WHERE + " or " + Option.MIN_FEATURES));
      }
    }
  }

  private static Slice sliceOf(FinishedRow row) {
    return new Slice(row.period(), row.percent());
  }

  private static Geometry shapeOf(FinishedRow row) {
    return Objects.requireNonNull(row.geometry());
  }

  public Table table() {
    List<Field> fields = new ArrayList<>();
    for (String side : List.of("_a", "_b")) {
      for (Field key : keyFields) {
        fields.add(new Field(key.name() + side, key.type(), key.width(), key.decimals()));
      }
    }
    for (HullColumn column : settings.columns()) {
      if (isShown(column)) {
        fields.add(new Field(column.label(), FieldType.of(column.type())));
      }
    }
    fields.add(new Field("share_a", FieldType.REAL));
    fields.add(new Field("share_b", FieldType.REAL));
    return new Table(UniqueNames.of(fields), settings.hullCrs(), this);
  }

  private static boolean isShown(HullColumn column) {
    return switch (column) {
      case PERIOD, PERCENT, AREA, AREA_KM2 -> true;
      default -> false;
    };
  }

  @Override
  public Iterator<Feature> iterator() {
    written = 0;
    return IntStream.iterate(0, from -> from < pairs.size(), from -> from + PAIRS_AT_ONCE)
        .boxed()
        .flatMap(from -> featuresFrom(from).stream())
        .iterator();
  }

  private List<Feature> featuresFrom(int from) {
    @Nullable Feature[] made = new Feature[Math.min(PAIRS_AT_ONCE, pairs.size() - from)];
    new Workers(made.length).run(threads, 0, () -> i -> made[i] = featureOf(pairs.get(from + i)));
    List<Feature> features = Arrays.stream(made).filter(Objects::nonNull).toList();
    written += features.size();
    compared = from + made.length;
    return features;
  }

  /** Null if the two share no area. */
  private @Nullable Feature featureOf(Pair pair) {
    Geometry a = shapeOf(pair.a);
    Geometry b = shapeOf(pair.b);
    Geometry cut = OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION);
    Geometry shared = a.getFactory().buildGeometry(PolygonExtracter.getPolygons(cut)).norm();
    double area = shared.getArea();
    if (area <= ROUNDING * Math.min(a.getArea(), b.getArea())) {
      return null;
    }
    // A hull that lies in the other keeps its own figures, so that its share is exactly 1.
    FinishedRow smaller = a.getArea() < b.getArea() ? pair.a : pair.b;
    FinishedHull hull =
        area >= (1 - ROUNDING) * shapeOf(smaller).getArea()
            ? smaller.hull()
            : new FinishedHull(0, shared, ruler.groundSize(shared), null);
    FinishedRow row =
        new FinishedRow(
            List.of(), smaller.period(), smaller.percent(), 0, hull, null, null, List.of());
    List<@Nullable Object> values = new ArrayList<>(pair.a.key());
    values.addAll(pair.b.key());
    for (HullColumn column : settings.columns()) {
      if (isShown(column)) {
        values.add(row.value(column));
      }
    }
    values.add(Math.min(1, areaOf(row) / areaOf(pair.a)));
    values.add(Math.min(1, areaOf(row) / areaOf(pair.b)));
    return new Feature(values, row.geometry());
  }

  /** On the ground, if that is measured. */
  private static double areaOf(FinishedRow row) {
    GroundSize size = row.hull().size();
    return size == null ? shapeOf(row).getArea() : size.areaKm2();
  }

  /** How many features a writer has been given. */
  public long written() {
    return written;
  }

  /** How far a writer has come, from 0 to 1. Any thread may ask. */
  public double progress() {
    return (double) compared / Math.max(1, pairs.size());
  }
}
