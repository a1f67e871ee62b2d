package io.github.octagonhull.engine;

import io.github.octagonhull.crs.UtmZone;
import io.github.octagonhull.layer.Crs;
import io.github.octagonhull.layer.DataException;
import io.github.octagonhull.message.Option;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds the UTM zone of a run's chosen points, by a pass over the inputs. */
final class UtmChoice implements PointWatcher.Source {
  private final List<UtmZone> parts = new ArrayList<>();

  private UtmChoice() {}

  static Crs of(HullRequest request, Inputs inputs) throws IOException {
    for (Input input : inputs.all()) {
      if (!input.canBeReadAgain) {
        throw DataException.in(
            input,
            "can be read only once, and finding its UTM zone takes a second pass; save it as a file, or name the zone, as in "
                + Option.TO_CRS
                + " EPSG:32633");
      }
    }
    HullSettings settings = new HullSettings();
    settings.spelling = request.settings().spelling;
    settings.clean = request.settings().clean;
    settings.toCrs = Crs.wgs84();
    UtmChoice choice = new UtmChoice();
    HullRequest whole =
        new HullRequest(
            settings, List.of(), false, request.where(), request.crs(), false, request.threads());
    try (HullJob job = new HullJob(whole, inputs.all(), unheard -> {})) {
      job.watch(choice);
      job.read();
      job.finish(true);
    }
    UtmZone all = new UtmZone();
    choice.parts.forEach(all::addAll);
    return all.crs();
  }

  @Override
  public synchronized PointWatcher open() {
    UtmZone zone = new UtmZone();
    parts.add(zone);
    return (lons, lats, groups, count) -> {
      for (int i = 0; i < count; i++) {
        zone.add(lons[i], lats[i]);
      }
    };
  }

  @Override
  public synchronized void clear() {
    parts.clear();
  }
}
