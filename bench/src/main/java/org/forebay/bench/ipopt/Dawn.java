package org.forebay.bench.ipopt;

import java.util.List;
import org.forebay.data.Plant;
import org.forebay.nlp.internal.hydro.Basin;
import org.forebay.nlp.internal.hydro.Midnight;
import org.forebay.nlp.internal.hydro.Site;

/**
 * One plant when a day begins.
 *
 * @param outflow in each of the hours before
 * @param ramped whether the first hour has a ramp limit
 */
record Dawn(double storage, double outflow, boolean ramped) {

  static List<Dawn> initial(Basin basin) {
    return basin.sites().stream()
        .map(
            site -> {
              var before = site.plant().outflow().beforeStartM3s();
              return new Dawn(site.initialStorage(), before.orElse(0), before.isPresent());
            })
        .toList();
  }

  /** Splits each lake's water into storage and water under way, as {@link Midnight} defines. */
  static List<Dawn> atNode(Basin basin, int hour, double[] water) {
    Dawn[] dawn =
        basin.sites().stream()
            .map(site -> new Dawn(site.initialStorage(), 0, false))
            .toArray(Dawn[]::new);
    Midnight midnight = new Midnight(basin, hour);
    int last = Math.max(hour - 1, 0);
    for (Site lake : basin.upstreamFirst().stream().filter(Site::stores).toList()) {
      double storage = water[basin.lakes().indexOf(lake)];
      double range = midnight.mostWater(lake) - midnight.leastWater(lake);
      double fullness = range > 0 ? (storage - midnight.leastWater(lake)) / range : 0;
      double spare = Math.max(0, lake.maxTurbine(last) - lake.naturalFlow(last));
      for (Site above : lake.above()) {
        double least = above.leastOutflow(last);
        double usual = Math.max(least, above.naturalFlow(last));
        double most = Math.min(usual + spare / lake.above().size(), basin.usefulFlow(above));
        double outflow = least + fullness * (most - least);
        dawn[above.index()] = new Dawn(dawn[above.index()].storage(), outflow, false);
        storage -= Plant.HM3_PER_M3S_HOUR * above.travelHours() * outflow;
      }
      dawn[lake.index()] = new Dawn(storage, 0, false);
    }
    return List.of(dawn);
  }
}
