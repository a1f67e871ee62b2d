package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.record.select.RecordChoice;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a door asks of the engine, beside its inputs.
 *
 * @param each whether every feature is a group of its own, which keeps all its attributes
 * @param where an ECQL filter, or null for all records
 * @param crs the system to take the inputs to be in, or null for those that they declare
 * @param picksUtmZone whether to project to the UTM zone of the data, which takes a pass of its own
 */
public record HullRequest(
    HullSettings settings,
    List<String> groupBy,
    boolean each,
    @Nullable String where,
    @Nullable Crs crs,
    boolean picksUtmZone,
    int threads) {
  /**
   * The fields that the request names. Null if only the input's fields can tell, as in a filter.
   */
  public @Nullable List<String> fieldsNamed() {
    List<String> filtered = where == null ? List.of() : RecordChoice.fieldsNamed(where);
    if (filtered == null) {
      return null;
    }
    List<String> names = new ArrayList<>(groupBy);
    names.addAll(filtered);
    names.addAll(settings.fieldsNamed());
    return names;
  }
}
