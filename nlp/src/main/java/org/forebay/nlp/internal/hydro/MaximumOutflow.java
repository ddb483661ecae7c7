package org.forebay.nlp.internal.hydro;

/** The outflow is at most what the river below can carry. */
final class MaximumOutflow implements Rule {
  private static final Setting MAX =
      new Setting("outflow.max", "maximum outflow", false, "raise outflow.max", 1);

  @Override
  public void apply(Site site, Flows flows, Limits limits) {
    for (int hour : limits.hours(site)) {
      if (Double.isFinite(site.mostOutflow(hour))) {
        limits.keepFlow(
            MAX, site, hour, flows.outflow(site, hour).times(-1).plus(site.mostOutflow(hour)));
      }
    }
  }
}
