package org.forebay.nlp.internal.hydro;

import java.util.List;
import org.forebay.data.EndValue;
import org.forebay.data.Plant;
import org.forebay.data.Reservoir;
import org.forebay.nlp.internal.ipm.Expression;
import org.forebay.nlp.internal.ipm.ProgramBuilder;

/** What the water that is left at the end of a window is worth. */
public final class LeftoverWater {
  /** The penalty for ending outside the box, in multiples of the most that water is worth. */
  private static final double OUTSIDE_BOX = 8;

  /** The cost on releases that decides ties, in the same multiples. */
  private static final double THRIFT = 1e-6;

  private LeftoverWater() {}

  /** By the case's end values, less the worth of the initial storage. */
  public static void atHorizon(Flows flows, ProgramBuilder program) {
    int end = flows.window().until();
    for (Site site : flows.basin().sites()) {
      EndValue value = site.plant().reservoir().map(Reservoir::endValue).orElse(EndValue.ZERO);
      Expression water =
          site.above().stream()
              .map(above -> flows.underWayFrom(above, end))
              .reduce(flows.storage(site, end - 1), Expression::plus);
      Expression worth =
          value.storages().length == 1
              ? water.plus(-site.initialStorage()).times(value.marginal(0))
              : program.term(UnaryTerm.of(value), water).plus(-value.worth(site.initialStorage()));
      program.addCost(worth.times(-1));
    }
  }

  /** By a function of the lakes' water that each outcome supplies, and that holds within a box. */
  public static void atMidnight(Flows flows, ProgramBuilder program, Box box) {
    Basin basin = flows.basin();
    int end = flows.window().until();
    List<Site> lakes = basin.lakes();
    List<Expression> water = lakes.stream().map(lake -> flows.water(lake, end)).toList();
    program.addCost(program.suppliedTerm(water).times(-1));
    for (int k = 0; k < lakes.size(); k++) {
      double size = Limits.hourVolume(lakes.get(k));
      // Wider than a rule's give, or an edge on a storage bound would bind together with it.
      double give = 100 * Limits.GIVE * size;
      double price = OUTSIDE_BOX * basin.waterWorth();
      program.require(water.get(k).plus(give - box.low(k)), size, price);
      program.require(water.get(k).times(-1).plus(give + box.high(k)), size, price);
    }
    PassingWater.credit(flows, program);
  }

  /**
   * Where money is indifferent, prefers keeping water to releasing it and turbining it to spilling
   * it. Returns that cost, which is no part of the value.
   */
  public static Expression breakTies(Flows flows, ProgramBuilder program) {
    Expression flow = Expression.ZERO;
    for (Site site : flows.basin().sites()) {
      for (int hour = flows.window().from(); hour < flows.window().until(); hour++) {
        flow =
            flow.plus(flows.spill(site, hour))
                .plus(site.stores() ? 1 : 0, flows.outflow(site, hour));
      }
    }
    Expression cost = flow.times(THRIFT * flows.basin().waterWorth() * Plant.HM3_PER_M3S_HOUR);
    program.addCost(cost);
    return cost;
  }
}
