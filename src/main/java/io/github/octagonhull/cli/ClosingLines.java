package io.github.octagonhull.cli;

import io.github.octagonhull.engine.HullTable;
import io.github.octagonhull.engine.RunAccount;
import io.github.octagonhull.message.Texts;
import io.github.octagonhull.message.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The account of a run: what was read, what each step dropped, and what was written. */
final class ClosingLines {
  private ClosingLines() {}

  static List<String> of(Arguments arguments, HullTable hulls, long overlaps) {
    RunAccount account = hulls.account;
    List<String> lines = new ArrayList<>();
    StringJoiner columns =
        new StringJoiner(", or ", ", with the location in ", "").setEmptyValue("");
    List<List<String>> locations = new ArrayList<>(account.locationColumns);
    for (List<String> names : locations.subList(0, Math.min(3, locations.size()))) {
      columns.add(listed(names));
    }
    lines.add("read " + Words.count(account.read(), "record") + columns);
    if (account.used < account.read()
        || !arguments.choose.where.isEmpty()
        || arguments.choose.clean) {
      lines.add(steps(arguments, account));
    }
    if (arguments.finish.minFeatures > 1) {
      lines.add(
          "--min-features left out "
              + Words.count(account.smallGroups, "group")
              + " with fewer than "
              + Words.count(arguments.finish.minFeatures, "feature"));
    }
    if (arguments.project.picksUtmZone()) {
      lines.add("projected to the data's UTM zone, " + hulls.settings.hullCrs().name());
    }
    lines.add(
        "wrote " + Words.count(hulls.size(), "hull") + " to " + outputs(arguments, hulls.size()));
    if (arguments.write.overlaps != null) {
      lines.add(
          "wrote "
              + Words.count(overlaps, "overlap")
              + " to "
              + Outputs.nameOf(arguments.write.overlaps));
    }
    return lines;
  }

  private static String steps(Arguments arguments, RunAccount account) {
    StringJoiner steps =
        new StringJoiner(", ", "used " + Words.count(account.used) + " of them: ", "");
    if (!arguments.choose.where.isEmpty()) {
      steps.add("--where dropped " + Words.count(account.droppedByWhere));
    }
    if (arguments.choose.clean) {
      steps.add("--clean dropped " + Words.count(account.droppedByClean));
    }
    if (account.withoutLocation > 0) {
      steps.add(Words.count(account.withoutLocation) + " had no usable location");
    }
    return steps.toString();
  }

  private static String listed(List<String> names) {
    List<String> shown = new ArrayList<>();
    for (String name : names) {
      shown.add(Texts.oneLine(name, 40));
    }
    String last = shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
  }

  private static String outputs(Arguments arguments, int hulls) {
    Path corners = arguments.hull.corners;
    return Outputs.nameOf(arguments.output())
        + (arguments.write.plot == null ? "" : " and " + arguments.write.plot)
        + (corners == null
            ? ""
            : (hulls == 1 ? ", its" : ", their") + " corners to " + Outputs.nameOf(corners));
  }
}
