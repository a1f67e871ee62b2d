package io.github.octagonhull.geotools;

import io.github.octagonhull.record.date.PeriodRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.data.Query;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.spatial.BBOX;
import org.geotools.filter.visitor.DefaultFilterVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Which attributes a style should read of its layer. Thread-safe.
 *
 * <p>A style may name them in any letter case, a store throws at any but its own, and the renderer
 * does not show the layer's type. So the first tile reads them all, and the next ones know. That is
 * kept here, as the renderer makes a new process for each tile.
 */
final class NeededAttributes {
  /** Through env(), requests may name any number of lists. Further ones read all attributes. */
  private static final int MOST_REMEMBERED = 1000;

  private static final Map<Request, Answer> ANSWERS = new ConcurrentHashMap<>();

  private NeededAttributes() {}

  /** The attributes that a style names, as it spells them. */
  static List<String> namesOf(List<String> groupBy, @Nullable String period) {
    List<String> names = new ArrayList<>(groupBy);
    if (period != null) {
      names.add(PeriodRule.parse(period).field());
    }
    return names;
  }

  static void learn(InputLayer input, List<String> names) {
    Request request = new Request(input.name(), input.geometry.getLocalName(), names);
    if (!input.isBlank && (ANSWERS.size() < MOST_REMEMBERED || ANSWERS.containsKey(request))) {
      Set<String> needed = new LinkedHashSet<>(List.of(request.geometry()));
      needed.addAll(input.keyNames());
      if (input.date != null) {
        needed.add(input.date.getLocalName());
      }
      // Two layers of one name may disagree, and then neither is trusted again.
      ANSWERS.merge(
          request,
          new Answer(List.copyOf(needed), true),
          (old, now) -> old.names().equals(now.names()) ? now : new Answer(List.of(), false));
    }
  }

  /** Empty if all must be read. */
  static Optional<List<String>> forTile(Query tile, List<String> names) {
    String geometry = geometryOf(tile);
    if (geometry == null || names.isEmpty()) {
      return Optional.ofNullable(geometry).map(List::of);
    }
    Request request = new Request(tile.getTypeName(), geometry, names);
    Answer answer = ANSWERS.get(request);
    // In doubt until its features arrive, so that a layer that has changed fails one tile only.
    return answer != null
            && answer.isConfirmed()
            && ANSWERS.replace(request, answer, new Answer(answer.names(), false))
        ? Optional.of(answer.names())
        : Optional.empty();
  }

  /** The one attribute that the tile's boxes test, if there is one. */
  private static @Nullable String geometryOf(Query tile) {
    Set<String> names = new HashSet<>();
    tile.getFilter()
        .accept(
            new DefaultFilterVisitor() {
              @Override
              public @Nullable Object visit(BBOX box, @Nullable Object unused) {
                names.add(
                    box.getExpression1() instanceof PropertyName name
                        ? name.getPropertyName()
                        : "");
                return null;
              }
            },
            null);
    return names.size() == 1 && !names.contains("") ? names.iterator().next() : null;
  }

  private record Request(@Nullable String layer, String geometry, List<String> names) {}

  private record Answer(List<String> names, boolean isConfirmed) {}
}
