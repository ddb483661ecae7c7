package org.forebay.nlp.internal.hydro;

import org.forebay.data.Outflow;
import org.forebay.nlp.internal.ipm.Expression;

/** The outflow is at least its minimum, or pays for what it falls short by. */
final class MinimumOutflow implements Rule {
  private static final Setting MIN =
      new Setting(
          "outflow.min",
          "minimum outflow",
          true,
          "lower outflow.min, or price the shortfall with outflow.shortfall_cost",
          1);

  @Override
  public void apply(Site site, Flows flows, Limits limits) {
    Outflow rules = site.plant().outflow();
    double[] least = limits.read(rules.minM3s());
    for (int hour : limits.hours(site)) {
      if (least[hour] > 0) {
        Expression margin = flows.outflow(site, hour).plus(-least[hour]);
        rules
            .shortfallCostPerHm3()
            .ifPresentOrElse(
                cost -> limits.priceFlow(site, hour, margin, cost),
                () -> limits.keepFlow(MIN, site, hour, margin));
      }
    }
  }
}
