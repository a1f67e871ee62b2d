package io.github.octagonhull.engine;

import io.github.octagonhull.layer.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The inputs' fields that a run uses.
 *
 * @param keys those that make the groups, and then the date if there is a period
 * @param attributes what a corner keeps of its record; null unless corners are wanted
 */
record UsedFields(
    MatchedFields keys, MatchedFields summarised, @Nullable MatchedFields attributes) {
  static UsedFields of(HullRequest request, Inputs inputs, Warnings warnings) {
    HullSettings settings = request.settings();
    MatchedFields keys =
        request.each()
            ? MatchedFields.all(inputs, warnings)
            : MatchedFields.named(request.groupBy(), inputs);
    if (settings.period != null) {
      keys.addDate(settings.period.field());
    }
    return new UsedFields(
        keys,
        MatchedFields.summarised(settings.summaries, inputs),
        settings.corners ? MatchedFields.all(inputs, warnings) : null);
  }
}
