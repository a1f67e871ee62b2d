package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Crs;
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
    int threads) {}
