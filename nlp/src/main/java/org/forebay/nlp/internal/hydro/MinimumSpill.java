package org.forebay.nlp.internal.hydro;

/** Some water must pass the turbines by, as for migrating fish. */
final class MinimumSpill implements Rule {
  private static final Setting MIN =
      new Setting("outflow.min_spill", "minimum spill", true, "lower outflow.min_spill", 1.25);

  @Override
  public void apply(Site site, Flows flows, Limits limits) {
    double[] least = limits.read(site.plant().outflow().minSpillM3s());
    for (int hour : limits.hours(site)) {
      if (least[hour] > 0) {
        limits.keepFlow(MIN, site, hour, flows.spill(site, hour).plus(-least[hour]));
      }
    }
  }
}
