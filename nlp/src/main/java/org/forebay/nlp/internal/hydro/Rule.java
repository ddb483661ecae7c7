package org.forebay.nlp.internal.hydro;

import java.util.List;

/** An operating rule. It adds rows for one plant, and nothing where the plant does not have it. */
interface Rule {
  List<Rule> ALL =
      List.of(
          new TurbineLimits(),
          new StorageBounds(),
          new MinimumOutflow(),
          new MaximumOutflow(),
          new MinimumSpill(),
          new Ramp(),
          new Drawdown());

  void apply(Site site, Flows flows, Limits limits);
}
