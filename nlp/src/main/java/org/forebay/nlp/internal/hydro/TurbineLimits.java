package org.forebay.nlp.internal.hydro;

import org.forebay.nlp.internal.ipm.Expression;

/** What the works can do: no flow runs backwards, and the turbines have a top flow and power. */
final class TurbineLimits implements Rule {
  private static final Setting INFLOW =
      new Setting("inflow", "outflow at or above zero", true, "correct the negative inflow", 8);

  @Override
  public void apply(Site site, Flows flows, Limits limits) {
    for (int hour = flows.window().from(); hour < flows.window().waterUntil(); hour++) {
      if (!site.stores() && site.inflow(hour) < 0) {
        limits.keepFlow(INFLOW, site, hour, flows.spill(site, hour));
      } else if (site.stores() || flows.generates(site, hour)) {
        limits.keepPhysical(site, flows.spill(site, hour));
      }
      if (!flows.generates(site, hour)) {
        continue;
      }
      Expression turbine = flows.turbine(site, hour);
      limits.keepPhysical(site, turbine);
      limits.keepPhysical(site, turbine.times(-1).plus(site.maxTurbine(hour)));
      if (site.maxPower(hour) < site.mwPerM3s() * site.maxTurbine(hour)) {
        Expression spareMw = flows.power(site, hour).times(-1).plus(site.maxPower(hour));
        limits.keepPhysical(site, spareMw.times(1 / site.mwPerM3s()));
      }
    }
  }
}
