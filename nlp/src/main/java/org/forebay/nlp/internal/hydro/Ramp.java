package org.forebay.nlp.internal.hydro;

import org.forebay.nlp.internal.ipm.Expression;

/** The outflow changes by no more than the ramp from one hour to the next. */
final class Ramp implements Rule {
  // One broken ramp shifts the flow of many hours, so it weighs as much as they do.
  private static final Setting DOWN =
      new Setting("outflow.ramp", "ramp limit", true, "raise outflow.ramp", 12);
  private static final Setting UP =
      new Setting("outflow.ramp", "ramp limit", false, "raise outflow.ramp", 12);

  @Override
  public void apply(Site site, Flows flows, Limits limits) {
    double[] ramp = limits.read(site.plant().outflow().rampM3s());
    int[] hours = limits.hours(site);
    for (int k = flows.start().knowsLastOutflow(site) ? 0 : 1; k < hours.length; k++) {
      int hour = hours[k];
      if (Double.isFinite(ramp[hour])) {
        Expression rise = flows.outflow(site, hour).minus(flows.outflow(site, hour - 1));
        limits.keepFlow(DOWN, site, hour, rise.plus(ramp[hour]));
        limits.keepFlow(UP, site, hour, rise.times(-1).plus(ramp[hour]));
      }
    }
  }
}
